package org.blr.analysis.positions;

import java.util.Arrays;
import java.util.List;
import org.blr.analysis.series.FlickerNoise;
import org.blr.analysis.series.Measured;
import org.blr.analysis.series.MotionFit;
import org.blr.analysis.series.Step;
import org.blr.analysis.series.Trajectory;

/**
 * How a station moves in one direction, in the frame that the files hold on average.
 *
 * @param trajectory from the station's median position, without the post-seismic motion
 * @param white with errors that take the noise as white
 * @param coloured with errors under white and flicker noise
 */
public record ComponentMotion(Trajectory trajectory, Terms white, Terms coloured) {
    /** @param rateMmPerYear none where only a mean is fitted */
    public record Terms(Measured rateMmPerYear, List<Step> steps) {}

    static ComponentMotion of(int row, Stacking stacking, FileFrame frame) {
        double[] valuesMm = frame.motionMm(row).clone();
        Arrays.setAll(valuesMm, i -> valuesMm[i] + stacking.variances().residualsMm()[row][i]);
        MotionFit fit = stacking.adjustment().fit(row, valuesMm);
        MotionFit drift = frame.drift(row);
        FlickerNoise noise = FlickerNoise.in(fit);
        double shown = Variances.sum(stacking.variances().redundancies()[row]) / fit.degreesOfFreedom();
        return new ComponentMotion(
                fit.trajectory(),
                terms(fit.rateMmPerYear(), fit.steps(), drift.rateMmPerYear(), shown),
                terms(
                        noise.rateMmPerYear(),
                        noise.steps(),
                        FlickerNoise.in(drift).rateMmPerYear(),
                        shown));
    }

    /**
     * The alignment hides part of a station's variance, which the errors must get back. A step is measured against the
     * other stations, whose errors count once more. A rate is measured against the frame, whose drift is uncertain.
     *
     * @param shown the share of the variance that the alignment leaves
     */
    private static Terms terms(Measured rate, List<Step> steps, Measured drift, double shown) {
        return new Terms(
                new Measured(rate.value(), Math.hypot(rate.sigma() / Math.sqrt(shown), drift.sigma())),
                steps.stream()
                        .map(step -> new Step(
                                step.epochMjd(),
                                new Measured(
                                        step.sizeMm().value(), step.sizeMm().sigma() / shown)))
                        .toList());
    }
}
