package org.blr.sections;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.Interval;
import org.blr.base.support.Text;
import org.blr.findings.LocalAxis;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.report.chart.Axis;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Panel;
import org.blr.results.compare.Change;
import org.blr.results.compare.Comparison.Difference;
import org.blr.results.compare.PositionChanges;
import org.blr.results.compare.PositionChanges.OfAxis;
import org.blr.results.compare.Verdict;

/** How each station's east, north and up changed between solutions, in words, a table and a chart. */
public final class PositionChangeContent {
    private static final int MOST_NAMED = 4;

    private record Row(Difference difference, OfAxis own) {}

    record NetworkJson(
            String component,
            int stations,
            int improved,
            double sigmaRatio,
            Interval interval,
            double pValue,
            String verdict) {}

    private PositionChangeContent() {}

    /** Empty unless both solutions have positions, and they differ. */
    public static Optional<String> sentence(Difference difference) {
        return difference
                .positions()
                .filter(changes ->
                        changes.stations().stream().anyMatch(own -> own.change().verdict() != Verdict.IDENTICAL))
                .map(changes -> "From the positions, its stations' errors are "
                        + Stream.of(LocalAxis.values())
                                .map(axis -> {
                                    Change change = changes.network().get(axis.ordinal());
                                    return Text.fixed(change.ratio(), 2) + " times as large in " + axis.label() + " ("
                                            + words(change.verdict()) + ")";
                                })
                                .collect(Collectors.joining(", "))
                        + ". Of " + changes.stations().size() + " tests of one station and direction, "
                        + named(changes, Verdict.BETTER) + " and " + named(changes, Verdict.WORSE)
                        + "; chance alone gives one in twenty.");
    }

    /** The largest changes are named. */
    private static String named(PositionChanges changes, Verdict verdict) {
        List<String> names = changes.stations().stream()
                .filter(own -> own.change().verdict() == verdict)
                .sorted(Comparator.comparingDouble(
                        own -> -Math.abs(Math.log(own.change().ratio()))))
                .map(own -> own.station() + " " + own.axis().label())
                .toList();
        return names.size()
                + (names.size() == 1 ? " says " : " say ")
                + words(verdict)
                + (names.isEmpty() ? "" : " (" + Text.some(names, MOST_NAMED) + ")");
    }

    private static String words(Verdict verdict) {
        return verdict.id().replace('_', ' ');
    }

    /** Without rows where there are no positions. */
    public static Table table(List<Difference> differences) {
        List<Row> rows = differences.stream()
                .flatMap(difference -> difference.positions().stream()
                        .flatMap(changes -> changes.stations().stream())
                        .sorted(Comparator.comparingDouble(own -> own.change().ratio()))
                        .map(own -> new Row(difference, own)))
                .toList();
        return Table.of("station_errors", "Change in east, north and up, most improved first", rows)
                .text(
                        "solution",
                        differences.size() > 1 ? "Solution" : null,
                        row -> row.difference.other().title())
                .help("The one that is set against the first.")
                .text("station", "Station", row -> row.own.station())
                .help("Each has a row for each direction.")
                .text("component", "Direction", row -> row.own.axis().label())
                .help("At the station, on the ellipsoid.")
                .count("sessions", "Sessions", row -> row.own.sessions())
                .help("Those in which both solutions have its position.")
                .number("reference_sigma_mm", "Before [mm]", 2, row -> row.own.beforeMm())
                .help("Its error in the first solution.")
                .number("sigma_mm", "After [mm]", 2, row -> row.own.afterMm())
                .help("Its error in this solution.")
                .number("sigma_ratio", "Ratio", 3, row -> row.own.change().ratio())
                .help("After over before: under 1 is better.")
                .interval("sigma_ratio_", "", 3, row -> row.own.change().interval())
                .number("p_value", "p", 3, row -> row.own.change().pValue())
                .help(ComparisonContent.P_VALUE_HELP)
                .text("verdict", null, row -> row.own.change().verdict().id())
                .text(null, "Verdict", row -> words(row.own.change().verdict()))
                .help("At the 5 % level, so one test in twenty finds a change by chance.")
                .build(row -> Subject.station(row.own.station()));
    }

    /** For JSON: each direction over all stations. */
    static List<NetworkJson> network(Difference difference) {
        return difference.positions().stream()
                .flatMap(changes -> Stream.of(LocalAxis.values()).map(axis -> {
                    Change change = changes.network().get(axis.ordinal());
                    return new NetworkJson(
                            axis.label(),
                            change.count(),
                            change.improved(),
                            change.ratio(),
                            change.interval(),
                            change.pValue(),
                            change.verdict().id());
                }))
                .toList();
    }

    /** A panel for each direction; of a large network, with the stations that changed most. Empty without positions. */
    public static Optional<Chart> chart(List<Difference> differences) {
        List<String> stations = differences.stream()
                .flatMap(difference -> difference.positions().stream())
                .flatMap(changes -> changes.stations().stream())
                .sorted(Comparator.comparingDouble(
                        own -> -Math.abs(Math.log(own.change().ratio()))))
                .map(OfAxis::station)
                .distinct()
                .limit(StationContent.MOST_IN_CHART)
                .sorted()
                .toList();
        List<Panel> panels = Stream.of(LocalAxis.values())
                .map(axis -> Panel.of(
                                Axis.free(axis.title() + ", ratio"),
                                ComparisonContent.series(
                                        differences,
                                        difference -> difference.positions().stream()
                                                .flatMap(changes -> changes.stations().stream())
                                                .filter(own -> own.axis() == axis && stations.contains(own.station()))
                                                .map(own -> Dot.of(
                                                        stations.indexOf(own.station()),
                                                        own.change().ratio(),
                                                        own.change().interval(),
                                                        Subject.station(own.station())))))
                        .withLevel(1))
                .toList();
        return stations.isEmpty()
                ? Optional.empty()
                : Optional.of(Chart.stacked(
                        "position-change",
                        "Station errors over those of "
                                + differences.getFirst().reference().title() + ", with 95 % interval",
                        Axis.of(stations),
                        panels));
    }
}
