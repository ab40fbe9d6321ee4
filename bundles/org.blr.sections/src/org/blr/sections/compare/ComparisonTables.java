package org.blr.sections.compare;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.blr.base.support.Epochs;
import org.blr.report.Column;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.results.Analysis;
import org.blr.results.compare.Change;
import org.blr.results.compare.Comparison;
import org.blr.results.compare.Comparison.Difference;
import org.blr.results.compare.PositionChanges.OfAxis;
import org.blr.results.compare.SessionChange;
import org.blr.results.series.PointStatus;
import org.blr.results.series.Repeatability;
import org.blr.sections.common.TestWords;

/** Where solutions differ, as tables. */
public final class ComparisonTables {

    record Pair(Difference difference, Repeatability before, Repeatability after) {}

    record StationChange(Difference difference, String station, Change change) {}

    private record Row(Difference difference, OfAxis own) {}

    private ComparisonTables() {}

    static List<Pair> pairs(Difference difference) {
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
                .text("station1", null, pair -> pair.before().station1())
                .text("station2", null, pair -> pair.before().station2())
                .number(
                        "offset_mm",
                        "Moved [mm]",
                        2,
                        pair -> pair.difference()
                                .moves()
                                .baselineMm(pair.before().name())
                                .value())
                .help("The weighted mean of its lengths less the first solution's.")
                .number(
                        "offset_sigma_mm",
                        null,
                        2,
                        pair -> pair.difference()
                                .moves()
                                .baselineMm(pair.before().name())
                                .sigma())
                .build(pair -> Subject.baseline(pair.before().name()));
    }

    static List<StationChange> stationChanges(Difference difference) {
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
                .number("p_value", null, 3, station -> station.change().pValue())
                .number(
                        "p_value_corrected",
                        "Corrected p",
                        3,
                        station -> station.change().correctedPValue())
                .help(TestWords.CORRECTED_HELP)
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
                        analysis -> analysis.tally().leftOut(PointStatus.NOT_SHARED))
                .help("Its lengths that another solution lacks, or has lost as outliers.")
                .count(
                        "lengths_outliers",
                        "Outliers",
                        analysis -> analysis.tally().leftOut(PointStatus.OUTLIER))
                .help("Its lengths that the search for outliers dropped.")
                .build();
    }

    /** Without rows where there are no positions. */
    static Table positions(List<Difference> differences) {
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
                .number("p_value", null, 3, row -> row.own.change().pValue())
                .number(
                        "p_value_corrected",
                        "Corrected p",
                        3,
                        row -> row.own.change().correctedPValue())
                .help(TestWords.CORRECTED_HELP)
                .text("verdict", null, row -> row.own.change().verdict().id())
                .text(
                        "verdict_corrected",
                        null,
                        row -> row.own.change().correctedVerdict().id())
                .text(
                        null,
                        "Verdict",
                        row -> row.own.change().correctedVerdict().label())
                .help(TestWords.VERDICT_HELP)
                .build(row -> Subject.station(row.own.station()));
    }

    /** The rows of a table of changes, for people: those whose ratio is farthest from one come first. */
    static Table largestFirst(Table table, String ratioKey, String subject) {
        Column ratios = table.columns().stream()
                .filter(column -> ratioKey.equals(column.key()))
                .findFirst()
                .orElseThrow();
        ToDoubleFunction<Integer> size =
                row -> ratios.value(row) instanceof Double ratio ? Math.abs(Math.log(ratio)) : 0;
        return table.select(IntStream.range(0, table.size())
                        .boxed()
                        .sorted(Comparator.comparingDouble(size).reversed())
                        .mapToInt(Integer::intValue)
                        .toArray())
                .named(table.id(), "Change " + subject + ", the largest first");
    }

    static Table sessions(List<Difference> differences) {
        record Entry(Difference difference, SessionChange own) {}
        List<Entry> rows = differences.stream()
                .flatMap(difference -> difference.sessions().stream().map(own -> new Entry(difference, own)))
                .toList();
        return Table.of("sessions", "Change of each session, with common weights", rows)
                .text(
                        "solution",
                        differences.size() > 1 ? "Solution" : null,
                        row -> row.difference.other().title())
                .help("The one that is set against the first.")
                .text("session", "Session", row -> row.own.session().getName())
                .help("As the first solution names it.")
                .text("epoch", "Epoch", row -> Epochs.iso(row.own.session().getEpochMjd()))
                .help("In UTC.")
                .count("lengths", "Lengths", row -> row.own.lengths())
                .help("Those that all solutions have.")
                .number("difference_mm", "Difference [mm]", 2, row -> row.own.differenceMm())
                .help("The weighted RMS of this solution's lengths less the first's.")
                .number("reference_wrms_mm", "Before [mm]", 2, row -> row.own.beforeMm())
                .help("The weighted RMS of the session's residuals in the first solution.")
                .number("wrms_mm", "After [mm]", 2, row -> row.own.afterMm())
                .help("The same in this solution.")
                .build(row -> Subject.session(row.own.session().getName()));
    }
}
