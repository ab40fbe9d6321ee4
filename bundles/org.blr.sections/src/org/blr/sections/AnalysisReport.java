package org.blr.sections;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.blr.analysis.Analysis;
import org.blr.analysis.SolutionFindings;
import org.blr.analysis.series.ReductionProblems;
import org.blr.analysis.series.Repeatabilities;
import org.blr.base.Problem;
import org.blr.model.Studies;
import org.blr.report.Report;
import org.blr.report.Section;
import org.blr.report.Table;

/** What {@code blr analyze} answers. */
public final class AnalysisReport {
    /** The table that CSV output gives. */
    private static final String MAIN_TABLE = "baselines";

    private AnalysisReport() {}

    /** @param withIterations whether a terminal gets each fit's steps too */
    public static Report of(SolutionFindings findings, List<Section> sections, boolean withIterations) {
        Analysis analysis = findings.analysis();
        return new Report(
                analysis.title() + ": " + MethodNotes.extent(findings.table()),
                gather(sections, section -> section.sentences(findings)),
                () -> Stream.concat(
                                gather(sections, section -> section.brief(findings)).stream(),
                                withIterations ? FitTables.iterations(analysis).stream() : Stream.empty())
                        .toList(),
                () -> gather(sections, section -> section.tables(findings)).stream()
                        .sorted(Comparator.comparing(table -> !table.id().equals(MAIN_TABLE)))
                        .toList(),
                () -> gather(sections, section -> section.charts(findings)),
                List.of(MethodNotes.tally(findings.table()), MethodNotes.settings(findings.table())),
                findings.problems(),
                () -> json(findings, sections));
    }

    private static <T> List<T> gather(List<Section> sections, Function<Section, List<T>> part) {
        return sections.stream().map(part).flatMap(List::stream).toList();
    }

    private static Map<String, Object> json(SolutionFindings findings, List<Section> sections) {
        Map<String, Object> body = new LinkedHashMap<>();
        body.put("solution", JsonParts.solution(findings.table()));
        body.put("worst_station", findings.worstStation());
        body.put("worst_session", findings.worstSession());
        for (Section section : sections) {
            section.tables(findings).forEach(table -> body.put(table.id(), table));
            body.putAll(new TreeMap<>(section.values(findings)));
        }
        return JsonParts.document(findings.table(), body, findings.problems());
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
