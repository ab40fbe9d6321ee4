package org.blr.numerics;

import java.util.function.BooleanSupplier;
import java.util.function.DoubleUnaryOperator;
import org.blr.base.Interval;
import org.hipparchus.distribution.continuous.TDistribution;

/** Standard errors and 95 % intervals from estimates that each left out one group of the data. */
public final class Jackknife {
    private final int groups;
    private final double quantile;

    public Jackknife(int groups) {
        this.groups = groups;
        quantile = new TDistribution(groups - 1).inverseCumulativeProbability(0.975);
    }

    /** The two-sided probability of a Student's t at least this far from zero. */
    public static double pValue(double t, double degreesOfFreedom) {
        return 2 * new TDistribution(degreesOfFreedom).cumulativeProbability(-Math.abs(t));
    }

    public double standardError(double[] replicates, DoubleUnaryOperator scale) {
        double mean = 0;
        for (double replicate : replicates) {
            mean += scale.applyAsDouble(replicate) / groups;
        }
        double squares = 0;
        for (double replicate : replicates) {
            double deviation = scale.applyAsDouble(replicate) - mean;
            squares += deviation * deviation;
        }
        return Math.sqrt(squares * (groups - 1) / groups);
    }

    public Interval linear(double value, double[] replicates) {
        double half = quantile * standardError(replicates, x -> x);
        return new Interval(value - half, value + half);
    }

    /** On the log scale, unless the value may be zero: then on the scale of its square, cut at zero. */
    public Interval nonNegative(double value, double[] replicates) {
        return nonNegative(value, replicates, () -> false);
    }

    /** As {@link #nonNegative}, but it passes from one scale to the other by degrees, so that a band has no jump. */
    public Interval alongCurve(double value, double[] replicates) {
        double halfOfSquare = quantile * standardError(replicates, x -> x * x);
        double halfOfLog = quantile * standardError(replicates, Math::log);
        Interval ofSquare = ofSquare(value, halfOfSquare);
        double doubt = Math.max(halfOfLog, halfOfSquare / (value * value));
        if (!(doubt < 1)) {
            return ofSquare;
        }
        double share = Math.min(1, 2 * (1 - doubt));
        return new Interval(
                share * value * Math.exp(-halfOfLog) + (1 - share) * ofSquare.low(),
                share * value * Math.exp(halfOfLog) + (1 - share) * ofSquare.high());
    }

    /** @param dominant whether the value is uncertain through its own noise, which cannot hide that it is above zero */
    public Interval nonNegative(double value, double[] replicates, BooleanSupplier dominant) {
        double halfOfSquare = quantile * standardError(replicates, x -> x * x);
        double halfOfLog = quantile * standardError(replicates, Math::log);
        if (halfOfLog < 1 && (value * value > halfOfSquare || dominant.getAsBoolean())) {
            return new Interval(value * Math.exp(-halfOfLog), value * Math.exp(halfOfLog));
        }
        return ofSquare(value, halfOfSquare);
    }

    private static Interval ofSquare(double value, double halfOfSquare) {
        return new Interval(
                Math.sqrt(Math.max(0, value * value - halfOfSquare)), Math.sqrt(value * value + halfOfSquare));
    }
}
