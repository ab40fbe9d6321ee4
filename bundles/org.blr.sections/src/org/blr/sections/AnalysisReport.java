package org.blr.sections;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.analysis.Analysis;
import org.blr.analysis.Findings;
import org.blr.analysis.series.MeasuredRow;
import org.blr.analysis.series.Motion;
import org.blr.analysis.series.ReductionProblems;
import org.blr.analysis.series.Repeatabilities;
import org.blr.analysis.series.Repeatability;
import org.blr.base.Problem;
import org.blr.fit.engine.Fit;
import org.blr.model.Studies;
import org.blr.report.Report;
import org.blr.report.Table;
import org.blr.report.chart.Chart;

/** What {@code blr analyze} answers. */
public final class AnalysisReport {
    private static final int WORST_SHOWN = 5;
    private static final int SERIES_OF_EACH_KIND = 3;

    private AnalysisReport() {}

    /** @param withIterations whether a terminal gets each fit's steps too */
    public static Report of(Findings findings, boolean withIterations) {
        Analysis analysis = findings.analysis();
        return new Report(
                analysis.title() + ": " + MethodNotes.extent(findings.table()),
                Answer.of(findings),
                () -> brief(findings, withIterations),
                () -> tables(findings),
                () -> charts(findings),
                List.of(MethodNotes.tally(findings.table()), MethodNotes.settings(findings.table())),
                analysis.problems(),
                () -> json(findings));
    }

    private static List<Table> brief(Findings findings, boolean withIterations) {
        List<Table> tables = new ArrayList<>(FitTables.byModel(findings.analysis()));
        tables.addAll(withIterations ? FitTables.iterations(findings.analysis()) : List.of());
        tables.add(FitTables.ranking(findings.analysis()));
        if (findings.table().hasScatter() || !findings.stationErrors().isEmpty()) {
            tables.add(StationContent.table(findings)
                    .first(findings.stationErrors().isEmpty() ? WORST_SHOWN : Integer.MAX_VALUE));
        }
        tables.add(DataTables.sessions(findings.sessions().stream()
                .filter(score -> score.rms() >= 0)
                .limit(WORST_SHOWN)
                .toList()));
        tables.add(DataTables.suggestedBreaks(findings.suggestedBreaks()));
        tables.add(DataTables.baselines(findings.analysis()));
        return tables;
    }

    private static List<Table> tables(Findings findings) {
        return List.of(
                DataTables.baselines(findings.analysis()),
                FitTables.values(List.of(findings.analysis())),
                StationContent.table(findings),
                DataTables.sessions(findings.sessions()),
                FitTables.ranking(findings.analysis()),
                DataTables.suggestedBreaks(findings.suggestedBreaks()));
    }

    private static List<Chart> charts(Findings findings) {
        Analysis analysis = findings.analysis();
        List<Chart> charts = new ArrayList<>(List.of(RepeatabilityCharts.of(analysis)));
        StationContent.chart(findings).ifPresent(charts::add);
        analysis.headlines().stream()
                .findFirst()
                .ifPresent(fit -> charts.add(RepeatabilityCharts.residuals(analysis, fit)));
        selection(analysis)
                .forEach(motion ->
                        charts.add(new SeriesContent(findings.table(), motion.series(), Double.NaN).lengthChart()));
        return charts;
    }

    /** The series farthest over the curve, and those with the most sessions. */
    private static List<Motion> selection(Analysis analysis) {
        List<Repeatability> rows = analysis.table().rows();
        Optional<Fit> curve = analysis.curve();
        Stream<IntToDoubleFunction> measures = Stream.of(
                i -> rows.get(i).wrmsMm() / curve.map(fit -> fit.expectedMm(i)).orElse(1.0),
                i -> rows.get(i).scatter().sessions());
        return measures.flatMap(measure -> IntStream.range(0, rows.size())
                        .filter(i -> rows.get(i) instanceof MeasuredRow
                                && rows.get(i).wrmsMm() > 0)
                        .boxed()
                        .sorted(Comparator.comparingDouble(i -> -measure.applyAsDouble(i)))
                        .limit(SERIES_OF_EACH_KIND))
                .distinct()
                .flatMap(i -> rows.get(i) instanceof MeasuredRow row ? Stream.of(row.motion()) : Stream.empty())
                .toList();
    }

    private static Map<String, Object> json(Findings findings) {
        Analysis analysis = findings.analysis();
        Map<String, Object> body = JsonParts.object("solution", JsonParts.solution(findings.table()));
        tables(findings).forEach(table -> body.put(table.id(), table));
        body.put("fits", JsonParts.fits(analysis));
        body.put(
                "unfitted",
                analysis.fits().stream()
                        .filter(result -> !result.isFitted())
                        .map(result -> JsonParts.object(
                                "model",
                                result.model(),
                                "quantity",
                                result.quantity().id(),
                                "estimator",
                                result.estimator().id(),
                                "message",
                                result.failure()))
                        .toList());
        return JsonParts.document(findings.table(), body, analysis.problems());
    }

    /** What {@code blr lengths} answers. */
    public static Report lengths(Repeatabilities table) {
        Table lengths = DataTables.lengths(table);
        List<Problem> problems = ReductionProblems.of(table);
        return new Report(
                Studies.title(table.solution()),
                List.of(),
                () -> List.of(lengths),
                () -> List.of(lengths),
                List::of,
                List.of(),
                problems,
                () -> JsonParts.document(table, Map.of("lengths", lengths), problems));
    }
}
