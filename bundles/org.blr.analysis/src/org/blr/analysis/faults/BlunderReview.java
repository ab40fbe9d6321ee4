package org.blr.analysis.faults;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.analysis.positions.BlunderSearch;
import org.blr.analysis.positions.Lazy;
import org.blr.analysis.series.Motions;
import org.blr.model.rows.LengthSeries;
import org.blr.model.rows.StatisticsSeries;
import org.blr.model.study.Station;
import org.blr.results.Blunder;
import org.blr.results.Blunders;
import org.blr.results.SessionOffsets;
import org.blr.results.series.BaselineSeries;
import org.blr.results.series.Measured;
import org.blr.results.series.Motion;
import org.blr.results.series.PointStatus;
import org.blr.results.series.Repeatabilities;

/** Reads the blunders, and the offsets of any session, from the table that the search has left. */
public final class BlunderReview {
    /** A station with one length in a session cannot be told from the other end. */
    private static final int LEAST_LENGTHS = 2;

    /** With fewer degrees of freedom, only a length that is off by metres would fail the test. */
    private static final int LEAST_FREEDOM = 3;

    /** A rate that is carried so far that it widens a length's error by this much is spoilt by any slow wander. */
    private static final double MOST_WIDENING = 5;

    /** No wander explains a residual of this many errors. */
    private static final double GROSS = 10;

    private record Outlier(BaselineSeries series, double square, boolean leftOut) {}

    private final Repeatabilities table;
    private final BlunderSearch search;
    private final IntFunction<Map<String, List<Measured>>> positionOffsetsMm;
    private final Map<LengthSeries, Motion> motions = new IdentityHashMap<>();
    private final Map<BaselineSeries, IntFunction<Optional<Measured>>> residualsMm = new ConcurrentHashMap<>();
    private final Lazy<List<List<BaselineSeries>>> seriesOfSessions = new Lazy<>(this::seriesOfSessions);

    public BlunderReview(Repeatabilities table, BlunderSearch search) {
        this.table = table;
        this.search = search;
        positionOffsetsMm = search.offsetsMm();
        search.table()
                .motionsWithScatter()
                .forEach(motion -> motions.put(motion.series().lengths(), motion));
        // A baseline that the search has left too short for the table still tells how far off its blunders are.
        for (int k = 0; k < table.series().size(); k++) {
            BaselineSeries left = search.table().series().get(k);
            if (left != table.series().get(k) && !motions.containsKey(left.lengths())) {
                table.motionOf(left)
                        .filter(motion -> motion.scatter().wrmsMm() > 0)
                        .ifPresent(motion -> motions.put(left.lengths(), motion));
            }
        }
    }

    /** The baseline's motion without the blunders; empty if that leaves it too few sessions. */
    Optional<Motion> motionWithout(BaselineSeries series) {
        return Optional.ofNullable(motions.get(series.lengths()));
    }

    public Blunders blunders() {
        Map<Integer, List<Outlier>> bySession = new TreeMap<>();
        List<BaselineSeries> all = search.table().series();
        for (int k = 0; k < all.size(); k++) {
            BaselineSeries series = all.get(k);
            for (int i = 0; i < series.size(); i++) {
                if (series.status(i) == PointStatus.OUTLIER) {
                    Motion motion = motions.get(series.lengths());
                    bySession
                            .computeIfAbsent(series.session(i), session -> new ArrayList<>())
                            .add(new Outlier(
                                    series,
                                    motion == null ? 0 : Math.pow(motion.normalisedResidual(i), 2),
                                    !table.series().get(k).isUsed(i)));
                }
            }
        }
        Map<String, BitSet> kept = bySession.isEmpty() ? Map.of() : sessionsKept();
        List<Blunder> blunders = new ArrayList<>();
        bySession.forEach((session, outliers) -> blunders.addAll(in(session, outliers, kept)));
        blunders.sort(Comparator.comparingDouble(Blunder::squares).reversed());
        long lengths = bySession.values().stream()
                .flatMap(List::stream)
                .filter(one -> !one.leftOut)
                .count();
        return new Blunders(
                search.table(),
                search.positions().map(Function.identity()),
                List.copyOf(blunders),
                (int) lengths,
                session -> offsets(session, blunders));
    }

    /** For each station, the sessions in which one of its lengths is no outlier. */
    private Map<String, BitSet> sessionsKept() {
        Map<String, BitSet> kept = new HashMap<>();
        for (BaselineSeries series : search.table().series()) {
            BitSet first = kept.computeIfAbsent(series.station1(), name -> new BitSet());
            BitSet second = kept.computeIfAbsent(series.station2(), name -> new BitSet());
            for (int i : series.used()) {
                first.set(series.session(i));
                second.set(series.session(i));
            }
        }
        return kept;
    }

