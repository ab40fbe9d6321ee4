package org.blr.findings;

/**
 * An epoch at which a station jumped.
 *
 * @param station its name in the findings
 * @param epochMjd as a Modified Julian Date
 * @param source who says so
 * @since 1.2
 */
public record StationBreak(String station, double epochMjd, Source source) {
    /** Who says that there is a break. */
    public enum Source {
        /** The user declared it, and a step is fitted. */
        USER,
        /** A catalogue lists it, and a step is fitted. */
        CATALOGUE,
        /** The data suggests it, and no step is fitted. Where it cannot tell which of two stations moved, both have it. */
        SUGGESTION
    }
}
