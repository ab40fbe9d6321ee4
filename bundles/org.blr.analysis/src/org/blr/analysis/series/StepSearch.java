package org.blr.analysis.series;

import java.util.Arrays;
import java.util.Optional;
import org.blr.numerics.Jackknife;
import org.blr.numerics.SemidefiniteSolver;

/**
 * The likeliest undeclared step in one series.
 *
 * @param fromMjd the last epoch before it
 * @param toMjd the first epoch after it
 * @param significance the step over its error
 * @param places how many gaps were tried
 */
public record StepSearch(Motion motion, double fromMjd, double toMjd, double stepMm, double significance, int places) {
    private static final int LEAST_ON_A_SIDE = 3;

    /** Real noise is not white, so a step must also stand out from the scatter itself. */
    private static final double LEAST_STEP_IN_WRMS = 1.5;

    /** Tries every gap in one pass: with running sums, each costs no more than a projection. */
    public static Optional<StepSearch> in(Motion motion) {
        BaselineSeries series = motion.series();
        Scatter scatter = motion.scatter();
        int[] used = series.used();
        if (used.length < 2 * LEAST_ON_A_SIDE + 2 || scatter.degreesOfFreedom() < 4) {
            return Optional.empty();
        }
        MotionFit fit = motion.fit();
        SemidefiniteSolver solver = fit.solver();
        double[] rowSums = new double[fit.design().size()];
        double weights = 0;
        double residuals = 0;
        double bestGain = 0;
        double stepMm = 0;
        int best = -1;
        for (int k = 0; k < used.length - LEAST_ON_A_SIDE; k++) {
            double weight = series.weight(used[k]);
            double[] row = fit.row(k);
            Arrays.setAll(rowSums, j -> rowSums[j] + weight * row[j]);
            weights += weight;
            residuals += weight * fit.residualMm(k);
            double information = weights - solver.project(rowSums).variance();
            if (k >= LEAST_ON_A_SIDE - 1
                    && information > 1e-8 * weights
                    && residuals * residuals / information > bestGain) {
                bestGain = residuals * residuals / information;
                stepMm = -residuals / information;
                best = k;
            }
        }
        double left = Math.max(1e-12, 1 - bestGain / scatter.chiSquare());
        if (best < 0 || !(Math.abs(stepMm) >= LEAST_STEP_IN_WRMS * scatter.wrmsMm() * Math.sqrt(left))) {
            return Optional.empty();
        }
        double significance = Math.sqrt((1 - left) / left * (scatter.degreesOfFreedom() - 1));
        return Optional.of(new StepSearch(
                motion,
                series.epochMjd(used[best]),
                series.epochMjd(used[best + 1]),
                stepMm,
                significance,
                used.length - 2 * LEAST_ON_A_SIDE + 1));
    }

    /** The chance that noise alone gives such a step somewhere in this series, by Bonferroni's bound. */
    public double chance() {
        return places * Jackknife.pValue(significance, motion.scatter().degreesOfFreedom() - 1);
    }
}
