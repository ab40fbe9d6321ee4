package org.blr.analysis.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.blr.model.study.WrmsConvention;
import org.blr.numerics.Median;
import org.blr.results.series.Design;
import org.blr.results.series.FoundStep;
import org.blr.results.series.Measured;

/**
 * Looks for steps in one direction of a station's residuals, by the means of the sessions on either side of each gap.
 * Real heights wander and have blunders, so a step is judged against how much those means differ elsewhere.
 *
 * @param valuesMm the residuals in order of time, blunders included
 */
public record LevelShifts(double[] epochsMjd, double[] valuesMm, double[] weights) {
    private static final int WINDOW = 15;
    private static final int LEAST_ON_A_SIDE = 5;
    private static final int MOST_STEPS = 4;
    private static final double LEAST_SIGNIFICANCE = 4.5;
    private static final double CLIP_SIGMAS = 4;

    /** A step must reach this many times the WRMS, or else a size that the seasons do not give a station. */
    private static final double LEAST_STEP_IN_WRMS = 3;

    private static final double BEYOND_SEASONS_MM = 35;

    /** Without its step fitted, a series must stand this far out of white noise to be worth that fit. */
    private static final double WORTH_A_FIT = 2;

    /** Files round their positions to this. */
    private static final double LEAST_STEP_MM = 0.1;

    /** @param knownMjd breaks that are declared or dismissed: they are fitted, so that they cannot hide another */
    public List<FoundStep> steps(double[] knownMjd) {
        List<FoundStep> found = new ArrayList<>();
        double[] breaksMjd = knownMjd;
        while (epochsMjd.length >= 2 * LEAST_ON_A_SIDE && found.size() < MOST_STEPS) {
            double[] residualsMm = breaksMjd.length == 0 ? clipped(valuesMm) : residualsMm(robustFit(breaksMjd));
            double[] contrasts = contrasts(residualsMm);
            int gap = largest(contrasts) + LEAST_ON_A_SIDE;
            if (!(Math.abs(contrasts[gap - LEAST_ON_A_SIDE]) > WORTH_A_FIT * weightedRms(residualsMm))) {
                break;
            }
            breaksMjd = DoubleStream.concat(Arrays.stream(breaksMjd), DoubleStream.of(epochsMjd[gap]))
                    .sorted()
                    .toArray();
            Optional<FoundStep> step = confirmed(gap, breaksMjd);
            if (step.isEmpty()) {
                break;
            }
            found.add(step.orElseThrow());
        }
        return found;
    }

    /** The median of the sessions after an epoch, less that of those before. Empty if either side has too few. */
    public OptionalDouble shiftMm(double mjd) {
        int gap = (int) Arrays.stream(epochsMjd).filter(epoch -> epoch < mjd).count();
        return gap < LEAST_ON_A_SIDE || gap > epochsMjd.length - LEAST_ON_A_SIDE
                ? OptionalDouble.empty()
                : OptionalDouble.of(
                        Median.of(Arrays.copyOfRange(valuesMm, gap, Math.min(valuesMm.length, gap + WINDOW)))
                                - Median.of(Arrays.copyOfRange(valuesMm, Math.max(0, gap - WINDOW), gap)));
    }

    /** @param gap the index of the first value after it */
    private Optional<FoundStep> confirmed(int gap, double[] breaksMjd) {
        MotionFit fit = robustFit(breaksMjd);
        int level = fit.design().level(epochsMjd[gap - 1]);
        if (fit.design().level(epochsMjd[gap]) == level) {
            return Optional.empty();
        }
        Measured whiteMm = fit.steps().get(level).sizeMm();
        // A step too near an end to be told would be dated at the last gap that is tried.
        int filling = gap == LEAST_ON_A_SIDE ? gap - 1 : gap;
        boolean atEnd = gap == LEAST_ON_A_SIDE || gap == epochsMjd.length - LEAST_ON_A_SIDE;
        if (atEnd
                && Math.abs(fit.trajectory().residualMm(epochsMjd[filling], valuesMm[filling]))
                        > Math.abs(whiteMm.value()) / 2) {
            return Optional.empty();
        }
        double[] residualsMm = residualsMm(fit);
        double whiteSpread = Math.sqrt(fit.chiSquare() / fit.degreesOfFreedom());
        double spread = Math.max(whiteSpread, clippedRms(contrasts(residualsMm)));
        // The fitted rate can make a step of a slow swing, so it must show beside the gap too.
        Arrays.setAll(residualsMm, i -> residualsMm[i] + (i >= gap ? whiteMm.value() : 0));
        double sizeMm = Math.abs(whiteMm.value());
        double significance = Math.min(
                        Math.abs(contrasts(residualsMm)[gap - LEAST_ON_A_SIDE]), sizeMm / whiteMm.sigma() * whiteSpread)
                / spread;
        double leastMm = Math.clamp(
                LEAST_STEP_IN_WRMS * fit.scatter(WrmsConvention.DOF).wrmsMm(), LEAST_STEP_MM, BEYOND_SEASONS_MM);
        return significance > limit(fit.degreesOfFreedom()) && sizeMm >= leastMm
                ? Optional.of(new FoundStep(
                        epochsMjd[gap - 1],
                        epochsMjd[gap],
                        new Measured(whiteMm.value(), sizeMm / significance),
                        whiteMm.sigma()))
                : Optional.empty();
    }

