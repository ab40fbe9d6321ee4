package org.blr.analysis.positions;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.blr.results.positions.ScreenedPositions;

/** Finds the sessions that make one network. Two networks that are not tied have no common translation, rotation and scale. */
final class TiedSessions {
    /** Fewer stations in common leave a session free to rotate about them. */
    private static final int LEAST_SHARED = 3;

    private TiedSessions() {}

    /**
     * The sessions that are not tied to the network with the most sessions.
     *
     * @param kept for each station, the indices of the positions that count
     */
    static BitSet outsideLargest(List<ScreenedPositions> positions, int[][] kept, int sessions) {
        BitSet[] stations = new BitSet[sessions];
        Arrays.setAll(stations, session -> new BitSet());
        BitSet all = new BitSet();
        for (int station = 0; station < kept.length; station++) {
            for (int index : kept[station]) {
                stations[positions.get(station).session(index)].set(station);
                all.set(positions.get(station).session(index));
            }
        }
        BitSet open = (BitSet) all.clone();
        BitSet largest = new BitSet();
        while (!open.isEmpty()) {
            BitSet tied = grown(open.nextSetBit(0), all, stations);
            open.andNot(tied);
            largest = tied.cardinality() > largest.cardinality() ? tied : largest;
        }
        all.andNot(largest);
        return all;
    }

    private static BitSet grown(int seed, BitSet sessions, BitSet[] stations) {
        BitSet network = (BitSet) stations[seed].clone();
        BitSet tied = new BitSet();
        int before;
        do {
            before = network.cardinality();
            sessions.stream().forEach(session -> {
                if (stations[session].stream().filter(network::get).count() >= LEAST_SHARED) {
                    tied.set(session);
                    network.or(stations[session]);
                }
            });
        } while (network.cardinality() > before);
        return tied;
    }
}
