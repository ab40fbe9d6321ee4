package org.blr.ui.state;

import java.util.List;
import org.blr.analysis.Analysis;
import org.blr.analysis.AnalysisService;
import org.blr.analysis.SolutionFindings;
import org.blr.analysis.compare.Comparison;
import org.blr.analysis.series.Repeatabilities;
import org.blr.base.Progress;
import org.blr.base.UnusableInputException;
import org.blr.model.StudySnapshot;
import org.blr.report.Section;

/**
 * The answers that take longer than the first curve.
 *
 * @param findings of the solution in view
 * @param analyses of every solution
 * @param comparison null if there is none
 * @param noComparison why there is none
 */
public record Results(
        SolutionFindings findings,
        List<Section> sections,
        List<Analysis> analyses,
        Comparison comparison,
        String noComparison) {
    static Results of(
            Analysis quick,
            StudySnapshot snapshot,
            AnalysisService service,
            List<Section> sections,
            Progress progress) {
        List<Repeatabilities> tables = snapshot.solutions().stream()
                .map(solution -> solution == quick.table().solution()
                        ? quick.table()
                        : service.reduce(snapshot, solution, progress))
                .toList();
        SolutionFindings findings = service.analyze(quick.table(), progress);
        List<Analysis> analyses = tables.stream()
                .map(table -> table == quick.table() ? findings.analysis() : service.fit(table, progress))
                .toList();
        if (tables.size() < 2) {
            return new Results(
                    findings,
                    sections,
                    analyses,
                    null,
                    "Import a second solution, with File > Import or by dropping it here, to see whether it is better than this one.");
        }
        try {
            return new Results(findings, sections, analyses, service.compare(tables, progress), null);
        } catch (UnusableInputException e) {
            return new Results(findings, sections, analyses, null, "No verdict: " + e.getMessage() + ".");
        }
    }
}
