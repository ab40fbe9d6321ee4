package org.blr.ui.views;

import java.util.List;
import java.util.Map;
import org.blr.report.Report;
import org.blr.ui.Page;
import org.blr.ui.ViewContent;

/** The selected baseline or station over time, with its breaks. */
public final class SeriesView extends SeriesBoundView {
    @Override
    protected ViewContent content(Report series) {
        return ViewContent.of(Page.all(
                series.charts().get(),
                List.of(),
                Map.of(
                        "series",
                        "Lengths",
                        "residuals",
                        "Residuals",
                        "station",
                        "Positions",
                        "station-both",
                        "Both",
                        "station-residuals",
                        "Residuals",
                        "observing",
                        "Observing",
                        "place",
                        "Place",
                        "delay-link",
                        "By delay")));
    }
}
