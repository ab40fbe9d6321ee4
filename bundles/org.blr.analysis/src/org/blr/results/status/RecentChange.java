package org.blr.results.status;

/**
 * The median of a quantity in a station's recent sessions, and in those before.
 *
 * @param sinceMjd the epoch of the first recent session
 * @param beyondChance whether a test of their ranks tells the two apart
 */
public record RecentChange(
        double sinceMjd, double recent, int recentSessions, double earlier, int earlierSessions, boolean beyondChance) {
    /** In hundreds of sessions even a slight change passes the test, so it must also be this large. */
    private static final double LEAST_RATIO = 1.5;

    public boolean isLarge() {
        return Math.max(recent, earlier) >= LEAST_RATIO * Math.min(recent, earlier);
    }

    public boolean isClear() {
        return beyondChance && isLarge();
    }

    public boolean hasRisen() {
        return isClear() && recent > earlier;
    }
}
