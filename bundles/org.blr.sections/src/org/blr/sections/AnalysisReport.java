package org.blr.sections;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blr.model.study.Settings;
import org.blr.report.Report;
import org.blr.report.Section;
import org.blr.report.text.SectionPart;
import org.blr.results.SolutionFindings;
import org.blr.results.series.Repeatabilities;
import org.blr.sections.common.Fields;
import org.blr.sections.common.JoinedReport;
import org.blr.sections.common.JsonParts;
import org.blr.sections.common.MethodNotes;
import org.blr.sections.fits.FitTables;

/** What {@code blr analyze} answers. */
public final class AnalysisReport {
    /** The table that CSV output gives. */
    private static final String MAIN_TABLE = "baselines";

    private AnalysisReport() {}

    /** @param withIterations whether a terminal gets each fit's steps too */
    public static Report of(SolutionFindings findings, List<Section> sections, boolean withIterations) {
        Report joined = JoinedReport.of(
                () -> frame(findings), sections, section -> Optional.of(SectionPart.of(section, findings)));
        return new Report(
                joined.title(),
                joined.answer(),
                () -> Stream.concat(
                                joined.brief().get().stream(),
                                withIterations ? FitTables.iterations(findings.analysis()).stream() : Stream.empty())
                        .toList(),
                () -> joined.tables().get().stream()
                        .sorted(Comparator.comparing(table -> !table.id().equals(MAIN_TABLE)))
                        .toList(),
                joined.charts(),
                joined.method(),
                joined.problems(),
                joined.json());
    }

    /** What belongs to no section. */
    private static Report frame(SolutionFindings findings) {
        Repeatabilities table = findings.table();
        Settings used = findings.analysis().settings();
        return new Report(
                findings.title() + ": " + MethodNotes.extent(table),
                List.of(),
                List::of,
                List::of,
                List::of,
                List.of(MethodNotes.tally(table), MethodNotes.settings(table, used)),
                findings.problems(),
                () -> JsonParts.document(
                        table,
                        used,
                        Fields.of("solution", JsonParts.solution(table))
                                .and("worst_station", findings.worstStation())
                                .and("worst_session", findings.worstSession()),
                        findings.problems()));
    }
}
