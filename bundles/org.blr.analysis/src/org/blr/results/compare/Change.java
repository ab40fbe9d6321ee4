package org.blr.results.compare;

import org.blr.base.Interval;

/**
 * The geometric mean of the ratios of some baselines' WRMS, or of some stations' errors. Under 1, the later solution is the better.
 *
 * @param pValue NaN if there are no sessions to resample
 */
public record Change(int count, int improved, double ratio, Interval interval, double pValue) {
    /** Differences this small are rounding. */
    public static final double SAME = 1e-9;

    private static final double SAME_FROM_POSITIONS = 1e-3;

    public double improvedFraction() {
        return (double) improved / count;
    }

    /** Of an error from positions, which is known only as closely as its weights settle. */
    public Verdict verdict() {
        return Verdict.of(this, Math.abs(Math.log(ratio)) < SAME_FROM_POSITIONS);
    }
}
