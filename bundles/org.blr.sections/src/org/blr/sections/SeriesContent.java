package org.blr.sections;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.analysis.series.BaselineSeries;
import org.blr.analysis.series.Motion;
import org.blr.analysis.series.PointStatus;
import org.blr.analysis.series.Repeatabilities;
import org.blr.analysis.series.Step;
import org.blr.base.Interval;
import org.blr.base.support.Epochs;
import org.blr.base.support.Text;
import org.blr.model.Studies;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.report.chart.Axis;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Ink;
import org.blr.report.chart.Mark;
import org.blr.report.chart.Marker;
import org.blr.report.chart.Series;

/** One baseline over time: its charts, and its table of lengths. */
public final class SeriesContent {
    private static final int TREND_STEPS = 600;

    private final Repeatabilities table;
    private final BaselineSeries series;
    private final Optional<Motion> motion;
    private final int[] shown;

    private final double windowDays;

    /** @param windowDays of the moving WRMS; NaN for a year, or half the series if that is less */
    public SeriesContent(Repeatabilities table, BaselineSeries series, double windowDays) {
        this.table = table;
        this.series = series;
        motion = table.motionOf(series);
        // A length with a sigma of metres, or from another decade, would flatten all the others.
        int[] near = IntStream.range(0, series.size())
                .filter(i -> series.status(i) != PointStatus.OUTSIDE_DATES
                        && series.status(i) != PointStatus.SIGMA_TOO_LARGE)
                .toArray();
        shown = near.length > 0 ? near : IntStream.range(0, series.size()).toArray();
        double spanDays = series.epochMjd(shown[shown.length - 1]) - series.epochMjd(shown[0]);

        this.windowDays = Double.isNaN(windowDays) ? Math.min(365, Math.max(1, Math.ceil(spanDays / 2))) : windowDays;
    }

    String title() {
        return series.name() + ", " + Studies.title(table.solution());
    }

    private Subject subject(int index) {
        return new Subject(
                null, series.name(), table.session(series.session(index)).getName());
    }

    private double residualMm(int index) {
        return motion.map(fit -> fit.residualMm(index)).orElse(Double.NaN);
    }

    public Chart lengthChart() {
        double referenceMm = motion.map(Motion::lengthMm)
                .orElseGet(() -> Arrays.stream(shown)
                        .mapToDouble(series::correctedMm)
                        .average()
                        .orElseThrow());
        List<Series> all = points(i -> series.correctedMm(i) - referenceMm);
        motion.ifPresent(fit -> all.addAll(trend(fit, referenceMm)));
        return chart("series-", Axis.free("Length − mean [mm]"), all, Double.NaN);
    }

    public Chart residualChart() {
        List<Series> all = points(this::residualMm);
        motion.map(fit -> fit.movingWrmsMm(windowDays))
                .ifPresent(moving -> IntStream.of(1, -1)
                        .forEach(sign -> all.add(Series.of(
                                        Mark.DASHED,
                                        Ink.FITTED,
                                        Arrays.stream(shown)
                                                .mapToObj(i -> Dot.at(series.epochMjd(i), sign * moving[i]))
                                                .toList())
                                .withLabel(sign > 0 ? "± WRMS over " + Text.plain(windowDays) + " days" : ""))));
        return chart("residuals-", Axis.free("Residual [mm]"), all, 0);
    }

    private Chart chart(String kind, Axis y, List<Series> all, double levelY) {
        List<Marker> breaks = motion.stream()
                .flatMap(fit -> fit.steps().stream())
                .map(step -> Marker.of(step.epochMjd(), Marker.Kind.BREAK, Subject.baseline(series.name())))
                .toList();
        return Chart.of(kind + series.name(), title(), Axis.time(), y, all)
                .withMarkers(breaks)
                .withLevel(levelY);
    }

