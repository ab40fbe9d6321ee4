package org.blr.analysis.series;

import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.blr.numerics.Median;
import org.blr.numerics.Vectors;
import org.blr.results.VerdictLimits;
import org.blr.results.series.Design;
import org.hipparchus.distribution.continuous.TDistribution;

/**
 * Finds the values of a series that lie too far from the fit of the others, in units of the others' scatter. Blunders
 * would hide in a fit and a scatter that they had a part in, so the search starts from the values that agree with a fit
 * by medians, and lets the rest in as far as they agree with those.
 */
public final class Outliers {

    /** The search starts from the values within this many times the usual scatter. */
    private static final double CORE = 3;

    /**
     * By degrees of freedom from one, how far to raise a scatter that few values gave, so that four times it stays Student's
     * 99.9 % point. From 12 on, there is no need.
     */
    private static final double[] DOUBT = IntStream.range(1, 12)
            .mapToDouble(freedom -> new TDistribution(freedom).inverseCumulativeProbability(0.999) / 4)
            .toArray();

    /** A value with less redundancy decides its own fit, as does one alone between two breaks. */
    private static final double LEAST_REDUNDANCY = 1e-9;

    private final Design design;
    private final double[] epochsMjd;
    private final double[] valuesMm;
    private final double[] weights;
    private final double factor;
    private final BitSet outliers = new BitSet();

    /** The last fit and the values in it, which the next step often needs again. */
    private MotionFit lastFit;

    private int[] lastKept = {};

    private Outliers(Design design, double[] epochsMjd, double[] valuesMm, double[] weights, double factor) {
        this.design = design;
        this.epochsMjd = epochsMjd;
        this.valuesMm = valuesMm;
        this.weights = weights;
        this.factor = factor;
    }

    /**
     * @param design made for these epochs
     * @param factor how many times the scatter a value may be off
     * @return the indices of the outliers
     */
    public static BitSet in(Design design, double[] epochsMjd, double[] valuesMm, double[] weights, double factor) {
        // Each round shrinks the scatter, so that rounds with a small factor would feed on themselves.
        Outliers search =
                new Outliers(design, epochsMjd, valuesMm, weights, Math.max(factor, VerdictLimits.BLUNDER_ERRORS));
        search.flagByRobustFit();
        search.readmitInliers();
        search.rejectWorst();
        if (factor < search.factor) {
            search.rejectBeyond(factor / search.factor);
        }
        return search.outliers;
    }

    private void flagByRobustFit() {
        double[] residualsMm = RobustStart.residualsMm(design, epochsMjd, valuesMm);
        double[] sizes = new double[residualsMm.length];
        Arrays.setAll(sizes, i -> Math.abs(residualsMm[i]) * Math.sqrt(weights[i]));
        double usual = Math.max(1, Median.SIGMAS_PER_MEDIAN * Median.of(sizes));
        // The fit by medians passes through some values, so that the residuals of a short series are too small.
        double limit = CORE * usual * sizes.length / Math.max(1, sizes.length - design.size());
        for (int i = 0; i < sizes.length; i++) {
            if (sizes[i] > limit) {
                outliers.set(i);
            }
        }
    }

    /** Lets in the suspects that the others predict well enough, until there are no more such. */
    private void readmitInliers() {
        int before = Integer.MAX_VALUE;
        while (!outliers.isEmpty() && outliers.cardinality() < before) {
            before = outliers.cardinality();
            MotionFit fit = fit(kept());
            double limit = limit(fit.chiSquare(), fit.degreesOfFreedom());
            for (int i : outliers.stream().toArray()) {
                double variance = 1 / weights[i] + fit.formalVarianceMm2(epochsMjd[i]);
                outliers.set(
                        i,
                        Math.abs(fit.trajectory().residualMm(epochsMjd[i], valuesMm[i])) > limit * Math.sqrt(variance));
            }
        }
    }

    /** Drops the worst of the rest while it is too far off, so that those that were never suspects meet the same test. */
    private void rejectWorst() {
        for (OptionalInt worst = worst(); worst.isPresent(); worst = worst()) {
            outliers.set(worst.getAsInt());
        }
    }

    /** Drops at one stroke all that are off by more than this share of the limit. */
    private void rejectBeyond(double share) {
        int[] kept = kept();
        MotionFit fit = fit(kept);
        double[] leverages = fit.leverages();
        for (int k = 0; k < kept.length; k++) {
            double square = studentisedSquare(fit, k, leverages[k]);
            outliers.set(kept[k], Math.sqrt(square) > share * limitWithout(fit, square));
        }
    }

    /** What the fit's χ² would fall by without this value; zero if the value cannot be judged. */
    private static double studentisedSquare(MotionFit fit, int k, double leverage) {
        return 1 - leverage > LEAST_REDUNDANCY
                ? fit.weight(k) * fit.residualMm(k) * fit.residualMm(k) / (1 - leverage)
                : 0;
    }

    private double limitWithout(MotionFit fit, double square) {
        return limit(Math.max(0, fit.chiSquare() - square), fit.degreesOfFreedom() - 1);
    }

    private OptionalInt worst() {
        int[] kept = kept();
        MotionFit fit = fit(kept);
        double[] leverages = fit.leverages();
        int worst = 0;
        double largestSquare = 0;
        for (int k = 0; k < kept.length; k++) {
            double square = studentisedSquare(fit, k, leverages[k]);
            if (square > largestSquare) {
                largestSquare = square;
                worst = kept[k];
            }
        }
        double limit = limitWithout(fit, largestSquare);
        return largestSquare > limit * limit ? OptionalInt.of(worst) : OptionalInt.empty();
    }

    /** How many of its formal errors a value may be off, given what the fit of the others leaves. */
    private double limit(double chiSquare, int freedom) {
        if (freedom < 1) {
            return Double.POSITIVE_INFINITY;
        }
        double doubt = freedom <= DOUBT.length ? DOUBT[freedom - 1] : 1;
        return factor * Math.max(1, doubt * Math.sqrt(chiSquare / freedom));
    }

    private int[] kept() {
        int[] kept = new int[valuesMm.length - outliers.cardinality()];
        for (int k = 0, i = 0; k < kept.length; i++) {
            if (!outliers.get(i)) {
                kept[k++] = i;
            }
        }
        return kept;
    }

    private MotionFit fit(int[] kept) {
        if (!Arrays.equals(kept, lastKept)) {
            lastKept = kept;
            lastFit = MotionFit.of(
                    design, Vectors.pick(epochsMjd, kept), Vectors.pick(valuesMm, kept), Vectors.pick(weights, kept));
        }
        return lastFit;
    }
}
