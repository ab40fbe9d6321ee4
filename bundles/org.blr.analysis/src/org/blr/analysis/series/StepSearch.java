package org.blr.analysis.series;

import java.util.Optional;
import org.blr.model.study.WrmsConvention;
import org.blr.numerics.Jackknife;

/** Looks for the likeliest undeclared step in one series. */
public final class StepSearch {
    /**
     * A step that noise does not explain.
     *
     * @param fromMjd the last epoch before it
     * @param toMjd the first epoch after it
     * @param sizeMm with its error under white and flicker noise
     */
    public record Found(double fromMjd, double toMjd, Measured sizeMm, double whiteSigmaMm) {
        public double significance() {
            return Math.abs(sizeMm.value()) / sizeMm.sigma();
        }
    }

    /** The gap after this index, and how much a step there takes off χ². */
    private record Gap(int index, double stepMm, double gain) {}

    private static final int LEAST_ON_A_SIDE = 3;
    private static final int LEAST_FREEDOM = 4;
    private static final double LEAST_SIGNIFICANCE = 3;

    /** A step that is lost in the scatter is not worth a break, however many sessions prove it. */
    private static final double LEAST_STEP_IN_WRMS = 1.5;

    private final MotionFit fit;
    private final double falseAlarm;

    private StepSearch(MotionFit fit, double falseAlarm) {
        this.fit = fit;
        this.falseAlarm = falseAlarm;
    }

    /**
     * @param dismissedMjd steps that the user does not want: they are fitted here, so that they cannot hide another
     * @param falseAlarm the chance that is allowed of finding a step in noise
     */
    public static Optional<Found> in(MotionFit fit, double[] dismissedMjd, double falseAlarm) {
        if (fit.size() < 2 * LEAST_ON_A_SIDE + 2) {
            return Optional.empty();
        }
        // Plate motion would pass for a step, whatever trend the settings remove.
        boolean needsRate =
                !fit.design().linear() && fit.epochMjd(fit.size() - 1) - fit.epochMjd(0) > Reduction.LINEAR_SPAN_DAYS;
        StepSearch search = new StepSearch(
                needsRate || dismissedMjd.length > 0 ? fit.widened(needsRate, dismissedMjd) : fit, falseAlarm);
        return search.bestGap().filter(search::standsOutOfWhiteNoise).flatMap(search::confirm);
    }

    /** Tries every gap in one pass: with running sums, each costs no more than a projection. */
    private Optional<Gap> bestGap() {
        double[] rowSums = new double[fit.design().size()];
        double weights = 0;
        double residuals = 0;
        Gap best = new Gap(-1, 0, 0);
        for (int i = 0; i < fit.size() - LEAST_ON_A_SIDE; i++) {
            for (int j = 0; j < rowSums.length; j++) {
                rowSums[j] += fit.weight(i) * fit.row(i)[j];
            }
            weights += fit.weight(i);
            residuals += fit.weight(i) * fit.residualMm(i);
            double information = weights - fit.solver().project(rowSums).variance();
            boolean open =
                    i >= LEAST_ON_A_SIDE - 1 && fit.epochMjd(i) < fit.epochMjd(i + 1) && information > 1e-8 * weights;
            if (open && residuals * residuals / information > best.gain()) {
                best = new Gap(i, -residuals / information, residuals * residuals / information);
            }
        }
        return Optional.of(best).filter(gap -> gap.index() >= 0);
    }

    /** Nearly every series ends here, and is spared the fit of its noise. */
    private boolean standsOutOfWhiteNoise(Gap gap) {
        double left = Math.max(1e-12, 1 - gap.gain() / fit.chiSquare());
        return fit.degreesOfFreedom() >= LEAST_FREEDOM
                && Math.abs(gap.stepMm())
                        >= LEAST_STEP_IN_WRMS * fit.scatter(WrmsConvention.DOF).wrmsMm() * Math.sqrt(left)
                && isSignificant(Math.sqrt((1 - left) / left * (fit.degreesOfFreedom() - 1)));
    }

    /** By Bonferroni's bound over all the gaps. */
    private boolean isSignificant(double significance) {
        int gaps = fit.size() - 2 * LEAST_ON_A_SIDE + 1;
        return significance > LEAST_SIGNIFICANCE
                && gaps * Jackknife.pValue(significance, fit.degreesOfFreedom() - 1) < falseAlarm;
    }

    private Optional<Found> confirm(Gap gap) {
        double toMjd = fit.epochMjd(gap.index() + 1);
        MotionFit broken = fit.widened(false, new double[] {toMjd});
        int step = broken.design().level(toMjd) - 1;
        FlickerNoise noise = FlickerNoise.in(broken);
        Found found = new Found(
                fit.epochMjd(gap.index()),
                toMjd,
                noise.steps().get(step).sizeMm(),
                broken.steps().get(step).sizeMm().sigma());
        boolean confirmed = isSignificant(found.significance())
                && isSignificant(Math.abs(gap.stepMm())
                        / noise.stepsAtMostWander().get(step).sizeMm().sigma());
        return confirmed ? Optional.of(found) : Optional.empty();
    }
}
