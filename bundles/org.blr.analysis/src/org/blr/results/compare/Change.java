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

    /** Rounding alone makes smaller changes of a mean WRMS, and of a station's error, which can pass the paired test. */
    private static final double LEAST_OF_WRMS = 1e-3;

    private static final double LEAST_OF_ERROR = 1e-2;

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

    /** Likewise for people: allowing for the number of tests, and for rounding. */
    public Verdict correctedVerdict() {
        return forPeople(verdict(), LEAST_OF_ERROR);
    }

    /** The same for the verdict on a mean WRMS. */
    Verdict forPeople(Verdict ofWrms) {
        return forPeople(ofWrms, LEAST_OF_WRMS);
    }

    private Verdict forPeople(Verdict verdict, double leastSize) {
        return verdict.isChange() && size() < leastSize
                ? Verdict.NOT_DISTINGUISHABLE
                : verdict.allowingFor(correctedPValue);
    }
}
