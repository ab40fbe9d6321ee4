package org.blr.ui.views;

import java.util.List;
import java.util.Map;
import org.blr.report.Report;
import org.blr.ui.Page;
import org.blr.ui.ViewContent;

/** The two solutions that are compared, row by row. */
public final class DifferencesView extends ComparisonBoundView {
    private static final Map<String, String> PAGES = Map.of(
            "baselines",
            "Baselines",
            "stations",
            "Stations",
            "station_errors",
            "Positions",
            "fits",
            "Fits",
            "matched",
            "Matched");

    @Override
    protected ViewContent content(Report comparison) {
        List<Page> pages = Page.all(List.of(), comparison.tables().get(), PAGES);
        return pages.isEmpty() ? ViewContent.message(comparison.answer().getFirst()) : ViewContent.of(pages);
    }

    @Override
    protected ViewContent withoutSecondSolution() {
        return ViewContent.message("The study has only one solution.");
    }
}
