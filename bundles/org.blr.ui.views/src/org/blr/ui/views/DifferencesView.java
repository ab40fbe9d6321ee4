package org.blr.ui.views;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.blr.report.Report;
import org.blr.report.Table;
import org.blr.ui.Page;
import org.blr.ui.ViewContent;

/** The two solutions that are compared, row by row, with the largest change first. */
public final class DifferencesView extends ComparisonBoundView {
    private static final List<String> FIRST = List.of("stations", "station_offsets", "station_errors", "baselines");
    private static final Map<String, String> PAGES = Map.of(
            "stations",
            "Stations",
            "station_offsets",
            "Moves",
            "station_errors",
            "Positions",
            "baselines",
            "Baselines",
            "sessions",
            "Sessions",
            "comparisons",
            "Summary",
            "fits",
            "Fits",
            "matched",
            "Matched");

    @Override
    protected ViewContent content(Report comparison) {
        List<Table> tables = comparison.tables().get().stream()
                .sorted(Comparator.comparingInt(
                        table -> FIRST.contains(table.id()) ? FIRST.indexOf(table.id()) : FIRST.size()))
                .toList();
        List<Page> pages = Page.all(List.of(), tables, PAGES);
        return pages.isEmpty() ? ViewContent.message(comparison.answer().getFirst()) : ViewContent.of(pages);
    }

    @Override
    protected ViewContent withoutSecondSolution() {
        return ViewContent.message("The study has only one solution.");
    }
}
