package org.blr.ui.views;

import org.blr.analysis.Analysis;
import org.blr.sections.RepeatabilityCharts;
import org.blr.ui.state.Results;
import org.blr.ui.state.Watched;
import org.blr.ui.widgets.Pages.Page;

/** Repeatability against length, with the fitted curves. */
public final class RepeatabilityView extends ResultView {
    @Override
    protected Watched<?> source() {
        return desk.analysis;
    }

    @Override
    protected void show() {
        Analysis analysis = desk.analysis.get();
        Results results = desk.results.get();
        Page own = Page.chart("This solution", () -> RepeatabilityCharts.of(analysis));
        if (results == null || results.analyses().size() < 2) {
            pages.show(own);
        } else {
            pages.show(own, Page.chart("All solutions", () -> RepeatabilityCharts.overlay(results.analyses())));
        }
    }
}
