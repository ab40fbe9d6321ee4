package org.blr.results.positions;

import org.blr.base.Interval;
import org.blr.numerics.ChiSquare;

/**
 * An error that was estimated from a scatter.
 *
 * @param degreesOfFreedom of the χ² that its square would follow if the errors were Gaussian
 * @param tailFreedom the same for errors with the tails that these have, which gives the interval
 * @param interval unknown under one degree of freedom
 */
public record Sigma(double valueMm, double degreesOfFreedom, double tailFreedom, Interval interval) {
    /** Sums of redundancy numbers miss a whole number by rounding. */
    private static final double LEAST_FREEDOM = 1 - 1e-6;

    /** Of Gaussian errors. */
    public static Sigma of(double varianceMm2, double degreesOfFreedom) {
        return of(varianceMm2, degreesOfFreedom, degreesOfFreedom);
    }

    public static Sigma of(double varianceMm2, double degreesOfFreedom, double tailFreedom) {
        double valueMm = Math.sqrt(varianceMm2);
        if (!(degreesOfFreedom >= LEAST_FREEDOM)) {
            return new Sigma(valueMm, degreesOfFreedom, tailFreedom, Interval.NONE);
        }
        // At worst one session makes the whole scatter.
        Interval factors = ChiSquare.sigmaFactors(Math.max(1, tailFreedom));
        return new Sigma(
                valueMm,
                degreesOfFreedom,
                tailFreedom,
                new Interval(valueMm * factors.low(), valueMm * factors.high()));
    }

    /** If not, the value says more about the network's typical error than about this one. */
    public boolean isDetermined() {
        return interval.isKnown();
    }
}
