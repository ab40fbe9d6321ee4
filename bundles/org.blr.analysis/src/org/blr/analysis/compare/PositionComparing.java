package org.blr.analysis.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.analysis.positions.AdjustedPositions;
import org.blr.analysis.positions.PositionScreen;
import org.blr.analysis.series.SessionGroups;
import org.blr.base.Progress;
import org.blr.findings.LocalAxis;
import org.blr.results.compare.Change;
import org.blr.results.compare.PositionChanges;
import org.blr.results.compare.PositionChanges.OfAxis;
import org.blr.results.positions.PositionErrors;
import org.blr.results.positions.ScreenedPositions;
import org.blr.results.series.PointStatus;
import org.blr.results.series.Repeatabilities;

/** Tests the change of each station's errors, on the positions that two solutions both have. */
final class PositionComparing {

    private PositionComparing() {}

    /**
     * Empty unless both have enough positions in common.
     *
     * @param counterparts for each session of the other, the reference's session, or -1
     */
    static Optional<PositionChanges> of(
            Repeatabilities reference,
            Repeatabilities other,
            int[] counterparts,
            SessionGroups groups,
            SessionGroups otherGroups,
            Progress progress) {
        if (groups.count() == 0) {
            return Optional.empty();
        }
        List<ScreenedPositions> before = PositionScreen.of(reference);
        List<ScreenedPositions> after = PositionScreen.of(other);
        IntUnaryOperator counterpart = session -> counterparts[session];
        return AdjustedPositions.of(
                        reference, sharedWith(before, IntUnaryOperator.identity(), used(after, counterpart)), progress)
                .flatMap(first -> AdjustedPositions.of(
                                other,
                                sharedWith(after, counterpart, used(before, IntUnaryOperator.identity())),
                                progress)
                        .map(second -> between(first, second, groups, otherGroups)))
                .filter(changes -> !changes.stations().isEmpty());
    }

    /** By station, the reference's sessions in which it has a position. */
    private static Map<String, BitSet> used(List<ScreenedPositions> stations, IntUnaryOperator counterpart) {
        Map<String, BitSet> used = new HashMap<>();
        for (ScreenedPositions station : stations) {
            BitSet sessions = new BitSet();
            IntStream.range(0, station.size())
                    .filter(station::isUsed)
                    .map(station::session)
                    .map(counterpart)
                    .filter(session -> session >= 0)
                    .forEach(sessions::set);
            used.put(station.station(), sessions);
        }
        return used;
    }

    private static List<ScreenedPositions> sharedWith(
            List<ScreenedPositions> stations, IntUnaryOperator counterpart, Map<String, BitSet> others) {
        return stations.stream()
                .map(station -> {
                    BitSet shared = others.getOrDefault(station.station(), new BitSet());
                    return station.marking(
                            session ->
                                    counterpart.applyAsInt(session) < 0 || !shared.get(counterpart.applyAsInt(session)),
                            PointStatus.NOT_SHARED);
                })
                .toList();
    }

    private static PositionChanges between(
            AdjustedPositions first, AdjustedPositions second, SessionGroups groups, SessionGroups otherGroups) {
        List<ChangeSum> network = Stream.generate(() -> new ChangeSum(groups.areEnough() ? groups.count() : 0))
                .limit(LocalAxis.COUNT)
                .toList();
        List<OfAxis> stations = new ArrayList<>();
        for (PositionErrors before : first.errors()) {
            PositionErrors after = second.errorsOf(before.station()).orElseThrow();
            for (LocalAxis axis : before.total().isDetermined() ? LocalAxis.values() : new LocalAxis[0]) {
                double beforeMm = before.sigma(axis).valueMm();
                double afterMm = after.sigma(axis).valueMm();
                double logRatio = Math.log(afterMm / beforeMm);
                double[] without = first.sigmaWithoutEachMm(before.station(), axis, groups);
                double[] otherWithout = second.sigmaWithoutEachMm(before.station(), axis, otherGroups);
                double[] logRatios = new double[groups.count()];
                Arrays.setAll(logRatios, group -> Math.log(otherWithout[group] / without[group]));
                network.get(axis.ordinal())
                        .add(
                                logRatio,
                                Arrays.stream(logRatios)
                                        .map(value -> Double.isNaN(value) ? logRatio : value)
                                        .toArray());
                stations.add(new OfAxis(
                        before.station(), axis, before.sessions(), beforeMm, afterMm, alone(logRatio, logRatios)));
            }
        }
        return new PositionChanges(network.stream().map(ChangeSum::toChange).toList(), List.copyOf(stations));
    }

    /** Only the groups in which the station observed are degrees of freedom for its own test. */
    private static Change alone(double logRatio, double[] withoutEach) {
        double[] own = Arrays.stream(withoutEach).filter(Double::isFinite).toArray();
        ChangeSum sum = new ChangeSum(own.length >= SessionGroups.LEAST ? own.length : 0);
        sum.add(logRatio, own);
        return sum.toChange();
    }
}
