package org.blr.ui.state;

import java.util.List;
import java.util.function.Supplier;
import org.blr.report.Report;
import org.blr.report.Table;
import org.blr.report.chart.Chart;

/** Reports with other parts than the command line gives them. */
final class Reports {
    private Reports() {}

    static Report with(Report report, Supplier<List<Table>> tables, Supplier<List<Chart>> charts) {
        return new Report(
                report.title(),
                report.answer(),
                report.brief(),
                tables,
                charts,
                report.method(),
                report.problems(),
                report.json());
    }

    /** With its charts made at once, so that the UI thread need not make them. */
    static Report computed(Report report) {
        List<Chart> charts = report.charts().get();
        return with(report, report.tables(), () -> charts);
    }
}
