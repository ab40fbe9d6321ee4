package org.blr.ui.views;

import jakarta.inject.Inject;
import java.util.List;
import org.blr.results.SolutionFindings;
import org.blr.sections.fits.FitCharts;
import org.blr.sections.fits.FitSentences;
import org.blr.ui.Page;
import org.blr.ui.ResultView;
import org.blr.ui.ViewContent;
import org.blr.ui.state.Absence;
import org.blr.ui.state.ShownSession;
import org.blr.ui.state.Variants;

/** One session's formal errors against length, with their fit: Figure 2 of the memo. */
public final class SessionView extends ResultView {
    @Inject
    private ShownSession session;

    @Inject
    private Variants variants;

    @Override
    protected ViewContent content() {
        if (service().findings().map(SolutionFindings::of).isPresent()
                && session.name().isEmpty()) {
            return ViewContent.message("This input has no sessions.");
        }
        return session.name().flatMap(variants::ofSession).map(this::content).orElse(ViewContent.message("Fitting…"));
    }

    private ViewContent content(SolutionFindings alone) {

        return Absence.ofLengths(alone)
                .orElseGet(() -> ViewContent.of(Page.chart("Formal errors", () -> FitCharts.of(alone.analysis())))
                        .withCaption(FitSentences.headline(alone.analysis())));
    }

    @Override
    protected List<String> command() {
        return session.name()
                .map(name -> List.of("analyze", "--session=" + name))
                .orElseGet(super::command);
    }
}
