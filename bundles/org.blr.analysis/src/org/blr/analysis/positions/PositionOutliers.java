package org.blr.analysis.positions;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.blr.analysis.series.Outliers;
import org.blr.findings.LocalAxis;
import org.blr.results.positions.ScreenedPositions;
import org.blr.results.series.PointStatus;

/** Finds the sessions in which a station's position is off, by the search that lengths get. */
final class PositionOutliers {
    /** A large blunder throws its session's other stations off as well, so smaller suspects wait until it is gone. */
    private static final double LEAST_SHARE_OF_WORST = 1.0 / 3;

    /** With less redundancy, a position decides its own alignment and cannot be judged. */
    private static final double LEAST_REDUNDANCY = 1e-6;

    /** @param size the residual over the error that it should have */
    private record Suspect(String station, int session, double size) {}

    private PositionOutliers() {}

    /**
     * Returns those of each station that has any.
     *
     * @param all the adjustment of the screened positions
     */
    static Map<String, BitSet> in(List<ScreenedPositions> screened, Optional<Stacking> all, double factor) {
        Map<String, BitSet> outliers = new HashMap<>();
        Optional<Stacking> left = all;
        while (true) {
            List<Suspect> found = left.map(stacking -> worst(stacking, factor)).orElse(List.of());
            if (found.isEmpty()) {
                return outliers;
            }
            found.forEach(suspect -> outliers.computeIfAbsent(suspect.station, name -> new BitSet())
                    .set(suspect.session));
            left = left.orElseThrow()
                    .narrowedTo(screened.stream()
                            .map(station -> outliers.containsKey(station.station())
                                    ? station.marking(outliers.get(station.station())::get, PointStatus.OUTLIER)
                                    : station)
                            .toList());
        }
    }

    /** At most one in each session. */
    private static List<Suspect> worst(Stacking stacking, double factor) {
        double[][] leverages = stacking.frames().leverages(stacking.stack().newField());
        double[] variancesMm2 = stacking.variances().ofRowsMm2();
        double[] typicalMm2 = Variances.typicalMm2(variancesMm2);
        AtomicInteger done = new AtomicInteger();
        List<List<Suspect>> ofRows = IntStream.range(0, variancesMm2.length)
                .parallel()
                .mapToObj(row -> {
                    stacking.rules()
                            .progress()
                            .update("Looking for blunders", done.getAndIncrement(), variancesMm2.length);
                    // A blunder inflates its own station's variance, but not the network's median.
                    double leastMm2 = Math.min(variancesMm2[row], typicalMm2[row % LocalAxis.COUNT]);
                    return suspects(stacking, row, leverages[row], leastMm2, factor);
                })
                .toList();
        Map<Integer, Suspect> bySession = new HashMap<>();
        ofRows.stream()
                .flatMap(List::stream)
                .forEach(suspect -> bySession.merge(
                        suspect.session, suspect, BinaryOperator.maxBy(Comparator.comparingDouble(Suspect::size))));
        double largest =
                bySession.values().stream().mapToDouble(Suspect::size).max().orElse(0);
        return bySession.values().stream()
                .filter(suspect -> suspect.size >= LEAST_SHARE_OF_WORST * largest)
                .toList();
    }

    /** Each position is judged by how far it lies from where the session's other stations put it. */
    private static List<Suspect> suspects(
            Stacking stacking, int row, double[] leverages, double leastMm2, double factor) {
        Track track = stacking.stack().trackOf(row);
        double[] missesMm = new double[track.size()];
        double[] weights = new double[track.size()];
        for (int i = 0; i < missesMm.length; i++) {
            double redundancy = Math.max(LEAST_REDUNDANCY, 1 - leverages[i]);
            missesMm[i] = stacking.variances().residualsMm()[row][i] / redundancy;
            weights[i] = track.weights()[i] * redundancy / leastMm2;
        }
        return Outliers.in(stacking.adjustment().design(row), track.epochsMjd(), missesMm, weights, factor).stream()
                .mapToObj(i -> new Suspect(
                        track.station(), track.sessions()[i], Math.abs(missesMm[i]) * Math.sqrt(weights[i])))
                .toList();
    }
}
