package org.blr.analysis.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.blr.numerics.Median;
import org.blr.results.compare.Shrinkage;

/** Looks, baseline by baseline, for residuals that are those of the other solution scaled down. */
final class ShrinkageSearch {
    /** On IVS sessions of 2017 to 2020, constraints of 10 to 100 mm gave over 0.8, and real gains at most 0.13. */
    private static final double SUSPECT = 0.4;

    /** A few lengths pass that limit by chance, so Fisher's z must also be this many standard errors. */
    private static final double BEYOND_CHANCE = 3;

    /** A model that removes part of a slow signal passes the first limit, but not this one from session to session. */
    private static final double SUSPECT_IN_CHANGES = 0.3;

    /** One solution as the shrunk one: each baseline's correlation of the residuals, and of their changes. */
    private static final class Side {
        private final List<Double> ofResiduals = new ArrayList<>();
        private final List<Double> ofChanges = new ArrayList<>();

        void add(double[] weights, double[] wholeMm, double[] restMm) {
            double[] removedMm = new double[weights.length];
            Arrays.setAll(removedMm, i -> wholeMm[i] - restMm[i]);
            double[] changeWeights = new double[weights.length - 1];
            Arrays.setAll(changeWeights, i -> 1 / (1 / weights[i] + 1 / weights[i + 1]));
            ofResiduals.add(correlation(weights, removedMm, restMm));
            ofChanges.add(correlation(changeWeights, changes(removedMm), changes(restMm)));
        }

        Shrinkage result(double freedom, boolean ofReference) {
            double correlation = median(ofResiduals);
            double fisherZ = Math.log((1 + correlation) / (1 - correlation)) / 2;
            boolean suspected = correlation > SUSPECT
                    && fisherZ * Math.sqrt(freedom - 2) > BEYOND_CHANCE
                    && median(ofChanges) > SUSPECT_IN_CHANGES;
            return new Shrinkage(correlation, suspected, ofReference);
        }
    }

    private final Side other = new Side();
    private final Side reference = new Side();

    /** The residuals of one baseline in the same sessions, in order of time, from fits with these weights. */
    void add(double[] weights, double[] referenceMm, double[] otherMm) {
        other.add(weights, referenceMm, otherMm);
        reference.add(weights, otherMm, referenceMm);
    }

    private static double[] changes(double[] values) {
        return IntStream.range(1, values.length)
                .mapToDouble(i -> values[i] - values[i - 1])
                .toArray();
    }

    private static double median(List<Double> values) {
        return Median.of(values.stream().filter(Double::isFinite).toList(), Double::doubleValue);
    }

    /** About zero, which is the mean of residuals and nearly that of their changes. */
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
        Shrinkage backward = reference.result(freedom, true);
        return backward.suspected() ? backward : other.result(freedom, false);
    }
}
