package org.blr.analysis.positions;

import java.util.Arrays;
import org.blr.analysis.series.Measured;
import org.blr.analysis.series.MotionFit;
import org.blr.analysis.series.RateErrors;
import org.blr.analysis.series.RateErrors.StepErrors;
import org.blr.analysis.series.Trajectory;

/**
 * How a station moves in one direction, in the frame that the files hold on average.
 *
 * @param trajectory from the station's median position, without the post-seismic motion
 * @param relativeRateSigmaMmPerYear the rate's error against the other stations, which no frame adds to
 */
public record ComponentMotion(Trajectory trajectory, RateErrors terms, double relativeRateSigmaMmPerYear) {
    static ComponentMotion of(int row, Stacking stacking, FileFrame frame) {
        double[] valuesMm = frame.motionMm(row).clone();
        Arrays.setAll(valuesMm, i -> valuesMm[i] + stacking.variances().residualsMm()[row][i]);
        MotionFit fit = stacking.adjustment().fit(row, valuesMm);
        double shown = Variances.sum(stacking.variances().redundancies()[row]) / fit.degreesOfFreedom();
        RateErrors drift = fit.design().linear() ? RateErrors.of(frame.drift(row)) : RateErrors.NONE;
        RateErrors own = RateErrors.of(fit);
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
                        .map(step -> new StepErrors(
                                step.epochMjd(),
                                new Measured(
                                        step.sizeMm().value(), step.sizeMm().sigma() / shown),
                                step.whiteSigmaMm() / shown))
                        .toList(),
                own.isWhite() && drift.isWhite());
    }

    /** With its error under white and flicker noise; none where only a mean is fitted. */
    public Measured rateMmPerYear() {
        return terms.rateMmPerYear();
    }

    /** Whether the files' frame jumps so much from session to session that it makes most of the rate's error. */
    public boolean isFrameUncertain() {
        return rateMmPerYear().sigma() > 2 * relativeRateSigmaMmPerYear;
    }
}
