package org.blr.ui.views;

import java.util.List;
import org.blr.report.Report;
import org.blr.ui.ResultView;
import org.blr.ui.ViewContent;

/** A view of the two solutions that are compared. */
abstract class ComparisonBoundView extends ResultView {
    protected abstract ViewContent content(Report comparison);

    protected abstract ViewContent withoutSecondSolution();

    @Override
    protected ViewContent content() {
        return service().comparedPair().isEmpty()
                ? withoutSecondSolution()
                : service().comparison().map(this::content).orElse(ViewContent.message("Comparing…"));
    }

    @Override
    protected final List<String> command() {
        return service()
                .comparison()
                .filter(report -> !report.title().isEmpty())
                .map(report -> List.of("compare"))
                .orElseGet(super::command);
    }
}
