package org.blr.io.sinex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blr.base.support.JointPositions;
import org.blr.numerics.SemidefiniteSolver;

/**
 * Positions with their joint covariance, of which the equations may have left a part open.
 *
 * @param open what they leave open, in the form of a covariance, as a share of a coordinate's usual weight
 * @param conditions how many conditions on translation and rotation had to be added
 */
record SolvedStations(JointPositions joint, Optional<JointPositions> open, int conditions) {
    private static final double NEGLIGIBLY_OPEN = 1e-3;

    boolean determines(int first, int second) {
        return open.isEmpty()
                || !(open.get().sigmaMm(Math.min(first, second), Math.max(first, second)) > NEGLIGIBLY_OPEN);
    }

    /** The stations whose positions mean something: the best tied one, and those whose lengths to all before are known. */
    int[] rigidPart() {
        int size = joint.positions().size();
        if (open.isEmpty()) {
            return IntStream.range(0, size).toArray();
        }
        long[] openLengths =
                IntStream.range(0, size).mapToLong(this::openLengths).toArray();
        List<Integer> part = new ArrayList<>();
        IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingLong(station -> openLengths[station]))
                .forEachOrdered(station -> {
                    if (part.stream().allMatch(other -> determines(station, other))) {
                        part.add(station);
                    }
                });
        return part.size() < 2
                ? new int[0]
                : part.stream().mapToInt(Integer::intValue).sorted().toArray();
    }

    private long openLengths(int station) {
        return IntStream.range(0, joint.positions().size())
                .filter(other -> other != station && !determines(station, other))
                .count();
    }

    /** @param stations in rising order */
    JointPositions of(int[] stations) {
        if (stations.length == joint.positions().size()) {
            return joint;
        }
        double[][] lower = SemidefiniteSolver.triangle(3 * stations.length);
        for (int i = 0; i < lower.length; i++) {
            for (int j = 0; j <= i; j++) {
                lower[i][j] = joint.covarianceMm2()[3 * stations[i / 3] + i % 3][3 * stations[j / 3] + j % 3];
            }
        }
        return new JointPositions(
                Arrays.stream(stations).mapToObj(joint.positions()::get).toList(), lower);
    }
}
