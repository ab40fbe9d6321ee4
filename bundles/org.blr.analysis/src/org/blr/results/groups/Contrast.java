package org.blr.results.groups;

import org.blr.base.Interval;
import org.blr.results.compare.Verdict;

/**
 * One value in two groups that share no sessions, and the test of the second over the first.
 *
 * @param interval of the ratio
 * @param pValue NaN if there was no test
 */
public record Contrast(double first, double second, Interval interval, double pValue) {
    public static final Contrast NONE = untested(Double.NaN, Double.NaN);

    public static Contrast untested(double first, double second) {
        return new Contrast(first, second, Interval.NONE, Double.NaN);
    }

    /** Under 1, the second group is the better. */
    public double ratio() {
        return second / first;
    }

    /** Of this test alone. */
    public Verdict verdict() {
        return Verdict.of(ratio(), pValue);
    }
}
