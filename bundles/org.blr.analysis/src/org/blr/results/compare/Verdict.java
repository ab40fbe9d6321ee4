package org.blr.results.compare;

import java.util.Locale;

/** What a comparison concludes, at the 5 % level. */
public enum Verdict {
    BETTER,
    WORSE,
    NOT_DISTINGUISHABLE,
    IDENTICAL,
    /** There are too few sessions to resample. */
    UNTESTED;

    private static final double LEVEL = 0.05;

    public static Verdict of(Change change, boolean identical) {
        if (identical) {
            return IDENTICAL;
        }
        if (Double.isNaN(change.pValue())) {
            return UNTESTED;
        }
        if (change.pValue() >= LEVEL) {
            return NOT_DISTINGUISHABLE;
        }
        return change.ratio() < 1 ? BETTER : WORSE;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
