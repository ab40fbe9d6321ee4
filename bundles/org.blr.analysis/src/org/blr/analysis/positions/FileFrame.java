package org.blr.analysis.positions;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.blr.analysis.series.FlickerNoise;
import org.blr.analysis.series.MotionFit;
import org.blr.numerics.Median;
import org.blr.numerics.SemidefiniteSolver;
import org.blr.numerics.Vectors;
import org.blr.results.positions.ComponentMotion;
import org.blr.results.series.Measured;
import org.blr.results.series.RateErrors;

/**
 * The stations' motions in the frame that the files hold on average. The alignment alone cannot tell a drift of the whole
 * network from one of the sessions' frames, so velocities need this choice, and share its error. Residuals do not.
 */
final class FileFrame {
    /** A session's frame counts as no farther off than this many times the median, lest one wild datum tilt all rates. */
    private static final double MOST_OVER_MEDIAN = 3;

    private static final int PASSES = 5;

    private final Stacking stacking;
    private final SessionFrames frames;
    private final double[][] motionsMm;
    /** For each session in turn, how it pulls at the parameters of the mean frame. */
    private final double[] pulls;

    FileFrame(Stacking stacking) {
        this.stacking = stacking;
        Stack stack = stacking.stack();
        frames = stacking.frames();
        double[][] tamed = stack.offsetsMm();
        double[][] motions = tamed;
        double[][] displacements = tamed;
        for (int pass = 0; pass < PASSES; pass++) {
            motions = stacking.adjustment().motionsIn(tamed);
            tamed = stacking.adjustment()
                    .solve(motions, frames, stacking.variances().ofRowsMm2());
            Stack.add(tamed, 1, motions);
            displacements = stack.offsetsLess(tamed);
            tame(displacements);
            Stack.add(tamed, 1, displacements);
        }
        motionsMm = motions;
        pulls = frames.pulls(displacements);
    }

    private void tame(double[][] displacementsMm) {
        Stack stack = stacking.stack();
        int[] stations = stack.stationsOfSessions();
        double[] squares = new double[stations.length];
        for (int row = 0; row < displacementsMm.length; row++) {
            int[] sessions = stack.trackOf(row).sessions();
            for (int i = 0; i < sessions.length; i++) {
                squares[sessions[i]] += displacementsMm[row][i] * displacementsMm[row][i] / stations[sessions[i]];
            }
        }
        double limitMm = MOST_OVER_MEDIAN * Math.sqrt(Median.of(Vectors.pick(squares, usedSessions())));
        for (int row = 0; row < displacementsMm.length; row++) {
            int[] sessions = stack.trackOf(row).sessions();
            for (int i = 0; i < sessions.length; i++) {
                double sizeMm = Math.sqrt(squares[sessions[i]]);
                displacementsMm[row][i] *= sizeMm > limitMm ? limitMm / sizeMm : 1;
            }
        }
    }

    private int[] usedSessions() {
        int[] stations = stacking.stack().stationsOfSessions();
        return IntStream.range(0, stations.length)
                .filter(session -> stations[session] > 0)
                .toArray();
    }

    /** The drift of the frame at a row's station: a series over all sessions, whose rate is zero but for its error. */
    private MotionFit drift(int row) {
        int[] sessions = usedSessions();
        double[] epochsMjd = Vectors.pick(stacking.stack().sessionEpochsMjd(), sessions);
        double[] response = frames.responseToCommonPull(row);
        double[] valuesMm = Arrays.stream(sessions)
                .mapToDouble(session -> sessions.length
                        * SemidefiniteSolver.dot(
                                response,
                                Arrays.copyOfRange(pulls, session * response.length, (session + 1) * response.length)))
                .toArray();
        double[] weights = new double[sessions.length];
        Arrays.fill(weights, 1);
        return MotionFit.withoutSteps(true, epochsMjd, valuesMm, weights);
    }

    ComponentMotion motion(int row) {
        double[] valuesMm = motionsMm[row].clone();
        Arrays.setAll(valuesMm, i -> valuesMm[i] + stacking.variances().residualsMm()[row][i]);
        MotionFit fit = stacking.adjustment().fit(row, valuesMm);
        double shown = Variances.sum(stacking.variances().redundancies()[row]) / fit.degreesOfFreedom();
        RateErrors drift = fit.design().linear() ? FlickerNoise.errorsOf(drift(row)) : RateErrors.NONE;
        RateErrors own = FlickerNoise.errorsOf(fit);
        return new ComponentMotion(
                fit.trajectory(),
                widened(own, drift, shown),
                own.rateMmPerYear().sigma() / shown);
    }

    /**
     * The alignment hides part of a station's variance, which the errors must get back. A step is measured against the
     * other stations, whose errors count once more. A rate is measured against the frame, whose drift is uncertain.
     *
     * @param shown the share of the variance that the alignment leaves
     */
    private static RateErrors widened(RateErrors own, RateErrors drift, double shown) {
        Measured rate = own.rateMmPerYear();
        return new RateErrors(
                new Measured(
                        rate.value(),
                        Math.hypot(
                                rate.sigma() / Math.sqrt(shown),
                                drift.rateMmPerYear().sigma())),
                Math.hypot(own.whiteRateSigmaMmPerYear() / Math.sqrt(shown), drift.whiteRateSigmaMmPerYear()),
                own.steps().stream()
                        .map(step -> new RateErrors.StepErrors(
                                step.epochMjd(),
                                new Measured(
                                        step.sizeMm().value(), step.sizeMm().sigma() / shown),
                                step.whiteSigmaMm() / shown))
                        .toList(),
                own.isWhite() && drift.isWhite());
    }
}
