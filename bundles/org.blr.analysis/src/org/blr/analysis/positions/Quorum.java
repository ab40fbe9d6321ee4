package org.blr.analysis.positions;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.blr.results.positions.ScreenedPositions;

/** Keeps the stations with enough sessions and the sessions with enough stations, until both hold. */
final class Quorum {
    /** Of three stations' nine coordinates, the alignment would leave no more than their three lengths say. */
    static final int LEAST_STATIONS = 4;

    private static final int LEAST_SESSIONS = 2;

    private Quorum() {}

    /** For each station, the indices of the positions that count: none if it has too few. */
    static int[][] of(List<ScreenedPositions> stations, int sessions, int minSessions) {
        int[][] kept = new int[stations.size()][];
        for (int station = 0; station < kept.length; station++) {
            kept[station] = IntStream.range(0, stations.get(station).size())
                    .filter(stations.get(station)::isUsed)
                    .toArray();
        }
        boolean changed = true;
        while (changed) {
            int[] counts = new int[sessions];
            for (int station = 0; station < kept.length; station++) {
                for (int i : kept[station]) {
                    counts[stations.get(station).session(i)]++;
                }
            }
            changed = false;
            for (int station = 0; station < kept.length; station++) {
                ScreenedPositions own = stations.get(station);
                int[] left = Arrays.stream(kept[station])
                        .filter(i -> counts[own.session(i)] >= LEAST_STATIONS)
                        .toArray();
                int before = kept[station].length;
                kept[station] = left.length >= leastSessions(minSessions) ? left : new int[0];
                changed |= kept[station].length < before;
            }
        }
        return kept;
    }

    static int leastSessions(int minSessions) {
        return Math.max(LEAST_SESSIONS, minSessions);
    }
}
