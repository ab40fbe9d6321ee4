package org.blr.analysis.faults;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.blr.numerics.Median;
import org.blr.results.Misfits;
import org.blr.results.Misfits.Misfit;
import org.blr.results.StationFindings;
import org.blr.results.StationRank;
import org.blr.results.positions.AlignedPositions;
import org.blr.results.positions.PositionAnalysis;
import org.blr.results.positions.ScreenedPositions;
import org.blr.results.series.BaselineSeries;
import org.blr.results.series.Motion;
import org.blr.results.series.PointStatus;
import org.blr.results.series.Repeatabilities;

/** Finds how far off each station was in each session. */
public final class MisfitSearch {

    private MisfitSearch() {}

    /** @param most how many of the worst stations are wanted */
    public static Misfits of(Repeatabilities table, StationFindings stations, int most) {
        List<StationRank> ranks = stations.ranks();
        boolean fromPositions =
                2 * ranks.stream().filter(StationRank::fromPositions).count() > ranks.size();
        Map<String, Supplier<List<Misfit>>> sources =
                fromPositions ? ofPositions(stations.positions().orElseThrow()) : ofLengths(table);
        return new Misfits(
                fromPositions,
                ranks.stream()
                        .map(StationRank::station)
                        .filter(sources::containsKey)
                        .limit(most)
                        .map(station -> new Misfits.OfStation(
                                station, sources.get(station).get()))
                        .toList());
    }

    private static Map<String, Supplier<List<Misfit>>> ofPositions(PositionAnalysis positions) {
        Map<String, Supplier<List<Misfit>>> sources = new HashMap<>();
        for (AlignedPositions aligned : positions.aligned()) {
            ScreenedPositions own = aligned.positions();
            sources.put(
                    own.station(),
                    () -> IntStream.range(0, own.size())
                            .filter(aligned::isShown)
                            .mapToObj(i ->
                                    misfit(own.session(i), aligned.distanceMm(i), aligned.weight(i), own.status(i)))
                            .toList());
        }
        return sources;
    }

    private static Map<String, Supplier<List<Misfit>>> ofLengths(Repeatabilities table) {
        Map<String, List<Motion>> byStation = new HashMap<>();
        for (Motion motion : table.motionsWithScatter().toList()) {
            motion.series()
                    .ends()
                    .forEach(station -> byStation
                            .computeIfAbsent(station, name -> new ArrayList<>())
                            .add(motion));
        }
        Map<String, Supplier<List<Misfit>>> sources = new HashMap<>();
        byStation.forEach((station, motions) -> sources.put(station, () -> medians(motions)));
        return sources;
    }

    /** A median, so that the fault of one other end does not show here as well. */
    private static List<Misfit> medians(List<Motion> motions) {
        SortedMap<Integer, List<Misfit>> bySession = new TreeMap<>();
        for (Motion motion : motions) {
            BaselineSeries series = motion.series();
            IntStream.range(0, series.size())
                    .filter(i -> AlignedPositions.isShown(series.status(i)))
                    .forEach(i -> bySession
                            .computeIfAbsent(series.session(i), session -> new ArrayList<>())
                            .add(misfit(
                                    series.session(i),
                                    Math.abs(motion.residualMm(i)),
                                    AlignedPositions.weightAt(
                                            series.sigmaMm(i) / motion.scatter().formalMm()),
                                    series.status(i))));
        }
        return bySession.values().stream()
                .map(lengths -> {
                    List<Misfit> used = lengths.stream()
                            .filter(length -> length.status() == PointStatus.USED)
                            .toList();
                    List<Misfit> counted = used.isEmpty() ? lengths : used;
                    return new Misfit(
                            counted.getFirst().session(),
                            Median.of(counted, Misfit::residualMm),
                            Median.of(counted, Misfit::sizeMm),
                            counted.getFirst().status());
                })
                .toList();
    }

    /** @param weight 1 at the usual formal error */
    private static Misfit misfit(int session, double residualMm, double weight, PointStatus status) {
        return new Misfit(session, residualMm, residualMm * Math.sqrt(Math.min(1, weight)), status);
    }
}