    private static List<Blunder> in(int session, List<Outlier> outliers, Map<String, BitSet> kept) {
        Map<String, List<Outlier>> byStation = new TreeMap<>();
        for (Outlier outlier : outliers) {
            outlier.series
                    .ends()
                    .filter(station -> !kept.get(station).get(session))
                    .forEach(station -> byStation
                            .computeIfAbsent(station, name -> new ArrayList<>())
                            .add(outlier));
        }
        byStation.values().removeIf(own -> own.size() < LEAST_LENGTHS);
        List<Blunder> blunders = new ArrayList<>();
        byStation.forEach((station, own) -> blunders.add(new Blunder(
                session,
                station,
                true,
                own.size(),
                own.stream().mapToDouble(Outlier::square).sum(),
                own.stream().allMatch(Outlier::leftOut))));
        outliers.stream()
                .filter(one -> byStation.keySet().stream().noneMatch(one.series::has))
                .forEach(one ->
                        blunders.add(new Blunder(session, one.series.name(), false, 1, one.square, one.leftOut)));
        return blunders;
    }

    private List<List<BaselineSeries>> seriesOfSessions() {
        List<List<BaselineSeries>> bySession = Stream.<List<BaselineSeries>>generate(ArrayList::new)
                .limit(table.solution().getSessions().size())
                .toList();
        for (BaselineSeries series : search.table().series()) {
            for (int i = 0; i < series.size(); i++) {
                bySession.get(series.session(i)).add(series);
            }
        }
        return bySession;
    }

    private SessionOffsets offsets(int session, List<Blunder> blunders) {
        List<SessionOffsets.OfLength> lengths = new ArrayList<>();
        Set<String> ends = new HashSet<>();
        for (BaselineSeries series : seriesOfSessions.get().get(session)) {
            lengths.add(length(series, series.indexOf(session).orElseThrow()));
            series.ends().forEach(ends::add);
        }
        Map<String, List<Measured>> offsetsMm = positionOffsetsMm.apply(session);
        Set<String> off = blunders.stream()
                .filter(blunder -> blunder.session() == session && blunder.isStation())
                .map(Blunder::name)
                .filter(name -> lengths.stream()
                        .anyMatch(
                                length -> length.has(name) && length.standing() == SessionOffsets.Standing.STANDS_OUT))
                .collect(Collectors.toSet());
        List<SessionOffsets.OfStation> stations = table.solution().getStations().stream()
                .filter(station -> ends.contains(station.getName()))
                .sorted(Comparator.comparing(Station::getName))
                .map(station -> {
                    String name = station.getName();
                    boolean passed = lengths.stream()
                            .anyMatch(
                                    length -> length.has(name) && length.standing() == SessionOffsets.Standing.NORMAL);
                    Optional<StatisticsSeries> statistics = Optional.ofNullable(station.getStatistics());
                    return new SessionOffsets.OfStation(
                            name,
                            standing(off.contains(name), passed),
                            Optional.ofNullable(offsetsMm.get(name)),
                            statistics.flatMap(all -> all.in(session)),
                            statistics.flatMap(StatisticsSeries::usual));
                })
                .toList();
        return SessionChecking.sharpened(
                new SessionOffsets(table.session(session), stations, List.copyOf(lengths)),
                search.positions().map(Function.identity()));
    }

    private static SessionOffsets.Standing standing(boolean failed, boolean passed) {
        if (failed) {
            return SessionOffsets.Standing.STANDS_OUT;
        }
        return passed ? SessionOffsets.Standing.NORMAL : SessionOffsets.Standing.UNTESTED;
    }

    private SessionOffsets.OfLength length(BaselineSeries series, int index) {
        Optional<Motion> motion = motionWithout(series);
        Optional<Measured> residualMm = motion.flatMap(own -> residualsMm
                .computeIfAbsent(series, key -> Motions.predictionResidualsMm(own))
                .apply(index));
        boolean passed = series.isUsed(index)
                && residualMm.isPresent()
                && motion.orElseThrow().scatter().degreesOfFreedom() >= LEAST_FREEDOM;
        boolean outOfReach = residualMm
                .filter(mm -> mm.sigma()
                        > MOST_WIDENING
                                * series.sigmaMm(index)
                                * Math.max(1, motion.orElseThrow().scatter().nrms()))
                .filter(mm -> Math.abs(mm.value()) < GROSS * mm.sigma())
                .isPresent();
        return new SessionOffsets.OfLength(
                series.station1(),
                series.station2(),
                series.status(index),
                outOfReach
                        ? SessionOffsets.Standing.UNTESTED
                        : standing(series.status(index) == PointStatus.OUTLIER, passed),
                residualMm);
    }
}
