package org.blr.ui.views;

import org.blr.analysis.SolutionFindings;
import org.blr.analysis.StationErrors;
import org.blr.sections.StationContent;
import org.blr.ui.actions.Question;
import org.blr.ui.state.Watched;
import org.blr.ui.widgets.Pages.Page;

/** Each station's errors, the worst first. */
public final class StationsView extends ResultView {
    @Override
    protected Watched<?> source() {
        return desk.results;
    }

    @Override
    protected void show() {
        SolutionFindings findings = desk.results.get().findings();
        StationContent.chart(findings)
                .ifPresentOrElse(
                        chart -> pages.show(
                                Page.chart("Chart", () -> chart),
                                Page.table("Table", () -> StationContent.table(findings))),
                        () -> pages.say(
                                "Stations can be told apart only with their names and enough baselines for a fit."));
    }

    @Override
    public Question question() {
        return Question.analysis("--model=" + StationErrors.MODEL, "--table=stations");
    }
}
