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

    public static final double LEVEL = 0.05;

    /** @param pValue NaN if there was no test */
    public static Verdict of(double ratio, double pValue) {
        if (Double.isNaN(pValue)) {
            return UNTESTED;
        }
        if (pValue >= LEVEL) {
            return NOT_DISTINGUISHABLE;
        }
        return ratio < 1 ? BETTER : WORSE;
    }

    public boolean isChange() {
        return this == BETTER || this == WORSE;
    }

    /** What is left of it once its p-value is corrected for the number of tests. */
    public Verdict allowingFor(double correctedPValue) {
        return isChange() && correctedPValue >= LEVEL ? NOT_DISTINGUISHABLE : this;
    }

    /** For people. */
    public String label() {
        return id().replace('_', ' ');
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
