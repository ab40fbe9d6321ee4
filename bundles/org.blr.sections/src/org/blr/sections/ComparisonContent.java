package org.blr.sections;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.report.chart.Axis;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Ink;
import org.blr.report.chart.Mark;
import org.blr.report.chart.Series;
import org.blr.results.Analysis;
import org.blr.results.compare.Change;
import org.blr.results.compare.Comparison;
import org.blr.results.compare.Comparison.Difference;
import org.blr.results.series.PointStatus;
import org.blr.results.series.Repeatability;

/** Where solutions differ, as tables and charts. */
public final class ComparisonContent {
    static final String P_VALUE_HELP =
            "How often chance alone would give so large a change, by the paired jackknife over sessions.";

    private record Pair(Difference difference, Repeatability before, Repeatability after) {}

    private record StationChange(Difference difference, String station, Change change) {}

    private ComparisonContent() {}

    private static List<Pair> pairs(Difference difference) {
        List<Repeatability> before = difference.reference().table().rows();
        return IntStream.range(0, before.size())
                .mapToObj(i -> new Pair(
                        difference,
                        before.get(i),
                        difference.other().table().rows().get(i)))
                .toList();
    }

    public static Table baselines(List<Difference> differences) {
        return Table.of(
                        "baselines",
                        "Change of each baseline",
                        differences.stream()
                                .flatMap(difference -> pairs(difference).stream())
                                .toList())
                .text(
                        "solution",
                        differences.size() > 1 ? "Solution" : null,
                        pair -> pair.difference().other().title())
                .help("The one that is set against the first.")
                .text("name", "Baseline", pair -> pair.before().name())
                .help("Those that all solutions have.")
                .count(
                        "sessions",
                        "Sessions",
                        pair -> pair.before().scatter().sessions() == 0
                                ? null
                                : pair.before().scatter().sessions())
                .help("Those in which all solutions have it.")
                .number("length_m", "Length [m]", 0, pair -> pair.before().lengthMm() / 1000)
                .help("In the first solution.")
                .number(
                        "reference_wrms_mm",
                        "Before [mm]",
                        3,
                        pair -> pair.before().wrmsMm())
                .help("Its WRMS in the first solution.")
                .number("wrms_mm", "After [mm]", 3, pair -> pair.after().wrmsMm())
                .help("Its WRMS in this solution.")
                .number(
                        "change_mm",
                        "Change [mm]",
                        3,
                        pair -> pair.after().wrmsMm() - pair.before().wrmsMm())
                .help("After less before: under 0 is better.")
                .number(
                        "wrms_ratio",
                        "Ratio",
                        3,
                        pair -> pair.after().wrmsMm() / pair.before().wrmsMm())
                .help("After over before: under 1 is better.")
                .build(pair -> Subject.baseline(pair.before().name()));
    }

    private static List<StationChange> stationChanges(Difference difference) {
        return difference.stations().entrySet().stream()
                .map(entry -> new StationChange(difference, entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparingDouble(station -> station.change().ratio()))
                .toList();
    }

    public static Table stations(List<Difference> differences) {
        return Table.of(
                        "stations",
                        "Change of each station, most improved first",
                        differences.stream()
                                .flatMap(difference -> stationChanges(difference).stream())
                                .toList())
                .text(
                        "solution",
                        differences.size() > 1 ? "Solution" : null,
                        station -> station.difference().other().title())
                .help("The one that is set against the first.")
                .text("station", "Station", StationChange::station)
                .help("Judged by its baselines.")
                .count("baselines", "Baselines", station -> station.change().count())
                .help("Its baselines that all solutions have.")
                .count("improved", "Improved", station -> station.change().improved())
                .help("How many of them have a smaller WRMS.")
                .number(
                        "wrms_ratio",
                        "WRMS ratio",
                        3,
                        station -> station.change().ratio())
                .help("The geometric mean of its baselines' WRMS, after over before.")
                .interval("wrms_ratio_", "", 3, station -> station.change().interval())
                .number("p_value", "p", 3, station -> station.change().pValue())
                .help(P_VALUE_HELP)
                .build(station -> Subject.station(station.station()));
    }

    /** What matching the solutions left out of each. */
    public static Table matched(Comparison comparison) {
        return Table.of("matched", "Lengths that all solutions have", comparison.analyses())
                .text("solution", "Solution", Analysis::title)
                .help("In the order given.")
                .count("lengths_read", "Read", analysis -> analysis.tally().lengthsRead())
                .help("The lengths in its files.")
                .count("lengths_used", "Used", analysis -> analysis.tally().lengthsUsed())
                .help("The lengths that count in the comparison.")
                .count(
                        "lengths_not_shared",
                        "Not in all",
                        analysis -> analysis.tally().leftOut().getOrDefault(PointStatus.NOT_SHARED.label(), 0))
                .help("Its lengths that another solution lacks.")
                .build();
    }

    public static Chart changeChart(List<Difference> differences) {
        return chart(
                "change",
                RepeatabilityCharts.LENGTH,
                "Change of WRMS [mm]",
                0,
                differences,
                difference -> pairs(difference).stream()
                        .map(pair -> Dot.of(
                                pair.before().lengthKm(),
                                pair.after().wrmsMm() - pair.before().wrmsMm(),
                                Subject.baseline(pair.before().name()))));
    }

    /** Of a large network, the stations that changed most. */
    public static Chart stationChart(List<Difference> differences) {
        List<String> stations = stationChanges(differences.getFirst()).stream()
                .sorted(Comparator.comparingDouble(
                        station -> -Math.abs(Math.log(station.change().ratio()))))
                .limit(StationContent.MOST_IN_CHART)
                .sorted(Comparator.comparingDouble(station -> station.change().ratio()))
                .map(StationChange::station)
                .toList();
        return chart(
                "station-change",
                Axis.of(stations),
                "WRMS ratio, with 95 % interval",
                1,
                differences,
                difference -> IntStream.range(0, stations.size())
                        .mapToObj(i -> Dot.of(
                                i,
                                difference.stations().get(stations.get(i)).ratio(),
                                difference.stations().get(stations.get(i)).interval(),
                                Subject.station(stations.get(i)))));
    }

    private static Chart chart(
            String id,
            Axis x,
            String label,
            double level,
            List<Difference> differences,
            Function<Difference, Stream<Dot>> dots) {
        List<Series> series = series(differences, dots);
        return Chart.of(
                        id,
                        "Against " + differences.getFirst().reference().title() + ": below the line is better",
                        x,
                        Axis.free(label),
                        series)
                .withLevel(level);
    }

    /** One for each solution after the first, in that solution's colour. */
    static List<Series> series(List<Difference> differences, Function<Difference, Stream<Dot>> dots) {
        return IntStream.range(0, differences.size())
                .mapToObj(k -> Series.of(
                                Mark.symbol(k + 1),
                                Ink.number(k + 1),
                                dots.apply(differences.get(k)).toList())
                        .withLabel(differences.get(k).other().title()))
                .toList();
    }
}
