package org.blr.numerics;

import org.blr.base.Interval;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.special.Gamma;

/** What the χ² distribution says about an error that was estimated from a scatter. */
public final class ChiSquare {
    private static final double TAIL = 0.025;
    private static final double ACCURACY = 1e-7;

    private ChiSquare() {}

    /** The 95 % interval of the true error, over its estimate. */
    public static Interval sigmaFactors(double degreesOfFreedom) {
        return new Interval(sigmaFactor(degreesOfFreedom, 1 - TAIL), sigmaFactor(degreesOfFreedom, TAIL));
    }

    /** What the true error, over its estimate, exceeds with this probability. */
    public static double sigmaFactor(double degreesOfFreedom, double probability) {
        return Math.sqrt(degreesOfFreedom
                / new ChiSquaredDistribution(degreesOfFreedom, ACCURACY).inverseCumulativeProbability(probability));
    }

    /** The mean of ln(χ²/ν): how far the logarithm of a sample variance lies from that of the true one. */
    public static double meanLog(double degreesOfFreedom) {
        return Gamma.digamma(degreesOfFreedom / 2) - Math.log(degreesOfFreedom / 2);
    }
}
