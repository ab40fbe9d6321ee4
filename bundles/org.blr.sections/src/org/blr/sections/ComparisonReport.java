package org.blr.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.blr.base.Interval;
import org.blr.base.Problem;
import org.blr.base.support.Text;
import org.blr.report.Report;
import org.blr.report.Table;
import org.blr.report.text.JsonOutput;
import org.blr.results.Analysis;
import org.blr.results.compare.Basis;
import org.blr.results.compare.Change;
import org.blr.results.compare.ChangeCounts;
import org.blr.results.compare.Comparison;
import org.blr.results.compare.Comparison.Difference;
import org.blr.results.compare.Verdict;
import org.blr.results.series.Repeatabilities;

/** What {@code blr compare} answers. */
public final class ComparisonReport {
    private record DifferenceJson(
            String reference,
            String solution,
            double wrmsRatio,
            Interval interval,
            double pValue,
            double improvedFraction,
            String verdict,
            Basis restsOn,
            String summary,
            ChangeCounts counts,
            Table stations,
            Table baselines,
            List<PositionChangeContent.NetworkJson> networkErrors,
            Table stationErrors) {}

    private record ComparisonJson(List<DifferenceJson> comparisons, List<Map<String, Object>> solutions) {}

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
                differences.stream()
                        .flatMap(difference -> sentences(difference).stream())
                        .toList(),
                () -> Stream.concat(
                                FitTables.bySolution(analyses).stream(),
                                Stream.of(
                                        ComparisonContent.stations(differences),
                                        PositionChangeContent.table(differences),
                                        ComparisonContent.baselines(differences)))
                        .toList(),
                () -> List.of(
                        ComparisonContent.baselines(differences),
                        ComparisonContent.stations(differences),
                        FitTables.values(analyses),
                        PositionChangeContent.table(differences)),
                () -> Stream.concat(
                                Stream.of(
                                        RepeatabilityCharts.overlay(analyses),
                                        ComparisonContent.changeChart(differences),
                                        ComparisonContent.stationChart(differences)),
                                PositionChangeContent.chart(differences).stream())
                        .toList(),
                method,
                problems,
                () -> JsonParts.document(
                        first,
                        JsonOutput.fields(new ComparisonJson(
                                differences.stream().map(ComparisonReport::json).toList(),
                                analyses.stream().map(ComparisonReport::json).toList())),
                        problems));
    }

    /** The verdict, then the counts that papers print, then what the positions say. */
    public static List<String> sentences(Difference difference) {
        List<String> sentences = new ArrayList<>(List.of(verdict(difference)));
        if (difference.verdict() != Verdict.IDENTICAL) {
            ChangeCounts counts = difference.counts();
            sentences.add("By more than " + Text.plain(ChangeCounts.THRESHOLD_MM) + " mm, "
                    + Text.count(counts.improved(), "baseline") + " improved and " + counts.worse() + " got worse; "
                    + counts.within() + " stayed within that.");
        }
        PositionChangeContent.sentence(difference).ifPresent(sentences::add);
        return sentences;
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
            return conclusion(difference) + ": all " + change.count() + " baselines have the same WRMS."
                    + basis(difference);
        }
        String test = change.interval().isKnown()
                ? " (95 %: " + Text.range(change.interval(), 3) + ", p "
                        + (change.pValue() < 0.001 ? "< 0.001" : "= " + Text.fixed(change.pValue(), 3)) + ")"
                : "";
        return conclusion(difference) + ": its WRMS is " + Text.fixed(change.ratio(), 3) + " times as large" + test
                + ", and " + change.improved() + " of " + change.count() + " baselines ("
                + Math.round(100 * change.improvedFraction()) + " %) improved." + basis(difference);
    }

    private static String basis(Difference difference) {
        Basis basis = Basis.of(difference.reference(), difference.other());
        if (difference.reference().table().hasGiven()
                || difference.other().table().hasGiven()) {
            return " This rests on repeatabilities that were given without their sessions.";
        }
        return " This rests on " + (basis.sessions() == basis.sessionsAvailable() ? "all " : basis.sessions() + " of ")
                + Text.count(basis.sessionsAvailable(), "session")
                + (basis.lengths() == basis.lengthsAvailable()
                        ? "."
                        : ", and " + basis.lengths() + " of " + basis.lengthsAvailable() + " lengths.");
    }

    private static DifferenceJson json(Difference difference) {
        Change change = difference.overall();
        List<Difference> alone = List.of(difference);
        return new DifferenceJson(
                difference.reference().table().solution().getName(),
                difference.other().table().solution().getName(),
                change.ratio(),
                change.interval(),
                change.pValue(),
                change.improvedFraction(),
                difference.verdict().id(),
                Basis.of(difference.reference(), difference.other()),
                verdict(difference),
                difference.counts(),
                ComparisonContent.stations(alone),
                ComparisonContent.baselines(alone),
                PositionChangeContent.network(difference),
                PositionChangeContent.table(alone));
    }

    private static Map<String, Object> json(Analysis analysis) {
        Map<String, Object> solution = JsonParts.solution(analysis.table());
        solution.put("fits", JsonParts.fits(analysis));
        return solution;
    }
}
