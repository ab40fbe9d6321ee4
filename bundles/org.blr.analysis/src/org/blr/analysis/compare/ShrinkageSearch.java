package org.blr.analysis.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.blr.numerics.Median;
import org.blr.results.compare.Shrinkage;

/** Looks, baseline by baseline, for residuals that are those of the other solution scaled down. */
final class ShrinkageSearch {
    /** On IVS sessions of 2017 to 2020, constraints of 10 to 100 mm gave over 0.8, and real gains at most 0.13. */
    private static final double SUSPECT = 0.4;

    /** A few lengths pass that limit by chance, so Fisher's z must also be this many standard errors. */
    private static final double BEYOND_CHANCE = 3;

    private final List<Double> ofOther = new ArrayList<>();
    private final List<Double> ofReference = new ArrayList<>();

    /** The residuals of one baseline in the same sessions, from fits with these weights. */
    void add(double[] weights, double[] referenceMm, double[] otherMm) {
        double[] removedMm = new double[weights.length];
        Arrays.setAll(removedMm, i -> referenceMm[i] - otherMm[i]);
        double correlation = correlation(weights, removedMm, otherMm);
        if (Double.isFinite(correlation)) {
            ofOther.add(correlation);
            ofReference.add(-correlation(weights, removedMm, referenceMm));
        }
    }

    /** Residuals have a weighted mean of zero. */
    private static double correlation(double[] weights, double[] x, double[] y) {
        double xy = 0;
        double xx = 0;
        double yy = 0;
        for (int i = 0; i < weights.length; i++) {
            xy += weights[i] * x[i] * y[i];
            xx += weights[i] * x[i] * x[i];
            yy += weights[i] * y[i] * y[i];
        }
        return Math.clamp(xy / Math.sqrt(xx * yy), -1, 1);
    }

    /** @param freedom how many of the residuals are independent */
    Shrinkage result(double freedom) {
        double forward = Median.of(ofOther, Double::doubleValue);
        double backward = Median.of(ofReference, Double::doubleValue);
        return isSuspect(backward, freedom)
                ? new Shrinkage(backward, true, true)
                : new Shrinkage(forward, isSuspect(forward, freedom), false);
    }

    private static boolean isSuspect(double correlation, double freedom) {
        double fisherZ = Math.log((1 + correlation) / (1 - correlation)) / 2;
        return correlation > SUSPECT && fisherZ * Math.sqrt(freedom - 2) > BEYOND_CHANCE;
    }
}
