package org.blr.ui.views;

import org.blr.analysis.Analysis;
import org.blr.sections.DataTables;
import org.blr.ui.state.Watched;
import org.blr.ui.widgets.Pages;

/** The baseline table. */
public final class BaselinesView extends ResultView {
    @Override
    protected Watched<?> source() {
        return desk.analysis;
    }

    @Override
    protected void show() {
        Analysis analysis = desk.analysis.get();
        pages.show(Pages.Page.table("Baselines", () -> DataTables.baselines(analysis)));
    }
}
