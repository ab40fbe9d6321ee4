package org.blr.analysis.groups;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.analysis.series.WeightedMean;
import org.blr.findings.LocalAxis;
import org.blr.model.study.Grouping;
import org.blr.results.Blunders;
import org.blr.results.groups.Group;
import org.blr.results.offsets.GroupOffsets;
import org.blr.results.offsets.StationOffset;
import org.blr.results.positions.AlignedPositions;
import org.blr.results.positions.ScreenedPositions;
import org.blr.results.series.Measured;
import org.blr.results.series.Repeatabilities;

/** Finds the stations whose mean position differs between types of session, or between analysis centres. */
public final class GroupOffsetting {
    private static final int LEAST_SESSIONS = 10;

    /** Farther from the time that two groups share, a station's own wander would pass for their offset. */
    private static final double MARGIN_DAYS = 180;

    /** Residuals may be zero to the last digit of the files. */
    private static final double LEAST_ERROR_MM = 0.1;

    /** A group goes with its commonest type or centre, if under this share of the other group has it. */
    private static final double RARE = 0.1;

    private GroupOffsetting() {}

    /** For each pair of types or centres that share a station. Years do not overlap, and so have none. */
    public static List<GroupOffsets> of(Blunders blunders, Grouping by) {
        if (by != Grouping.TYPE && by != Grouping.CENTRE
                || blunders.positionsWithout().isEmpty()) {
            return List.of();
        }
        Repeatabilities table = blunders.without();
        SortedMap<String, BitSet> members = GroupAnalysis.members(table, by);
        members.remove(Group.UNLISTED);
        Grouping other = by == Grouping.TYPE ? Grouping.CENTRE : Grouping.TYPE;
        List<GroupOffsets> pairs = new ArrayList<>();
        members.forEach((group, own) -> members.headMap(group).forEach((against, others) -> {
            List<StationOffset> stations = blunders.positionsWithout().orElseThrow().aligned().stream()
                    .flatMap(station -> between(station, own, others).stream())
                    .sorted(StationOffset.ORDER)
                    .toList();
            Optional<GroupOffsets.Pair> alongWith = distinctive(names(table, own, other), names(table, others, other))
                    .flatMap(one -> distinctive(names(table, others, other), names(table, own, other))
                            .map(another -> new GroupOffsets.Pair(one, another)));
            if (!stations.isEmpty()) {
                pairs.add(new GroupOffsets(group, against, stations, alongWith));
            }
        }));
        return List.copyOf(pairs);
    }

    private static List<String> names(Repeatabilities table, BitSet sessions, Grouping by) {
        return sessions.stream()
                .mapToObj(session -> GroupAnalysis.nameOf(table.session(session), by))
                .toList();
    }

    private static Optional<String> distinctive(List<String> own, List<String> others) {
        return own.stream()
                .distinct()
                .max(Comparator.comparingInt(name -> Collections.frequency(own, name)))
                .filter(name ->
                        !name.equals(Group.UNLISTED) && Collections.frequency(others, name) < RARE * others.size());
    }

    private static Optional<StationOffset> between(AlignedPositions station, BitSet group, BitSet against) {
        int[] all = indices(station, group);
        int[] allOthers = indices(station, against);
        int[] own = near(station, all, allOthers);
        int[] others = near(station, allOthers, all);
        if (own.length < LEAST_SESSIONS || others.length < LEAST_SESSIONS) {
            return Optional.empty();
        }
        return Optional.of(new StationOffset(
                station.positions().station(),
                own.length + others.length,
                Stream.of(LocalAxis.values())
                        .map(axis -> {
                            Measured one = meanMm(station, axis, own);
                            Measured other = meanMm(station, axis, others);
                            return new Measured(
                                    one.value() - other.value(),
                                    Math.max(LEAST_ERROR_MM, Math.hypot(one.sigma(), other.sigma())));
                        })
                        .toList()));
    }

    private static int[] indices(AlignedPositions station, BitSet sessions) {
        return IntStream.range(0, station.positions().size())
                .filter(i -> station.isAdjusted(i)
                        && sessions.get(station.positions().session(i)))
                .toArray();
    }

    /** Those of the positions that lie in or near the time of the others. None, unless the two overlap. */
    private static int[] near(AlignedPositions station, int[] own, int[] others) {
        if (own.length == 0
                || others.length == 0
                || own[0] > others[others.length - 1]
                || others[0] > own[own.length - 1]) {
            return new int[0];
        }
        ScreenedPositions positions = station.positions();
        return Arrays.stream(own)
                .filter(i -> positions.epochMjd(i) >= positions.epochMjd(others[0]) - MARGIN_DAYS
                        && positions.epochMjd(i) <= positions.epochMjd(others[others.length - 1]) + MARGIN_DAYS)
                .toArray();
    }

    private static Measured meanMm(AlignedPositions station, LocalAxis axis, int[] indices) {
        return WeightedMean.of(
                Arrays.stream(indices)
                        .mapToDouble(i -> station.residualMm(axis, i))
                        .toArray(),
                Arrays.stream(indices).mapToDouble(station::weight).toArray());
    }
}
