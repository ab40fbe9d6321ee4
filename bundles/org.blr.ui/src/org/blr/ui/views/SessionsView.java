package org.blr.ui.views;

import org.blr.analysis.SolutionFindings;
import org.blr.sections.SessionContent;
import org.blr.ui.actions.Question;
import org.blr.ui.state.Watched;
import org.blr.ui.widgets.Pages;

/** The sessions by their normalised residuals. */
public final class SessionsView extends ResultView {
    @Override
    protected Watched<?> source() {
        return desk.results;
    }

    @Override
    protected void show() {
        SolutionFindings findings = desk.results.get().findings();
        pages.show(Pages.Page.table("Sessions", () -> SessionContent.table(findings)));
    }

    @Override
    public Question question() {
        return Question.analysis("--table=sessions");
    }
}
