package org.blr.results.positions;

import org.blr.base.Interval;
import org.blr.numerics.ChiSquare;

/**
 * An error that was estimated from a scatter.
 *
 * @param degreesOfFreedom of the χ² that its square follows
 * @param interval unknown under one degree of freedom
 */
public record Sigma(double valueMm, double degreesOfFreedom, Interval interval) {
    /** Sums of redundancy numbers miss a whole number by rounding. */
    private static final double LEAST_FREEDOM = 1 - 1e-6;

    public static Sigma of(double varianceMm2, double degreesOfFreedom) {
        double valueMm = Math.sqrt(varianceMm2);
        if (!(degreesOfFreedom >= LEAST_FREEDOM)) {
            return new Sigma(valueMm, degreesOfFreedom, Interval.NONE);
        }
        Interval factors = ChiSquare.sigmaFactors(degreesOfFreedom);
        return new Sigma(valueMm, degreesOfFreedom, new Interval(valueMm * factors.low(), valueMm * factors.high()));
    }

    /** If not, the value says more about the network's typical error than about this one. */
    public boolean isDetermined() {
        return interval.isKnown();
    }
}
