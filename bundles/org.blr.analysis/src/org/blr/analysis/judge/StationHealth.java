package org.blr.analysis.judge;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.blr.analysis.positions.PositionScreen;
import org.blr.analysis.series.Reduction;
import org.blr.base.Progress;
import org.blr.model.rows.StationStatistics;
import org.blr.model.rows.StatisticsSeries;
import org.blr.model.study.Station;
import org.blr.numerics.Median;
import org.blr.results.SessionOffsets.PoorData;
import org.blr.results.VerdictLimits;
import org.blr.results.positions.ScreenedPositions;
import org.blr.results.series.BaselineSeries;
import org.blr.results.series.PointStatus;
import org.blr.results.series.Repeatabilities;

/** Poor or missing data widens a station's error bar, so the judge cannot see it. This looks at the data itself. */
final class StationHealth {
    private final Map<String, Station> stations = new HashMap<>();
    private final Map<String, Optional<StationStatistics>> usual = new ConcurrentHashMap<>();

    /** For each station, the sessions in which it has a usable length, and those in which it failed. */
    private final Map<String, BitSet> usable = new HashMap<>();

    private final SortedMap<String, BitSet> failed = new TreeMap<>();

    private final Map<String, BitSet> excluded = new HashMap<>();

    /** How many stations of each session have a usable length. */
    private final int[] working;

    StationHealth(Repeatabilities table) {
        working = new int[table.solution().getSessions().size()];
        for (Station station : table.solution().getStations()) {
            stations.put(station.getName(), station);
            usable.put(station.getName(), new BitSet());
            failed.put(station.getName(), new BitSet());
        }
        for (BaselineSeries series : table.series()) {
            series.ends().forEach(station -> addLengths(series, usable.get(station), failed.get(station)));
        }
        usable.forEach((station, sessions) -> {
            failed.get(station).andNot(sessions);
            sessions.stream().forEach(session -> working[session]++);
        });
        addPositions(table);
    }

    private static void addLengths(BaselineSeries series, BitSet usable, BitSet vague) {
        for (int i = 0; i < series.size(); i++) {
            if (series.isUsed(i) || series.status(i) == PointStatus.OUTLIER) {
                usable.set(series.session(i));
            } else if (series.status(i) == PointStatus.SIGMA_TOO_LARGE) {
                vague.set(series.session(i));
            }
        }
    }

    /** A station has failed too if its position's sigma passes the ceiling, or if it has no length where others have. */
    private void addPositions(Repeatabilities table) {
        Reduction choices = new Reduction(table.solution(), table.decisions(), Progress.NONE);
        Map<Integer, List<String>> vague = new HashMap<>();
        for (ScreenedPositions own : PositionScreen.of(table)) {
            for (int i = 0; i < own.size(); i++) {
                int session = own.session(i);
                if (own.status(i) == PointStatus.SIGMA_TOO_LARGE) {
                    vague.computeIfAbsent(session, key -> new ArrayList<>()).add(own.station());
                } else if (own.status(i) == PointStatus.EXCLUDED) {
                    excluded.computeIfAbsent(own.station(), name -> new BitSet())
                            .set(session);
                } else if (own.status(i) == PointStatus.NO_LENGTH
                        && working[session] > 0
                        && !choices.excludes(own.station(), session)) {
                    failed.get(own.station()).set(session);
                }
            }
        }
        // Where most positions are vague, it is their datum that is loose.
        vague.forEach((session, names) -> names.stream()
                .filter(name -> 2 * names.size() < working[session])
                .forEach(name -> failed.get(name).set(session)));
    }

    /** In order of name. */
    List<String> failedIn(int session) {
        return failed.keySet().stream()
                .filter(station -> failed.get(station).get(session))
                .toList();
    }

    IntStream sessionsExcluded(String station) {
        return excluded.getOrDefault(station, new BitSet()).stream();
    }

    /** Those in which the station failed while others did not. */
    IntStream sessionsFailed(String station) {
        return failed.get(station).stream().filter(session -> working[session] > 0);
    }

    Optional<StationStatistics> statistics(String station, int session) {
        return series(station).flatMap(all -> all.in(session));
    }

    Optional<StationStatistics> usual(String station) {
        return usual.computeIfAbsent(station, name -> series(name).flatMap(StatisticsSeries::usual));
    }

    private Optional<StatisticsSeries> series(String station) {
        return Optional.ofNullable(stations.get(station).getStatistics());
    }

    /** A short session gives every station few observations, so each is set against the session's other stations too. */
    Optional<PoorData> poorData(String station, int session, Set<String> all) {
        List<PoorData> others = all.stream()
                .filter(other -> !other.equals(station))
                .flatMap(other -> overUsual(other, session).stream())
                .toList();
        return overUsual(station, session)
                .map(own -> new PoorData(
                        own.observationsRatio() / Median.of(others, PoorData::observationsRatio),
                        own.delayRatio() / Math.max(1, Median.of(others, PoorData::delayRatio))))
                .filter(ratios -> ratios.observationsRatio() < VerdictLimits.POOR_OBSERVATIONS
                        || ratios.delayRatio() > VerdictLimits.POOR_DELAY);
    }

    private Optional<PoorData> overUsual(String station, int session) {
        return usual(station)
                .filter(usually -> usually.observations() > 0 && usually.delayWrmsPs() > 0)
                .flatMap(usually -> statistics(station, session)
                        .map(now -> new PoorData(
                                (double) now.observations() / usually.observations(),
                                now.delayWrmsPs() / usually.delayWrmsPs())));
    }
}
