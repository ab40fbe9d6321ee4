package org.blr.analysis.series;

import java.util.Collections;
import java.util.List;

/** Tells blunders from a lasting fault, which a mean offset must not hide by leaving it out. */
public final class Outlying {
    private static final double MOST_BLUNDERS = 0.25;

    /** So many in a row are likelier a step. */
    private static final int SUSPICIOUS_RUN = 5;

    private Outlying() {}

    /** @param off for each value in order of time, whether it lies far from the rest */
    public static boolean areBlunders(List<Boolean> off) {
        return Collections.frequency(off, true) <= MOST_BLUNDERS * off.size()
                && Collections.indexOfSubList(off, Collections.nCopies(SUSPICIOUS_RUN, true)) < 0;
    }
}
