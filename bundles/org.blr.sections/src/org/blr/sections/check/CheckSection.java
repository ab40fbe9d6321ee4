package org.blr.sections.check;

import java.util.List;
import org.blr.findings.Findings;
import org.blr.report.Section;
import org.blr.report.Table;
import org.blr.report.chart.Chart;
import org.blr.results.SessionChecks;
import org.osgi.service.component.annotations.Component;

/** The sessions that were added last. It is empty unless some were checked. */
@Component(property = "service.ranking:Integer=95")
public final class CheckSection implements Section {
    @Override
    public String id() {
        return "check";
    }

    @Override
    public String title() {
        return "New sessions";
    }

    @Override
    public List<String> sentences(Findings findings) {
        SessionChecks checks = findings.part(SessionChecks.class);
        return checks.sessions().isEmpty() ? List.of() : CheckSentences.of(checks);
    }

    @Override
    public List<Table> tables(Findings findings) {
        SessionChecks checks = findings.part(SessionChecks.class);
        return checks.sessions().isEmpty() ? List.of() : CheckTables.all(checks);
    }

    @Override
    public List<Chart> charts(Findings findings) {
        return CheckCharts.of(findings.part(SessionChecks.class));
    }
}
