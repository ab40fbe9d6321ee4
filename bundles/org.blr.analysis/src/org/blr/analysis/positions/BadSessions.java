package org.blr.analysis.positions;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.blr.analysis.series.SharedOutliers;
import org.blr.base.Progress;
import org.blr.model.study.Settings;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;
import org.blr.results.positions.ScreenedPositions;
import org.blr.results.series.BaselineSeries;
import org.blr.results.series.PointStatus;

/**
 * Drops a station's bad session whole. A station that is off in one direction spoils only the baselines along it, but
 * its other lengths of that session come from the same wrong position.
 */
public record BadSessions(Solution solution, Study decisions, Progress progress) implements SharedOutliers {
    /** Fewer outliers may be the fault of their other ends. */
    private static final int LEAST_OUTLIERS = 2;

    /** Marks the lengths of the positions that are off, then each baseline's own outliers, then what those give away. */
    @Override
    public List<BaselineSeries> withoutOutliers(
            List<BaselineSeries> series, boolean linear, UnaryOperator<BaselineSeries> ownSearch) {
        Settings settings = decisions.getSettings();
        List<ScreenedPositions> screened = PositionScreen.of(solution, decisions, series);
        Optional<Stacking> all =
                Stacking.aligned(screened, solution.getSessions().size(), settings, linear, progress);
        return without(series, PositionOutliers.in(screened, all, settings.getOutlierFactor()), ownSearch);
    }

    static List<BaselineSeries> without(
            List<BaselineSeries> series, PositionOutliers.Found positions, UnaryOperator<BaselineSeries> ownSearch) {
        List<BaselineSeries> searched = without(series, positions.sessions());
        return withoutRest(searched, searched.parallelStream().map(ownSearch).toList());
    }

    /** Marks the rest of a station's lengths in a session where most were outliers. This needs no positions. */
    private static List<BaselineSeries> withoutRest(List<BaselineSeries> searched, List<BaselineSeries> cleaned) {
        Map<Integer, List<Length>> bySession = new HashMap<>();
        Map<String, BitSet> suspects = suspects(searched, cleaned);
        BitSet none = new BitSet();
        for (int baseline = 0; baseline < searched.size() && !suspects.isEmpty(); baseline++) {
            BaselineSeries one = cleaned.get(baseline);
            BitSet first = suspects.getOrDefault(one.station1(), none);
            BitSet second = suspects.getOrDefault(one.station2(), none);
            for (int i : first == none && second == none
                    ? new int[0]
                    : searched.get(baseline).used()) {
                if (first.get(one.session(i)) || second.get(one.session(i))) {
                    bySession
                            .computeIfAbsent(one.session(i), session -> new ArrayList<>())
                            .add(new Length(one.station1(), one.station2(), !one.isUsed(i)));
                }
            }
        }
        Map<String, BitSet> bad = new HashMap<>();
        bySession.forEach((session, lengths) -> culprits(lengths)
                .forEach(station ->
                        bad.computeIfAbsent(station, name -> new BitSet()).set(session)));
        return without(cleaned, bad);
    }

    private record Length(String station1, String station2, boolean outlier) {}

    /** The sessions in which each station has outliers enough to be a culprit. */
    private static Map<String, BitSet> suspects(List<BaselineSeries> searched, List<BaselineSeries> cleaned) {
        Map<String, Map<Integer, Integer>> counts = new HashMap<>();
        Map<String, BitSet> suspects = new HashMap<>();
        for (int baseline = 0; baseline < searched.size(); baseline++) {
            BaselineSeries one = cleaned.get(baseline);
            for (int i : one == searched.get(baseline)
                    ? new int[0]
                    : searched.get(baseline).used()) {
                for (String station :
                        one.isUsed(i) ? List.<String>of() : one.ends().toList()) {
                    if (counts.computeIfAbsent(station, name -> new HashMap<>()).merge(one.session(i), 1, Integer::sum)
                            >= LEAST_OUTLIERS) {
                        suspects.computeIfAbsent(station, name -> new BitSet()).set(one.session(i));
                    }
                }
            }
        }
        return suspects;
    }

    /** The clearest goes first, and takes its lengths along, so that they count against no other station. */
    private static List<String> culprits(List<Length> lengths) {
        List<String> culprits = new ArrayList<>();
        for (Optional<String> next = clearest(lengths); next.isPresent(); next = clearest(lengths)) {
            String station = next.orElseThrow();
            culprits.add(station);
            lengths.removeIf(length -> length.station1.equals(station) || length.station2.equals(station));
        }
        return culprits;
    }

    private static Optional<String> clearest(List<Length> lengths) {
        SortedMap<String, IntSummaryStatistics> byStation = new TreeMap<>();
        for (Length length : lengths) {
            Stream.of(length.station1, length.station2)
                    .forEach(station -> byStation
                            .computeIfAbsent(station, name -> new IntSummaryStatistics())
                            .accept(length.outlier ? 1 : 0));
        }
        return byStation.keySet().stream()
                .filter(station -> byStation.get(station).getSum() >= LEAST_OUTLIERS
                        && byStation.get(station).getAverage() > 0.5)
                .max(Comparator.comparingDouble(
                        station -> byStation.get(station).getAverage()));
    }

    private static List<BaselineSeries> without(List<BaselineSeries> series, Map<String, BitSet> sessionsOfStations) {
        BitSet none = new BitSet();
        return sessionsOfStations.isEmpty()
                ? series
                : series.stream()
                        .map(one -> {
                            BitSet first = sessionsOfStations.getOrDefault(one.station1(), none);
                            BitSet second = sessionsOfStations.getOrDefault(one.station2(), none);
                            return first.isEmpty() && second.isEmpty()
                                    ? one
                                    : one.marking(
                                            i -> first.get(one.session(i)) || second.get(one.session(i)),
                                            PointStatus.OUTLIER);
                        })
                        .toList();
    }
}
