package org.blr.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.blr.analysis.Analysis;
import org.blr.analysis.compare.Basis;
import org.blr.analysis.compare.Change;
import org.blr.analysis.compare.Comparison;
import org.blr.analysis.compare.Comparison.Difference;
import org.blr.analysis.compare.Verdict;
import org.blr.analysis.series.Repeatabilities;
import org.blr.base.Problem;
import org.blr.base.support.Text;
import org.blr.report.Report;

/** What {@code blr compare} answers. */
public final class ComparisonReport {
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
                                Stream.of(
                                        ComparisonContent.stations(differences),
                                        ComparisonContent.baselines(differences)))
                        .toList(),
                () -> List.of(
                        ComparisonContent.baselines(differences),
                        ComparisonContent.stations(differences),
                        FitTables.values(analyses)),
                () -> List.of(
                        RepeatabilityCharts.overlay(analyses),
                        ComparisonContent.changeChart(differences),
                        ComparisonContent.stationChart(differences)),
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
            return conclusion(difference) + ": all " + change.baselines() + " baselines have the same WRMS."
                    + basis(difference);
        }
        String test = change.interval().isKnown()
                ? " (95 %: " + Text.range(change.interval(), 3) + ", p "
                        + (change.pValue() < 0.001 ? "< 0.001" : "= " + Text.fixed(change.pValue(), 3)) + ")"
                : "";
        return conclusion(difference) + ": its WRMS is " + Text.fixed(change.ratio(), 3) + " times as large" + test
                + ", and " + change.improved() + " of " + change.baselines() + " baselines ("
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
                "rests_on",
                Basis.of(difference.reference(), difference.other()),
                "summary",
                verdict(difference),
                "stations",
                ComparisonContent.stations(List.of(difference)),
                "baselines",
                ComparisonContent.baselines(List.of(difference)));
    }

    private static Map<String, Object> json(Analysis analysis) {
        Map<String, Object> solution = JsonParts.solution(analysis.table());
        solution.put("fits", JsonParts.fits(analysis));
        return solution;
    }
}
