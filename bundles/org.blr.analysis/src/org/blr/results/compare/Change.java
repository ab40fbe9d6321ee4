package org.blr.results.compare;

import org.blr.base.Interval;
import org.blr.numerics.Holm;

/**
 * The geometric mean of the ratios of some baselines' WRMS, or of some stations' errors. Under 1, the later solution is the better.
 *
 * @param pValue NaN if there are no sessions to resample
 * @param correctedPValue the same, allowing for the other tests that are made beside this one
 */
public record Change(int count, int improved, double ratio, Interval interval, double pValue, double correctedPValue) {
    /** Differences this small are rounding. */
    public static final double SAME = 1e-9;

    private static final double SAME_FROM_POSITIONS = 1e-3;

    public double improvedFraction() {
        return (double) improved / count;
    }

    public Change among(Holm tests) {
        return corrected(tests.corrected(pValue));
    }

    public Change corrected(double corrected) {
        return new Change(count, improved, ratio, interval, pValue, corrected);
    }

    /** How large it is, either way. */
    public double size() {
        return Math.abs(Math.log(ratio));
    }

    /** Of an error from positions, which is known only as closely as its weights settle. */
    public Verdict verdict() {
        return size() < SAME_FROM_POSITIONS ? Verdict.IDENTICAL : Verdict.of(ratio, pValue);
    }

    /** Likewise, allowing for the number of tests. */
    public Verdict correctedVerdict() {
        return verdict().allowingFor(correctedPValue);
    }
}
