package org.blr.sections.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.blr.base.Interval;
import org.blr.base.Problem;
import org.blr.findings.LocalAxis;
import org.blr.report.Report;
import org.blr.report.Table;
import org.blr.report.text.JsonOutput;
import org.blr.results.Analysis;
import org.blr.results.compare.Basis;
import org.blr.results.compare.Change;
import org.blr.results.compare.ChangeCounts;
import org.blr.results.compare.Comparison;
import org.blr.results.compare.Comparison.Difference;
import org.blr.results.series.Repeatabilities;
import org.blr.sections.common.JsonParts;
import org.blr.sections.common.MethodNotes;
import org.blr.sections.fits.FitCharts;
import org.blr.sections.fits.FitJson;
import org.blr.sections.fits.FitTables;

/** What {@code blr compare} answers. */
public final class ComparisonReport {
    private record DifferenceJson(
            String reference,
            String solution,
            double wrmsRatio,
            Interval interval,
            double pValue,
            double pValueCorrected,
            double improvedFraction,
            String verdict,
            String verdictCorrected,
            Optional<CommonJson> commonWeights,
            Optional<String> mostly,
            Basis restsOn,
            String summary,
            ChangeCounts counts,
            Table stations,
            Table baselines,
            Table sessions,
            List<NetworkJson> networkErrors,
            Table stationErrors,
            double scaleChangePpb,
            double scaleChangeSigmaPpb,
            Table stationOffsets) {}

    private record NetworkJson(
            String component,
            int stations,
            int improved,
            double sigmaRatio,
            Interval interval,
            double pValue,
            double pValueCorrected,
            String verdict,
            String verdictCorrected) {}

    private record CommonJson(
            double wrmsRatio,
            Interval interval,
            double pValue,
            String verdict,
            boolean sameLengths,
            double referenceNrms,
            double nrms) {}

    private record ComparisonJson(List<DifferenceJson> comparisons, List<Map<String, Object>> solutions) {}

    private ComparisonReport() {}

    public static Report of(Comparison comparison) {
        List<Analysis> analyses = comparison.analyses();
        List<Difference> differences = comparison.differences();
        Repeatabilities first = analyses.getFirst().table();
        List<String> method = new ArrayList<>();
        analyses.forEach(analysis -> method.add(analysis.title() + ": " + MethodNotes.tally(analysis.table())));
        method.add(MethodNotes.settings(first, analyses.getFirst().settings()));
        differences.forEach(difference -> method.add(
                "Verdict: " + ComparisonSentences.conclusion(difference) + Moves.brief(difference.moves()) + "."));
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
                        JsonOutput.fields(new ComparisonJson(
                                differences.stream().map(ComparisonReport::json).toList(),
                                analyses.stream().map(ComparisonReport::json).toList())),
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

    private static DifferenceJson json(Difference difference) {
        Change change = difference.overall();
        List<Difference> alone = List.of(difference);
        return new DifferenceJson(
                difference.reference().table().solution().getName(),
                difference.other().table().solution().getName(),
                change.ratio(),
                change.interval(),
                change.pValue(),
                change.correctedPValue(),
                change.improvedFraction(),
                difference.verdict().id(),
                difference.correctedVerdict().id(),
                difference
                        .commonWeights()
                        .map(test -> new CommonJson(
                                test.change().ratio(),
                                test.change().interval(),
                                test.change().pValue(),
                                test.verdict().id(),
                                test.sameLengths(),
                                test.referenceNrms(),
                                test.nrms())),
                difference.mostly(),
                Basis.of(difference.reference(), difference.other()),
                ComparisonSentences.verdict(difference),
                difference.counts(),
                ComparisonTables.stations(alone),
                ComparisonTables.baselines(alone),
                ComparisonTables.sessions(alone),
                network(difference),
                ComparisonTables.positions(alone),
                difference.moves().scalePpb().value(),
                difference.moves().scalePpb().sigma(),
                Moves.table(alone));
    }

    private static Map<String, Object> json(Analysis analysis) {
        Map<String, Object> solution = JsonParts.solution(analysis.table());
        solution.put("fits", FitJson.of(analysis));
        return solution;
    }

    /** For JSON: each direction over all stations. */
    private static List<NetworkJson> network(Difference difference) {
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
                            change.correctedPValue(),
                            change.verdict().id(),
                            change.correctedVerdict().id());
                }))
                .toList();
    }
}
