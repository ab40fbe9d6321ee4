package org.blr.sections.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.blr.base.Problem;
import org.blr.findings.LocalAxis;
import org.blr.report.Report;
import org.blr.report.Table;
import org.blr.results.Analysis;
import org.blr.results.compare.Basis;
import org.blr.results.compare.Change;
import org.blr.results.compare.Comparison;
import org.blr.results.compare.Comparison.Difference;
import org.blr.results.series.Repeatabilities;
import org.blr.sections.common.Fields;
import org.blr.sections.common.JsonParts;
import org.blr.sections.common.MethodNotes;
import org.blr.sections.common.TestedRatio;
import org.blr.sections.fits.FitCharts;
import org.blr.sections.fits.FitJson;
import org.blr.sections.fits.FitTables;

/** What {@code blr compare} answers. */
public final class ComparisonReport {

    private ComparisonReport() {}

    public static Report of(Comparison comparison) {
        List<Analysis> analyses = comparison.analyses();
        List<Difference> differences = comparison.differences();
        Repeatabilities first = analyses.getFirst().table();
        List<String> method = new ArrayList<>();
        analyses.forEach(analysis -> method.add(analysis.title() + ": " + MethodNotes.tally(analysis.table())));
        method.add(MethodNotes.settings(first, analyses.getFirst().settings()));
        differences.forEach(difference -> method.add("Verdict: " + ComparisonSentences.conclusion(difference)
                + ComparisonSentences.caveat(difference) + Moves.brief(difference.moves()) + "."));
        List<Problem> problems = analyses.stream()
                .flatMap(analysis -> analysis.problems().stream())
                .distinct()
                .toList();
        return new Report(
                "Comparison with " + analyses.getFirst().title() + " on what all have: " + MethodNotes.extent(first),
                differences.stream()
                        .flatMap(difference -> ComparisonSentences.of(difference).stream())
                        .toList(),
                () -> Stream.concat(Stream.of(PaperTables.comparisons(comparison)), largestFirst(differences).stream())
                        .toList(),
                () -> List.of(
                        ComparisonTables.baselines(differences),
                        PaperTables.comparisons(comparison),
                        ComparisonTables.stations(differences),
                        FitTables.values(analyses),
                        ComparisonTables.positions(differences),
                        ComparisonTables.sessions(differences),
                        Moves.table(differences)),
                () -> Stream.of(
                                Stream.of(
                                        FitCharts.overlay(analyses),
                                        ComparisonCharts.changeChart(differences),
                                        ComparisonCharts.stationChart(differences)),
                                ComparisonCharts.positionChart(differences).stream(),
                                ComparisonCharts.overTime(differences).stream(),
                                Moves.charts(differences))
                        .flatMap(Function.identity())
                        .toList(),
                method,
                problems,
                () -> JsonParts.document(
                        first,
                        analyses.getFirst().settings(),
                        Fields.of(
                                        "comparisons",
                                        differences.stream()
                                                .map(ComparisonReport::json)
                                                .toList())
                                .and(
                                        "solutions",
                                        analyses.stream()
                                                .map(ComparisonReport::json)
                                                .toList()),
                        problems));
    }

    private static List<Table> largestFirst(List<Difference> differences) {
        return List.of(
                Moves.table(Moves.among(differences)),
                ComparisonTables.largestFirst(ComparisonTables.stations(differences), "wrms_ratio", "of each station"),
                ComparisonTables.largestFirst(
                        ComparisonTables.positions(differences), "sigma_ratio", "in east, north and up"),
                ComparisonTables.largestFirst(
                        ComparisonTables.baselines(differences), "wrms_ratio", "of each baseline"));
    }

    private static Fields json(Difference difference) {
        TestedRatio overall = TestedRatio.of(difference);
        List<Difference> alone = List.of(difference);
        return Fields.of("reference", difference.reference().table().solution().getName())
                .and("solution", difference.other().table().solution().getName())
                .and(overall.numbers("wrms_ratio"))
                .and("improved_fraction", difference.overall().improvedFraction())
                .and(overall.verdicts())
                .and(
                        "common_weights",
                        difference
                                .commonWeights()
                                .map(test -> Fields.of(
                                                "wrms_ratio", test.change().ratio())
                                        .and("interval", test.change().interval())
                                        .and("p_value", test.change().pValue())
                                        .and("verdict", test.verdict().id())
                                        .and("same_lengths", test.sameLengths())
                                        .and("reference_nrms", test.referenceNrms())
                                        .and("nrms", test.nrms())))
                .and(
                        "shrinkage",
                        Fields.of("correlation", difference.shrinkage().correlation())
                                .and("suspected", difference.shrinkage().suspected())
                                .and("of_reference", difference.shrinkage().ofReference()))
                .and("mostly", difference.mostly())
                .and("rests_on", Basis.of(difference.reference(), difference.other()))
                .and("summary", ComparisonSentences.verdict(difference))
                .and("counts", difference.counts())
                .and("stations", ComparisonTables.stations(alone))
                .and("baselines", ComparisonTables.baselines(alone))
                .and("sessions", ComparisonTables.sessions(alone))
                .and("network_errors", network(difference))
                .and("station_errors", ComparisonTables.positions(alone))
                .and("scale_change_ppb", difference.moves().scalePpb().value())
                .and("scale_change_sigma_ppb", difference.moves().scalePpb().sigma())
                .and("station_offsets", Moves.table(alone));
    }

    private static Fields json(Analysis analysis) {
        return JsonParts.solution(analysis.table()).and("fits", FitJson.of(analysis));
    }

    /** For JSON: each direction over all stations. */
    private static List<Fields> network(Difference difference) {
        return difference.positions().stream()
                .flatMap(changes -> Stream.of(LocalAxis.values()).map(axis -> {
                    Change change = changes.network().get(axis.ordinal());
                    TestedRatio test = TestedRatio.of(change);
                    return Fields.of("component", axis.label())
                            .and("stations", change.count())
                            .and("improved", change.improved())
                            .and(test.numbers("sigma_ratio"))
                            .and(test.verdicts());
                }))
                .toList();
    }
}
