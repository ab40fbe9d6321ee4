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
import org.blr.numerics.Holm;
import org.blr.numerics.Jackknife;
import org.blr.numerics.Median;
import org.blr.results.compare.Change;
import org.blr.results.compare.PositionChanges;
import org.blr.results.compare.PositionChanges.OfAxis;
import org.blr.results.positions.PositionErrors;
import org.blr.results.positions.ScreenedPositions;
import org.blr.results.series.PointStatus;
import org.blr.results.series.Repeatabilities;

/** Tests the change of each station's errors, on the positions that two solutions both have. */
final class PositionComparing {

    /** @param withoutEach the log ratio without each group in which the station observed */
    private record Trial(OfAxis own, double[] withoutEach) {
        boolean isTested() {
            return !Double.isNaN(own.change().pValue());
        }

        /** The error of the log ratio, as if it came from one session. */
        double unitError() {
            return new Jackknife(withoutEach.length).standardError(withoutEach, value -> value)
                    * Math.sqrt(own.sessions());
        }

        double pValue(double leastUnitError) {
            double error = Math.max(unitError(), leastUnitError) / Math.sqrt(own.sessions());
            return error > 0
                    ? Math.max(
                            own.change().pValue(),
                            Jackknife.pValue(own.change().size() / error, withoutEach.length - 1))
                    : own.change().pValue();
        }
    }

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
        List<Trial> stations = new ArrayList<>();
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
                double[] own = Arrays.stream(logRatios).filter(Double::isFinite).toArray();
                stations.add(new Trial(
                        new OfAxis(before.station(), axis, before.sessions(), beforeMm, afterMm, alone(logRatio, own)),
                        own));
            }
        }
        List<Change> ofNetwork = network.stream().map(ChangeSum::toChange).toList();
        // The two sets of tests are read together, so each gets half of the level.
        Holm directions = new Holm(ofNetwork.stream().mapToDouble(Change::pValue)).amongSets(2);

        return new PositionChanges(
                ofNetwork.stream().map(change -> change.among(directions)).toList(), corrected(stations));
    }
    /** The smallest of many p-values tends to be one whose error came out too low, so none counts as under the median. */
    private static List<OfAxis> corrected(List<Trial> trials) {
        double[] errors = trials.stream()
                .filter(Trial::isTested)
                .mapToDouble(Trial::unitError)
                .toArray();
        double usual = errors.length == 0 ? 0 : Median.of(errors);
        double[] pValues = trials.stream()
                .mapToDouble(trial -> trial.isTested() ? trial.pValue(usual) : Double.NaN)
                .toArray();
        Holm all = new Holm(Arrays.stream(pValues)).amongSets(2);
        return IntStream.range(0, pValues.length)
                .mapToObj(k -> {
                    OfAxis own = trials.get(k).own();
                    return new OfAxis(
                            own.station(),
                            own.axis(),
                            own.sessions(),
                            own.beforeMm(),
                            own.afterMm(),
                            own.change().corrected(all.corrected(pValues[k])));
                })
                .toList();
    }

    /** Only the groups in which the station observed are degrees of freedom for its own test. */
    private static Change alone(double logRatio, double[] own) {
        ChangeSum sum = new ChangeSum(own.length >= SessionGroups.LEAST ? own.length : 0);
        sum.add(logRatio, own);
        return sum.toChange();
    }
}
