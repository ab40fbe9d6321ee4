package org.blr.sections.common;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.blr.base.Problem;
import org.blr.report.Report;
import org.blr.report.Table;
import org.blr.report.chart.Chart;

/** Reports of a simple form, and those that differ from another in a part. */
public final class Reports {
    private Reports() {}

    /** One without a table or a chart. */
    public static Report inWords(String title, List<String> answer, List<Problem> problems) {
        return new Report(title, answer, List::of, List::of, List::of, List.of(), problems, Map::of);
    }

    public static Report with(Report report, Supplier<List<Table>> tables, Supplier<List<Chart>> charts) {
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
    public static Report computed(Report report) {
        List<Chart> charts = report.charts().get();
        return with(report, report.tables(), () -> charts);
    }

    public static Report openingWith(Optional<Chart> first, Report report) {
        return with(
                report,
                report.tables(),
                () -> Stream.concat(first.stream(), report.charts().get().stream())
                        .toList());
    }
}
