package org.blr.sections.series;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.base.support.Epochs;
import org.blr.base.support.Text;
import org.blr.model.Studies;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Ink;
import org.blr.report.chart.Mark;
import org.blr.report.chart.Series;
import org.blr.results.series.BaselineSeries;
import org.blr.results.series.Measured;
import org.blr.results.series.Motion;
import org.blr.results.series.PointStatus;
import org.blr.results.series.Repeatabilities;
import org.blr.sections.positions.PositionCharts;

/** The lengths of one baseline in one solution, as parts of a chart and as a table. */
final class SeriesPoints {
    /** What a chart shows of a length. */
    interface Value {
        double mm(SeriesPoints points, int index);
    }

    private final Repeatabilities table;
    private final BaselineSeries series;
    private final Optional<Motion> motion;
    private final int[] used;

    /** Those of the chosen sessions, or all if that leaves none. */
    private final int[] shown;

    SeriesPoints(Repeatabilities table, BaselineSeries series) {
        this.table = table;
        this.series = series;
        motion = table.motionOf(series);
        used = series.used();
        int[] chosen = IntStream.range(0, series.size())
                .filter(i -> series.status(i).isChosen())
                .toArray();
        shown = chosen.length > 0 ? chosen : IntStream.range(0, series.size()).toArray();
    }

    Repeatabilities table() {
        return table;
    }

    BaselineSeries series() {
        return series;
    }

    /** Empty if no length is used. */
    Optional<Motion> motion() {
        return motion;
    }

    double spanDays() {
        return series.epochMjd(shown[shown.length - 1]) - series.epochMjd(shown[0]);
    }

    double meanMm() {
        return motion.map(Motion::lengthMm)
                .orElseGet(() -> Arrays.stream(shown)
                        .mapToDouble(series::correctedMm)
                        .average()
                        .orElseThrow());
    }

    double residualMm(int index) {
        return motion.map(fit -> fit.residualMm(index)).orElse(Double.NaN);
    }

    /** What tells this solution from the others on a chart. */
    String legend() {
        return Studies.title(table.solution())
                + motion.map(fit -> fit.scatter().wrmsMm())
                        .filter(Double::isFinite)
                        .map(wrmsMm -> ", WRMS " + Text.fixed(wrmsMm, 2) + " mm")
                        .orElse("");
    }

    /** @param solution its place among those on the chart */
    Series used(int solution, Value value) {
        return Series.of(
                Mark.symbol(solution),
                Ink.number(solution),
                Arrays.stream(used)
                        .mapToObj(i -> PositionCharts.dot(
                                series.epochMjd(i), new Measured(value.mm(this, i), series.sigmaMm(i)), subject(i)))
                        .toList());
    }

    /** They have no bars, as a sigma of metres would stripe the chart, and set the range only if nothing else does. */
    List<Series> leftOut(Value value) {
        Map<Boolean, List<Dot>> byOutlier = Arrays.stream(shown)
                .filter(i -> !series.isUsed(i))
                .boxed()
                .collect(Collectors.partitioningBy(
                        i -> series.status(i) == PointStatus.OUTLIER,
                        Collectors.mapping(
                                i -> Dot.of(series.epochMjd(i), value.mm(this, i), subject(i))
                                        .withNote(
                                                "Left out: " + series.status(i).label()),
                                Collectors.toList())));
        return Stream.of(
                        Series.of(Mark.DIAMOND, Ink.LEFT_OUT, byOutlier.get(true))
                                .withLabel("Outlier"),
                        Series.of(Mark.CROSS, Ink.LEFT_OUT, byOutlier.get(false))
                                .withLabel("Left out"))
                .map(one -> used.length == 0 ? one : one.asLeftOut())
                .toList();
    }

    List<Series> trend(double meanMm) {
        return motion.map(fit -> TrendLines.of(
                        series.epochMjd(used[0]),
                        series.epochMjd(used[used.length - 1]),
                        fit.design().stepsMjd(),
                        fit.isSeasonal(),
                        mjd -> fit.fittedMm(mjd) - meanMm,
                        fit.design().size() > 1 ? "Fitted motion" : "Mean"))
                .orElse(List.of());
    }

    /** A line above zero and one below. */
    List<Series> movingWrms(double windowDays) {
        double[] movingMm = movingWrmsMm(windowDays);
        return IntStream.of(1, -1)
                .mapToObj(sign -> Series.of(
                                Mark.DASHED,
                                Ink.FITTED,
                                Arrays.stream(used)
                                        .mapToObj(i -> Dot.at(series.epochMjd(i), sign * movingMm[i]))
                                        .toList())
                        .withLabel("± WRMS over " + Text.plain(windowDays) + " days")
                        .inLayer("Moving WRMS"))
                .toList();
    }

    private double[] movingWrmsMm(double windowDays) {
        return motion.map(fit -> fit.movingWrmsMm(windowDays))
                .orElseGet(() -> DoubleStream.generate(() -> Double.NaN)
                        .limit(series.size())
                        .toArray());
    }

    Table pointTable(double windowDays) {
        double[] movingMm = movingWrmsMm(windowDays);
        return Table.of("points", "Lengths", Arrays.stream(shown).boxed().toList())
                .text("session", "Session", i -> subject(i).session())
                .help("In order of time.")
                .text("epoch", "Epoch", i -> Epochs.iso(series.epochMjd(i)))
                .help("The time for which the length holds, in UTC.")
                .number("length_m", "Length [m]", 5, i -> series.lengths().lengthMm(i) / 1000)
                .help("As it was read, with no motion removed.")
                .number("sigma_mm", "Sigma [mm]", 2, series::sigmaMm)
                .help("The formal error of the length, which sets its weight.")
                .number(
                        "post_seismic_mm",
                        "Post-seismic [mm]",
                        2,
                        i -> series.hasPostSeismic() ? series.postSeismicMm(i) : Double.NaN)
                .help("The motion after earthquakes that a catalogue gives. It is subtracted before the fit.")
                .number("residual_mm", "Residual [mm]", 2, this::residualMm)
                .help("The length minus the fitted motion.")
                .number("moving_wrms_mm", "Moving WRMS [mm]", 2, i -> movingMm[i])
                .help("The scatter in the " + Text.plain(windowDays)
                        + " days around this session, if they hold five lengths.")
                .text("used", null, series::isUsed)
                .text(
                        "left_out",
                        "Left out",
                        i -> series.isUsed(i) ? null : series.status(i).label())
                .help("Why the length does not count.")
                .number(
                        "normalised",
                        "Residual / usual",
                        1,
                        i -> motion.map(fit -> fit.normalisedResidual(i)).orElse(Double.NaN))
                .help(
                        "The residual over the scatter that a length of this sigma has on this baseline. Beyond 3 it is worth a look.")
                .build(this::subject);
    }

    private Subject subject(int index) {
        return new Subject(null, series.name(), table.sessionName(series.session(index)));
    }
}
