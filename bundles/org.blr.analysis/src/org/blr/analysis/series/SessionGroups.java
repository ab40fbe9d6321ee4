package org.blr.analysis.series;

import org.blr.results.series.Repeatabilities;

/**
 * What the jackknife leaves out at a time: one session or, past 50, one of 50 blocks of consecutive ones.
 *
 * @param ofSession the group of each session of the solution; it means nothing for one that is not used
 */
public record SessionGroups(int[] ofSession, int count) {
    private static final int MOST = 50;
    public static final int LEAST = 3;

    /** A table with given rows has no groups: those rows would stay the same in every replicate, as if they were exact. */
    public static SessionGroups of(Repeatabilities table) {
        int[] used =
                table.hasGiven() ? new int[0] : table.usedSessions().stream().toArray();
        int count = Math.min(MOST, used.length);
        int[] groups = new int[table.solution().getSessions().size()];
        for (int rank = 0; rank < used.length; rank++) {
            groups[used[rank]] = (int) ((long) rank * count / used.length);
        }
        return new SessionGroups(groups, count);
    }

    public boolean areEnough() {
        return count >= LEAST;
    }
}
