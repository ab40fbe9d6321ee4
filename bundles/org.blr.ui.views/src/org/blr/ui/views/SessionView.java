package org.blr.ui.views;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blr.results.SessionOffsets;
import org.blr.results.SolutionFindings;
import org.blr.sections.check.SessionChart;
import org.blr.sections.fits.FitCharts;
import org.blr.ui.Page;
import org.blr.ui.ResultView;
import org.blr.ui.ViewContent;
import org.blr.ui.state.Absence;
import org.blr.ui.state.OneSession;
import org.blr.ui.state.ShownSession;

/** One session's offsets, and its formal errors against length with their fit, which is Figure 2 of the memo. */
public final class SessionView extends ResultView {
    @Inject
    private ShownSession session;

    @Inject
    private OneSession found;

    @Override
    protected ViewContent content() {
        if (service().findings().map(SolutionFindings::of).isPresent()
                && session.name().isEmpty()) {
            return ViewContent.message("This input has no sessions.");
        }
        Optional<SolutionFindings> alone = session.name().flatMap(found::analysed);
        Optional<SessionOffsets> judged = session.name().flatMap(found::offsetsIn);
        if (alone.isEmpty() || judged.isEmpty()) {
            return ViewContent.message("Fitting…");
        }
        Optional<ViewContent> absence = Absence.ofLengths(alone.get());
        List<Page> pages = new ArrayList<>();
        SessionChart.of(judged.get())
                .ifPresent(chart ->
                        pages.add(Page.chart(chart.id().startsWith("offsets") ? "Offsets" : "Residuals", () -> chart)));
        if (absence.isEmpty()) {
            pages.add(Page.chart(
                    "Formal errors",
                    () -> FitCharts.of(alone.get().analysis())
                            .withId("formal-errors-" + judged.get().session().getName())));
        }
        return pages.isEmpty() ? absence.orElseThrow() : ViewContent.of(pages);
    }

    @Override
    protected List<String> command() {
        return session.name()
                .map(name -> List.of("analyze", "--session=" + name))
                .orElseGet(super::command);
    }
}
