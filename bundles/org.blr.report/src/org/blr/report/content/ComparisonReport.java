package org.blr.report.content;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.analysis.Analysis;
import org.blr.analysis.compare.Change;
import org.blr.analysis.compare.Comparison;
import org.blr.analysis.compare.Comparison.Difference;
import org.blr.analysis.compare.Verdict;
import org.blr.analysis.series.PointStatus;
import org.blr.analysis.series.Repeatabilities;
import org.blr.analysis.series.Repeatability;
import org.blr.model.Problem;
import org.blr.model.Text;
import org.blr.report.Report;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.report.Words;
import org.blr.report.chart.Axis;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Ink;
import org.blr.report.chart.Series;
import org.blr.report.chart.Series.Mark;

/** What {@code blr compare} answers, and what the comparison view shows. */
public final class ComparisonReport {
    private record Pair(Difference difference, Repeatability before, Repeatability after) {}

    private record StationChange(Difference difference, String station, Change change) {}

    private ComparisonReport() {}

    public static Report of(Comparison comparison) {
        List<Analysis> analyses = comparison.analyses();
        List<Difference> differences = comparison.differences();
        Repeatabilities first = analyses.getFirst().table();
        List<String> method = new ArrayList<>();
        analyses.forEach(analysis -> method.add(analysis.title() + ": " + MethodNotes.tally(analysis.table())));
        method.add(MethodNotes.settings(first));
        differences.forEach(difference -> method.add("Verdict: " + conclusion(difference) + "."));
        List<Problem> problems = analyses.stream()
                .flatMap(analysis -> analysis.problems().stream())
                .distinct()
                .toList();
        return new Report(
                "Comparison with " + analyses.getFirst().title() + " on what all have: " + MethodNotes.extent(first),
                differences.stream().map(ComparisonReport::verdict).toList(),
                () -> Stream.concat(
                                FitTables.bySolution(analyses).stream(),
                                Stream.of(stations(differences), baselines(differences)))
                        .toList(),
                () -> List.of(baselines(differences), stations(differences), FitTables.values(analyses)),
                () -> List.of(
                        RepeatabilityCharts.overlay(analyses), changeChart(differences), stationChart(differences)),
                method,
                problems,
                () -> JsonParts.document(
                        first,
                        JsonParts.object(
                                "comparisons",
                                differences.stream().map(ComparisonReport::json).toList(),
                                "solutions",
                                analyses.stream().map(ComparisonReport::json).toList()),
                        problems));
    }

    private static String conclusion(Difference difference) {
        return difference.other().title()
                + switch (difference.verdict()) {
                    case BETTER -> " is better than ";
                    case WORSE -> " is worse than ";
                    case NOT_DISTINGUISHABLE -> " is not distinguishable from ";
                    case IDENTICAL -> " is identical in repeatability to ";
                    case UNTESTED -> " cannot be tested, for want of sessions, against ";
                }
                + difference.reference().title();
    }

    public static String verdict(Difference difference) {
        Change change = difference.overall();
        if (difference.verdict() == Verdict.IDENTICAL) {
            return conclusion(difference) + ": all " + change.baselines() + " baselines have the same WRMS.";
        }
        String test = change.interval().isKnown()
                ? " (95 %: " + Words.range(change.interval(), 3) + ", p "
                        + (change.pValue() < 0.001 ? "< 0.001" : "= " + Text.fixed(change.pValue(), 3)) + ")"
                : "";
        return conclusion(difference) + ": its WRMS is " + Text.fixed(change.ratio(), 3) + " times as large" + test
                + ", and " + change.improved() + " of " + change.baselines() + " baselines ("
                + Math.round(100 * change.improvedFraction()) + " %) improved.";
    }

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
                .text("name", "Baseline", pair -> pair.before().name())
                .count(
                        "sessions",
                        "Sessions",
                        pair -> pair.before().scatter().sessions() == 0
                                ? null
                                : pair.before().scatter().sessions())
                .number("length_m", "Length [m]", 0, pair -> pair.before().lengthMm() / 1000)
                .number(
                        "reference_wrms_mm",
                        "Before [mm]",
                        3,
                        pair -> pair.before().wrmsMm())
                .number("wrms_mm", "After [mm]", 3, pair -> pair.after().wrmsMm())
                .number(
                        "change_mm",
                        "Change [mm]",
                        3,
                        pair -> pair.after().wrmsMm() - pair.before().wrmsMm())
                .number(
                        "wrms_ratio",
                        "Ratio",
                        3,
                        pair -> pair.after().wrmsMm() / pair.before().wrmsMm())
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
                .text("station", "Station", StationChange::station)
                .count("baselines", "Baselines", station -> station.change().baselines())
                .count("improved", "Improved", station -> station.change().improved())
                .number(
                        "wrms_ratio",
                        "WRMS ratio",
                        3,
                        station -> station.change().ratio())
                .interval("wrms_ratio_", "", 3, station -> station.change().interval())
                .number("p_value", "p", 3, station -> station.change().pValue())
                .build(station -> Subject.station(station.station()));
    }

    /** What matching the solutions left out of each. */
    public static Table matched(Comparison comparison) {
        return Table.of("matched", "Lengths that all solutions have", comparison.analyses())
                .text("solution", "Solution", Analysis::title)
                .count("lengths_read", "Read", analysis -> analysis.tally().lengthsRead())
                .count("lengths_used", "Used", analysis -> analysis.tally().lengthsUsed())
                .count(
                        "lengths_not_shared",
                        "Not in all",
                        analysis -> analysis.tally().leftOut().getOrDefault(PointStatus.NOT_SHARED.label(), 0))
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
        List<Series> series = IntStream.range(0, differences.size())
                .mapToObj(k -> new Series(
                        differences.get(k).other().title(),
                        Mark.symbol(k + 1),
                        Ink.number(k + 1),
                        dots.apply(differences.get(k)).toList()))
                .toList();
        return new Chart(
                id,
                "Against " + differences.getFirst().reference().title() + ": below the line is better",
                x,
                Axis.free(label),
                series,
                List.of(),
                level);
    }

    private static Map<String, Object> json(Difference difference) {
        Change change = difference.overall();
        return JsonParts.object(
                "reference",
                difference.reference().table().solution().getName(),
                "solution",
                difference.other().table().solution().getName(),
                "wrms_ratio",
                change.ratio(),
                "interval",
                change.interval(),
                "p_value",
                change.pValue(),
                "improved_fraction",
                change.improvedFraction(),
                "verdict",
                difference.verdict().id(),
                "summary",
                verdict(difference),
                "stations",
                stations(List.of(difference)),
                "baselines",
                baselines(List.of(difference)));
    }

    private static Map<String, Object> json(Analysis analysis) {
        Map<String, Object> solution = JsonParts.solution(analysis.table());
        solution.put("fits", JsonParts.fits(analysis));
        return solution;
    }
}
