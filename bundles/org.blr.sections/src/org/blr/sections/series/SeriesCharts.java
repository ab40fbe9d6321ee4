package org.blr.sections.series;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.blr.base.support.Text;
import org.blr.model.Studies;
import org.blr.report.Table;
import org.blr.report.chart.Axis;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Marker;
import org.blr.report.chart.Panel;
import org.blr.report.chart.Series;
import org.blr.results.BaselineHistory;
import org.blr.results.series.BaselineSeries;
import org.blr.results.series.RateErrors;
import org.blr.results.series.Repeatabilities;
import org.blr.results.series.Scatter;
import org.blr.sections.breaks.BreakCharts;
import org.blr.sections.rates.RateTables;

/** One baseline over time: its charts and tables. */
public final class SeriesCharts {
    private static final double USUAL_WINDOW_DAYS = 365;

    private final SeriesPoints points;
    private final RateErrors rates;

    private final double windowDays;
    private final BaselineHistory history;

    public SeriesCharts(BaselineHistory history) {
        this(history, Double.NaN);
    }

    /** @param windowDays of the moving WRMS; NaN for a year, or half the series if that is less */
    public SeriesCharts(BaselineHistory history, double windowDays) {
        points = new SeriesPoints(history.table(), history.series());
        this.history = history;
        rates = history.rates();

        this.windowDays = Double.isNaN(windowDays)
                ? Math.clamp(Math.ceil(points.spanDays() / 2), 1, USUAL_WINDOW_DAYS)
                : windowDays;
    }

    String title() {
        return points.series().name() + ", " + Studies.title(points.table().solution());
    }

    /** The scatter and the rate in one line. */
    public String caption() {
        return points.motion()
                .map(motion -> {
                    Scatter scatter = motion.scatter();
                    String sessions = Text.count(scatter.sessions(), "session");
                    List<String> parts = new ArrayList<>(List.of(
                            scatter.wrmsMm() >= 0
                                    ? "WRMS " + Text.fixed(scatter.wrmsMm(), 2) + " mm over " + sessions
                                    : sessions));
                    if (!Double.isNaN(rates.rateMmPerYear().value())) {
                        parts.add("rate " + rates.rateMmPerYear().text() + " mm/yr");
                    }
                    if (!rates.steps().isEmpty()) {
                        parts.add(
                                rates.steps().size() == 1
                                        ? "step "
                                                + rates.steps()
                                                        .getFirst()
                                                        .sizeMm()
                                                        .text() + " mm"
                                        : rates.steps().size() + " steps");
                    }
                    return String.join(", ", parts);
                })
                .orElse("Every length is left out");
    }

    public Chart lengthChart() {
        return lengthChart(List.of());
    }

    /** @param others solutions whose lengths of this baseline are drawn too, about the same mean */
    public Chart lengthChart(List<Repeatabilities> others) {
        double meanMm = points.meanMm();
        List<Series> all = symbols(others, (one, index) -> one.series().correctedMm(index) - meanMm);
        all.addAll(points.trend(meanMm));
        history.frame().ifPresent(frame -> {
            int[] used = points.series().used();
            all.addAll(TrendLines.ofFrame(
                    points.series().epochMjd(used[0]), points.series().epochMjd(used[used.length - 1]), frame, meanMm));
        });
        return chart("series-", Panel.of(Axis.free("Length − mean [mm]"), all))
                .withCaption(
                        "The baseline's length in each session, minus its mean, with one formal error. The line is its fitted motion.");
    }

    /** @param others solutions whose residuals of this baseline are drawn too, each about its own fit */
    public Chart residualChart(List<Repeatabilities> others) {
        List<Series> all = symbols(others, SeriesPoints::residualMm);
        all.addAll(points.movingWrms(windowDays));
        return chart("residuals-", Panel.of(Axis.free("Residual [mm]"), all).withLevel(0))
                .withCaption("The baseline's lengths minus their fitted motion, with one formal error.");
    }

    private List<Series> symbols(List<Repeatabilities> others, SeriesPoints.Value value) {
        List<SeriesPoints> overlaid = others.stream()
                .flatMap(other ->
                        other.find(points.series().name()).map(series -> new SeriesPoints(other, series)).stream())
                .toList();
        String own = points.series().hasPostSeismic() ? "Session minus post-seismic motion" : "Session ± formal error";
        List<Series> all =
                new ArrayList<>(List.of(points.used(0, value).withLabel(overlaid.isEmpty() ? own : points.legend())));
        for (int k = 0; k < overlaid.size(); k++) {
            all.add(overlaid.get(k)
                    .used(k + 1, value)
                    .withLabel(overlaid.get(k).legend())
                    .inLayer("Other solutions"));
        }
        all.addAll(points.leftOut(value));
        return all;
    }

    private Chart chart(String kind, Panel panel) {
        BaselineSeries series = points.series();
        List<Marker> markers = Stream.concat(
                        BreakCharts.declared(points.table(), List.of(series.station1(), series.station2())),
                        history.suggested().stream().map(BreakCharts::suggested))
                .toList();
        return Chart.stacked(kind + series.name(), title(), Axis.time(), List.of(panel.withCaption(caption())))
                .withMarkers(markers);
    }

    public Table stepTable() {
        return RateTables.steps(points.series().name(), rates);
    }

    public Table pointTable() {
        return points.pointTable(windowDays);
    }

    SeriesPoints points() {
        return points;
    }

    double windowDays() {
        return windowDays;
    }
}