    private List<Series> points(IntToDoubleFunction valueMm) {
        IntFunction<Dot> dot = i -> Dot.of(
                series.epochMjd(i),
                valueMm.applyAsDouble(i),
                new Interval(
                        valueMm.applyAsDouble(i) - series.sigmaMm(i), valueMm.applyAsDouble(i) + series.sigmaMm(i)),
                subject(i));
        List<Series> all = new ArrayList<>();
        for (PointStatus status : PointStatus.values()) {
            List<Dot> dots = Arrays.stream(shown)
                    .filter(i -> series.status(i) == status)
                    .mapToObj(dot)
                    .toList();
            String used = series.hasPostSeismic()
                    ? "Session ± formal error, less post-seismic motion"
                    : "Session ± formal error";
            all.add(
                    status == PointStatus.USED
                            ? Series.of(Mark.CIRCLE, Ink.MEASURED, dots).withLabel(used)
                            : Series.of(status == PointStatus.OUTLIER ? Mark.DIAMOND : Mark.CROSS, Ink.LEFT_OUT, dots)
                                    .withLabel("Left out: " + status.label())
                                    .asLeftOut());
        }
        return all;
    }

    /** One line between each two steps, so that none is drawn across a break. */
    private List<Series> trend(Motion fit, double referenceMm) {
        double[] ends = Stream.of(
                        DoubleStream.of(series.epochMjd(shown[0])),
                        fit.steps().stream().mapToDouble(Step::epochMjd),
                        DoubleStream.of(series.epochMjd(shown[shown.length - 1])))
                .flatMapToDouble(Function.identity())
                .toArray();
        int steps = fit.isSeasonal() ? TREND_STEPS : 1;
        String label =
                (table.linear() ? "Trend " + Text.fixed(fit.rateMmPerYear().value(), 2) + " mm/yr" : "Mean")
                        + (fit.scatter().wrmsMm() >= 0
                                ? ", WRMS " + Text.fixed(fit.scatter().wrmsMm(), 2) + " mm"
                                : "");
        return IntStream.range(1, ends.length)
                .mapToObj(k -> Series.of(
                                Mark.LINE,
                                Ink.FITTED,
                                IntStream.rangeClosed(0, steps)
                                        .mapToDouble(step ->
                                                ends[k - 1] + (ends[k] - ends[k - 1]) * (1 - 1e-7) * step / steps)
                                        .mapToObj(mjd -> Dot.at(mjd, fit.fittedMm(mjd) - referenceMm))
                                        .toList())
                        .withLabel(label))
                .toList();
    }

    public Table pointTable() {
        double[] moving = motion.map(fit -> fit.movingWrmsMm(windowDays))
                .orElseGet(() -> DoubleStream.generate(() -> Double.NaN)
                        .limit(series.size())
                        .toArray());
        return Table.of(
                        "points",
                        "Lengths",
                        IntStream.range(0, series.size())
                                .filter(i -> series.status(i) != PointStatus.OUTSIDE_DATES)
                                .boxed()
                                .toList())
                .text("session", "Session", i -> subject(i).session())
                .text("epoch", "Epoch", i -> Epochs.iso(series.epochMjd(i)))
                .number("length_m", "Length [m]", 5, i -> series.lengths().lengthMm(i) / 1000)
                .number("sigma_mm", "Sigma [mm]", 2, series::sigmaMm)
                .number(
                        "post_seismic_mm",
                        "Post-seismic [mm]",
                        2,
                        i -> series.hasPostSeismic() ? series.postSeismicMm(i) : Double.NaN)
                .number("residual_mm", "Residual [mm]", 2, this::residualMm)
                .number("moving_wrms_mm", "Moving WRMS [mm]", 2, i -> moving[i])
                .text("used", null, series::isUsed)
                .text(
                        "left_out",
                        "Left out",
                        i -> series.isUsed(i) ? null : series.status(i).label())
                .build(this::subject);
    }

    Repeatabilities table() {
        return table;
    }

    BaselineSeries series() {
        return series;
    }

    Optional<Motion> motion() {
        return motion;
    }

    double windowDays() {
        return windowDays;
    }
}
