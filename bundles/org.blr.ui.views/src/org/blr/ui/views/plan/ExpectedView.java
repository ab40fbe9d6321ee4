package org.blr.ui.views.plan;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import org.blr.report.chart.Axis;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Ink;
import org.blr.report.chart.Mark;
import org.blr.report.chart.Series;
import org.blr.sections.fits.FitCharts;
import org.blr.ui.Page;
import org.blr.ui.ResultView;
import org.blr.ui.ViewContent;

/** The planned baselines, over the curve that was measured. */
public final class ExpectedView extends ResultView {
    @Inject
    private PlannedNetwork plan;

    @Override
    protected ViewContent content() {
        List<Series> series = new ArrayList<>();
        plan.measured()
                .map(findings -> FitCharts.of(findings.analysis()))
                .ifPresent(measured -> measured.series().stream()
                        .filter(one -> one.layer().isEmpty())
                        .map(ExpectedView::inBackground)
                        .forEach(series::add));
        series.add(Series.of(
                        Mark.DIAMOND,
                        Ink.MEASURED,
                        plan.predictions().stream()
                                .filter(planned -> planned.expectedMm() >= 0)
                                .map(planned -> Dot.at(planned.lengthKm(), planned.expectedMm())
                                        .withNote(planned.name()))
                                .toList())
                .withLabel("Planned"));
        Chart chart = Chart.of(
                "expected",
                "Expected repeatability, from " + plan.basis(),
                Axis.fromZero("Baseline length [km]"),
                Axis.fromZero("Repeatability [mm]"),
                series);
        return chart.series().isEmpty()
                ? ViewContent.message("The planned baselines will be drawn here.")
                : ViewContent.of(Page.chart("Expected", () -> chart));
    }

    private static Series inBackground(Series measured) {
        return measured.mark().isSymbol()
                ? Series.of(
                                Mark.CIRCLE,
                                Ink.LEFT_OUT,
                                measured.dots().stream()
                                        .map(dot -> Dot.at(dot.x(), dot.y())
                                                .withNote(dot.subject().label()))
                                        .toList())
                        .withLabel("Measured")
                : measured;
    }
}
