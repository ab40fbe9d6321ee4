package org.blr.numerics;

import org.blr.base.Interval;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;

/** What the χ² distribution says about an error that was estimated from a scatter. */
public final class ChiSquare {
    private static final double TAIL = 0.025;
    private static final double ACCURACY = 1e-7;

    private ChiSquare() {}

    /** The 95 % interval of the true error, over its estimate. */
    public static Interval sigmaFactors(double degreesOfFreedom) {
        ChiSquaredDistribution distribution = new ChiSquaredDistribution(degreesOfFreedom, ACCURACY);
        return new Interval(
                Math.sqrt(degreesOfFreedom / distribution.inverseCumulativeProbability(1 - TAIL)),
                Math.sqrt(degreesOfFreedom / distribution.inverseCumulativeProbability(TAIL)));
    }
}