    /** A short series knows its spread poorly. This is the first term of Student's t beyond the normal. */
    private static double limit(int freedom) {
        return LEAST_SIGNIFICANCE * (1 + (LEAST_SIGNIFICANCE * LEAST_SIGNIFICANCE + 1) / (4.0 * freedom));
    }

    /** The fit of levels and a rate to the values, with those that are far from a fit by medians pulled in. */
    private MotionFit robustFit(double[] breaksMjd) {
        boolean linear = epochsMjd[epochsMjd.length - 1] - epochsMjd[0] > Reduction.LINEAR_SPAN_DAYS;
        Design design = Design.of(epochsMjd, weights, breaksMjd, linear, false);
        double[] residualsMm = RobustStart.residualsMm(design, epochsMjd, valuesMm);
        double[] tamedMm = clipped(residualsMm);
        Arrays.setAll(tamedMm, i -> valuesMm[i] - residualsMm[i] + tamedMm[i]);
        return MotionFit.of(design, epochsMjd, tamedMm, weights);
    }

    private static double[] residualsMm(MotionFit fit) {
        double[] residualsMm = new double[fit.size()];
        Arrays.setAll(residualsMm, fit::residualMm);
        return residualsMm;
    }

    private double[] clipped(double[] residualsMm) {
        double[] sizes = new double[residualsMm.length];
        Arrays.setAll(sizes, i -> Math.abs(residualsMm[i]) * Math.sqrt(weights[i]));
        double limit = CLIP_SIGMAS * Median.SIGMAS_PER_MEDIAN * Median.of(sizes);
        double[] clippedMm = new double[sizes.length];
        Arrays.setAll(clippedMm, i -> sizes[i] > limit ? residualsMm[i] * limit / sizes[i] : residualsMm[i]);
        return clippedMm;
    }

    private double weightedRms(double[] residualsMm) {
        double squares = 0;
        for (int i = 0; i < residualsMm.length; i++) {
            squares += weights[i] * residualsMm[i] * residualsMm[i];
        }
        return Math.sqrt(squares / residualsMm.length);
    }

    /** Another step that is not yet fitted must not raise the spread by much. */
    private static double clippedRms(double[] contrasts) {
        double limit = CLIP_SIGMAS
                * Median.SIGMAS_PER_MEDIAN
                * Median.of(Arrays.stream(contrasts).map(Math::abs).toArray());
        return Math.sqrt(Arrays.stream(contrasts)
                .map(contrast -> Math.min(contrast * contrast, limit * limit))
                .average()
                .orElseThrow());
    }

    /** For each gap with enough values on both sides, the difference of their weighted means over its formal error. */
    private double[] contrasts(double[] residualsMm) {
        int size = residualsMm.length;
        double[] weightSums = new double[size + 1];
        double[] sums = new double[size + 1];
        for (int i = 0; i < size; i++) {
            weightSums[i + 1] = weightSums[i] + weights[i];
            sums[i + 1] = sums[i] + weights[i] * residualsMm[i];
        }
        double[] contrasts = new double[size - 2 * LEAST_ON_A_SIDE + 1];
        for (int gap = LEAST_ON_A_SIDE; gap <= size - LEAST_ON_A_SIDE; gap++) {
            int from = Math.max(0, gap - WINDOW);
            int to = Math.min(size, gap + WINDOW);
            double before = weightSums[gap] - weightSums[from];
            double after = weightSums[to] - weightSums[gap];
            contrasts[gap - LEAST_ON_A_SIDE] = ((sums[to] - sums[gap]) / after - (sums[gap] - sums[from]) / before)
                    / Math.sqrt(1 / before + 1 / after);
        }
        return contrasts;
    }

    private static int largest(double[] values) {
        int largest = 0;
        for (int i = 1; i < values.length; i++) {
            largest = Math.abs(values[i]) > Math.abs(values[largest]) ? i : largest;
        }
        return largest;
    }
}
