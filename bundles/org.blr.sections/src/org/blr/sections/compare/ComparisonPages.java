package org.blr.sections.compare;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.report.Report;
import org.blr.report.Table;
import org.blr.report.chart.Chart;
import org.blr.results.Analysis;
import org.blr.results.compare.Comparison;
import org.blr.sections.common.Reports;
import org.blr.sections.fits.FitCharts;

/** A comparison as the window pages through it. */
public final class ComparisonPages {
    private ComparisonPages() {}

    /**
     * @param report that of {@code blr compare}
     * @param all every solution of the study, on all of its data. They get a chart if some are not compared. */
    public static Report of(Report report, Comparison comparison, List<Analysis> all) {
        // The brief tables are in order of the size of the change, so they take the place of their namesakes.
        Supplier<List<Table>> tables = () -> List.copyOf(Stream.of(
                        report.brief().get(), report.tables().get())
                .flatMap(List::stream)
                .collect(Collectors.toMap(Table::id, table -> table, (first, second) -> first, LinkedHashMap::new))
                .values());
        return all.size() > comparison.analyses().size()
                ? withOverlay(report, tables, all)
                : Reports.with(report, tables, report.charts());
    }

    /** @param obstacle why the solutions cannot be matched */
    public static Report withoutVerdict(String obstacle, List<Analysis> all) {
        return withOverlay(Reports.inWords("", List.of("No verdict: " + obstacle + "."), List.of()), List::of, all);
    }

    private static Report withOverlay(Report report, Supplier<List<Table>> tables, List<Analysis> all) {
        return Reports.with(
                report,
                tables,
                () -> Stream.concat(report.charts().get().stream(), Stream.of(overlay(all)))
                        .toList());
    }

    private static Chart overlay(List<Analysis> all) {
        Chart chart = FitCharts.overlay(all);
        return Chart.stacked("all-solutions", "Each solution on all of its data", chart.x(), chart.panels())
                .withHidden(chart.hidden());
    }
}
