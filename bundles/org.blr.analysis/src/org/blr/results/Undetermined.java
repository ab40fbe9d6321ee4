package org.blr.results;

import org.blr.base.Interval;
import org.blr.fit.result.Estimate;

/** Tells the fitted values that the data cannot determine. No station is free of error, so a zero is one of them. */
public final class Undetermined {
    /** What would be printed as 0.00. */
    private static final double NEARLY_ZERO = 0.005;

    private Undetermined() {}

    public static boolean is(Estimate estimate) {
        Interval interval = estimate.interval();
        boolean lostInItsInterval =
                Math.abs(estimate.value()) < NEARLY_ZERO && interval.low() == 0 && interval.high() >= NEARLY_ZERO;
        return Double.isNaN(estimate.value()) || estimate.value() == 0 || lostInItsInterval;
    }
}
