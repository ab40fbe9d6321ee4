package org.blr.analysis.faults;

import java.util.List;
import java.util.stream.IntStream;
import org.blr.fit.Baseline;

/**
 * Finds the parts of a network that have two sides, with every baseline from one to the other: those without a ring of
 * three, five or more stations. There, any share of the scatter can be taken from one side and given to the other.
 */
final class NetworkSides {
    /** Each station is there twice, once for each side. A baseline ties either side of one end to the other side of the other. */
    private final int[] parents;

    NetworkSides(int stations, List<Baseline> baselines) {
        parents = IntStream.range(0, 2 * stations).toArray();
        for (Baseline baseline : baselines) {
            parents[root(2 * baseline.station1())] = root(2 * baseline.station2() + 1);
            parents[root(2 * baseline.station1() + 1)] = root(2 * baseline.station2());
        }
    }

    boolean hasTwoSides(int station) {
        return side(station) != otherSide(station);
    }

    /** The same number for all stations of a side. */
    int side(int station) {
        return root(2 * station);
    }

    int otherSide(int station) {
        return root(2 * station + 1);
    }

    private int root(int side) {
        int at = side;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }
}
