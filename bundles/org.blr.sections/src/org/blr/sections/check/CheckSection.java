package org.blr.sections.check;

import java.util.List;
import org.blr.report.Section;
import org.blr.report.Table;
import org.blr.report.chart.Chart;
import org.blr.results.SessionChecks;
import org.blr.results.SolutionFindings;
import org.blr.sections.common.BuiltInSection;
import org.osgi.service.component.annotations.Component;

/** The sessions that were added last. It is empty unless some were checked. */
@Component(service = Section.class, property = "service.ranking:Integer=95")
public final class CheckSection extends BuiltInSection {
    public CheckSection() {
        super("check", "New sessions");
    }

    @Override
    public List<String> sentences(SolutionFindings findings) {
        SessionChecks checks = findings.checks();
        return checks.sessions().isEmpty() ? List.of() : CheckSentences.of(checks);
    }

    @Override
    public List<Table> tables(SolutionFindings findings) {
        SessionChecks checks = findings.checks();
        return checks.sessions().isEmpty() ? List.of() : CheckTables.all(checks);
    }

    @Override
    public List<Chart> charts(SolutionFindings findings) {
        return CheckCharts.of(findings.checks());
    }
}
