package org.blr.ui.views;

import org.blr.results.PublishedFindings;
import org.blr.sections.fits.FitCharts;
import org.blr.ui.Page;
import org.blr.ui.ResultView;
import org.blr.ui.ViewContent;
import org.blr.ui.state.Absence;

/** Repeatability against length. It is made on the UI thread, to follow an edit as soon as the curve is there. */
public final class RepeatabilityView extends ResultView {
    @Override
    protected ViewContent content() {
        return service()
                .latestFindings()
                .map(PublishedFindings::of)
                .map(findings -> Absence.ofLengths(findings)
                        .orElseGet(() ->
                                ViewContent.of(Page.chart("Repeatability", () -> FitCharts.of(findings.analysis())))))
                .orElse(ViewContent.message("Fitting…"));
    }
}
