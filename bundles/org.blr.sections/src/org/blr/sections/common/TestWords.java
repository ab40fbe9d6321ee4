package org.blr.sections.common;

import java.util.Optional;
import org.blr.base.Interval;
import org.blr.base.support.IntervalText;
import org.blr.base.support.Text;
import org.blr.results.compare.Verdict;

/** A test between two solutions or groups in words, the same wherever it shows. */
public final class TestWords {
    public static final String CORRECTED_HELP =
            "How often chance alone would give so large a change in any of these rows (Holm's correction).";
    public static final String VERDICT_HELP = "At the 5 % level, allowing for the number of tests.";

    private static final double LEAST_P = 0.001;

    private TestWords() {}

    /** What stands between the names of the two. */
    public static String relation(Verdict verdict) {
        return switch (verdict) {
            case BETTER -> " is better than ";
            case WORSE -> " is worse than ";
            case NOT_DISTINGUISHABLE -> " is not distinguishable from ";
            case IDENTICAL -> " is identical in repeatability to ";
            case UNTESTED -> " cannot be tested, for want of sessions, against ";
        };
    }

    /** The interval of a ratio and its p-value in brackets; nothing if there was no test. */
    public static String evidence(Interval interval, double pValue, double correctedPValue) {
        boolean matters = !p(correctedPValue).equals(p(pValue));
        return interval.isKnown()
                ? " (95 %: " + IntervalText.of(interval, 3) + ", " + p(correctedPValue)
                        + (matters ? " allowing for the number of tests" : "") + ")"
                : "";
    }

    private static String p(double pValue) {
        return pValue < LEAST_P ? "p < " + LEAST_P : "p = " + Text.fixed(pValue, 3);
    }

    /** Empty if neither side lost any. */
    public static Optional<String> outliers(String first, int ofFirst, String second, int ofSecond) {
        return ofFirst + ofSecond == 0
                ? Optional.empty()
                : Optional.of("As outliers, " + second + " lost " + Text.count(ofSecond, "length") + " and " + first
                        + " lost " + ofFirst + ", which the verdict does not count.");
    }
}
