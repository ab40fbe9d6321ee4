package org.blr.ui.state;

import java.util.List;
import org.blr.analysis.Analysis;
import org.blr.analysis.Analyzer;
import org.blr.analysis.Findings;
import org.blr.analysis.compare.Comparison;
import org.blr.analysis.series.Repeatabilities;
import org.blr.base.Progress;
import org.blr.base.UnusableInputException;
import org.blr.model.StudySnapshot;

/**
 * The answers that take longer than the first curve.
 *
 * @param findings of the solution in view
 * @param analyses of every solution
 * @param comparison null if there is none
 * @param noComparison why there is none
 */
public record Results(Findings findings, List<Analysis> analyses, Comparison comparison, String noComparison) {
    static Results of(Analysis quick, StudySnapshot snapshot, Analyzer analyzer, Progress progress) {
        List<Repeatabilities> tables = snapshot.solutions().stream()
                .map(solution -> solution == quick.table().solution()
                        ? quick.table()
                        : analyzer.reduce(solution, snapshot.decisions()))
                .toList();
        List<Analysis> analyses = tables.stream().map(analyzer::analyze).toList();
        Analysis own = analyses.get(snapshot.solutions().indexOf(quick.table().solution()));
        Findings findings = Findings.of(own, analyzer.stations(own));
        if (tables.size() < 2) {
            return new Results(
                    findings,
                    analyses,
                    null,
                    "Import a second solution, with File > Import or by dropping it here, to see whether it is better than this one.");
        }
        try {
            return new Results(findings, analyses, Comparison.of(tables, analyzer::analyze, progress), null);
        } catch (UnusableInputException e) {
            return new Results(findings, analyses, null, "No verdict: " + e.getMessage() + ".");
        }
    }
}
