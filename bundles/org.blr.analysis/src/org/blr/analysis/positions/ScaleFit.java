package org.blr.analysis.positions;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.blr.analysis.series.MotionFit;
import org.blr.results.positions.SessionScale;
import org.blr.results.series.Design;
import org.blr.results.series.Measured;

/** Fits a scale to each session. */
final class ScaleFit {

    private ScaleFit() {}

    /** In order of time, for the sessions that determine it. */
    static List<SessionScale> of(Stacking stacking) {
        List<SessionScale> scales = beyond(stacking, stacking.variances().motionsMm());
        boolean free = stacking.adjustment().frameParameters() == FramePartials.WITH_SCALE;
        return free && !scales.isEmpty() ? aboutTheirMean(scales, stacking) : scales;
    }

    /** Each session's own, against these motions of the stations. */
    static List<SessionScale> beyond(Stacking stacking, double[][] motionsMm) {
        Stack stack = stacking.stack();
        double[][] offsets = stack.offsetsMm();
        Stack.add(offsets, -1, motionsMm);
        SessionFrames frames = new SessionFrames(
                stack,
                FramePartials.of(stack, FramePartials.WITH_SCALE),
                stacking.variances().ofRowsMm2());
        double[] parameters = frames.fit(offsets);
        List<SessionScale> scales = new ArrayList<>();
        for (int session = 0; session < stack.sessions(); session++) {
            double variance = frames.variance(session, FramePartials.SCALE);
            if (variance > 0) {
                scales.add(new SessionScale(
                        session,
                        new Measured(
                                parameters[session * FramePartials.WITH_SCALE + FramePartials.SCALE],
                                Math.sqrt(variance))));
            }
        }
        return List.copyOf(scales);
    }

    /** Where every session has a scale of its own, nothing else fixes the size of the mean network, or its growth. */
    private static List<SessionScale> aboutTheirMean(List<SessionScale> scales, Stacking stacking) {
        double[] sessionEpochsMjd = stacking.stack().sessionEpochsMjd();
        double[] epochsMjd = scales.stream()
                .mapToDouble(scale -> sessionEpochsMjd[scale.session()])
                .toArray();
        double[] weights = scales.stream()
                .mapToDouble(scale -> Math.pow(scale.ppb().sigma(), -2))
                .toArray();
        Design design = Design.of(
                epochsMjd,
                weights,
                new double[0],
                stacking.adjustment().design(0).linear(),
                false);
        MotionFit fit = MotionFit.of(
                design,
                epochsMjd,
                scales.stream().mapToDouble(scale -> scale.ppb().value()).toArray(),
                weights);
        return IntStream.range(0, scales.size())
                .mapToObj(k -> new SessionScale(
                        scales.get(k).session(),
                        new Measured(fit.residualMm(k), scales.get(k).ppb().sigma())))
                .toList();
    }
}
