package org.blr.ui.views;

import java.util.List;
import java.util.Map;
import org.blr.report.Report;
import org.blr.report.Table;
import org.blr.ui.Page;
import org.blr.ui.ViewContent;

/** The two solutions that are compared, row by row, with the largest change first. */
public final class DifferencesView extends ComparisonBoundView {
    /** The pages, by the ids of their tables. The report has more. */
    private static final List<Map.Entry<String, String>> PAGES = List.of(
            Map.entry("comparisons", "Summary"),
            Map.entry("stations", "Stations"),
            Map.entry("station_errors", "East, north, up"),
            Map.entry("baselines", "Baselines"));

    @Override
    protected ViewContent content(Report comparison) {
        List<Table> tables = comparison.tables().get();
        List<Page> pages = PAGES.stream()
                .flatMap(page -> tables.stream()
                        .filter(table -> table.id().equals(page.getKey()) && table.size() > 0)
                        .map(table -> Page.table(page.getValue(), () -> table)))
                .toList();
        return pages.isEmpty() ? ViewContent.message(comparison.answer().getFirst()) : ViewContent.of(pages);
    }

    @Override
    protected ViewContent withoutSecondSolution() {
        return ViewContent.message("The study has only one solution.");
    }
}
