package org.blr.io.sinex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.blr.io.sinex.ParameterList.Coordinates;

/**
 * Finds the stations that a solution's constraints hold so tightly that their lengths are mostly a priori values. One
 * such station is merely a datum, as are conditions on translation and rotation, so it is lengths that are judged.
 */
record HeldStations(List<SessionStation> stations, SinexDocument document) {
    /** A length counts as held once the constraints have this share of its weight. */
    private static final double HELD_SHARE = 0.5;

    /** By their constraint code alone. */
    List<SessionStation> markedAsFixed() {
        List<SessionStation> marked = stations.stream()
                .filter(station -> station.coordinates().isTight())
                .toList();
        return marked.size() > 1 ? marked : List.of();
    }

    /** @param sigmaMm of the estimated length between two stations, by their places in the list */
    List<SessionStation> among(ToDoubleBiFunction<Integer, Integer> sigmaMm) throws UnsolvableException {
        boolean hasMatrix = document.constraints != null && document.constraints.isWhole();
        if (!hasMatrix && markedAsFixed().isEmpty()) {
            return List.of();
        }
        ToDoubleBiFunction<Integer, Integer> allowedMm = hasMatrix ? allowedByMatrix() : this::allowedByCodes;
        BitSet held = new BitSet();
        for (int j = 1; j < stations.size(); j++) {
            for (int i = 0; i < j; i++) {
                if (sigmaMm.applyAsDouble(i, j) >= Math.sqrt(HELD_SHARE) * allowedMm.applyAsDouble(i, j)) {
                    held.set(i);
                    held.set(j);
                }
            }
        }
        return held.stream().mapToObj(stations::get).toList();
    }

    /** An a priori sigma is taken for a constraint only under code 0: VieVS puts its frame's formal errors there. */
    private double allowedByCodes(int first, int second) {
        if (!stations.get(first).coordinates().isTight()
                || !stations.get(second).coordinates().isTight()) {
            return Double.POSITIVE_INFINITY;
        }
        return lengthSigmaMm(
                stations.get(first), aprioriSigmasMm(first), stations.get(second), aprioriSigmasMm(second));
    }

    private double[] aprioriSigmasMm(int station) {
        double[] sigmasM = document.apriori
                .find(stations.get(station).coordinates().key())
                .map(Coordinates::sigmas)
                .orElse(new double[3]);
        return Arrays.stream(sigmasM)
                .map(sigmaM -> sigmaM > 0 ? 1000 * sigmaM : 0)
                .toArray();
    }

    /** For stations whose coordinates are all independent. */
    static double lengthSigmaMm(SessionStation first, double[] firstMm, SessionStation second, double[] secondMm) {
        double[] unit = second.position().minus(first.position()).unit().toArray();
        return Math.sqrt(IntStream.range(0, 3)
                .mapToDouble(axis -> Math.pow(unit[axis] * Math.hypot(firstMm[axis], secondMm[axis]), 2))
                .sum());
    }

    /** The sigma that SOLUTION/MATRIX_APRIORI alone would give a length. A station that it leaves out is free. */
    private ToDoubleBiFunction<Integer, Integer> allowedByMatrix() throws UnsolvableException {
        ParameterList block = document.constrainedParameters();
        List<SessionStation> listed = new ArrayList<>();
        int[] places = new int[stations.size()];
        for (int i = 0; i < places.length; i++) {
            SessionStation station = stations.get(i);
            Optional<Coordinates> apriori = block.find(station.coordinates().key());
            places[i] = apriori.isPresent() ? listed.size() : -1;
            apriori.ifPresent(found -> listed.add(SessionStation.unmoved(station.name(), found)));
        }
        if (listed.size() < 2) {
            return this::allowedByCodes;
        }
        SolvedStations prior = Covariances.of(listed, document.constraints, block.size(), document.varianceFactor);
        IntPredicate constrained =
                i -> places[i] >= 0 && prior.joint().covarianceMm2()[3 * places[i]][3 * places[i]] > 0;
        return (i, j) -> {
            if (!constrained.test(i) || !constrained.test(j)) {
                return allowedByCodes(i, j);
            }
            return prior.determines(places[i], places[j])
                    ? prior.joint().sigmaMm(places[i], places[j])
                    : Double.POSITIVE_INFINITY;
        };
    }
}
