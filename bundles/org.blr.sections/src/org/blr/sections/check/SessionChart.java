package org.blr.sections.check;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.base.Interval;
import org.blr.findings.LocalAxis;
import org.blr.report.Subject;
import org.blr.report.chart.Axis;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Ink;
import org.blr.report.chart.Mark;
import org.blr.report.chart.Series;
import org.blr.results.SessionOffsets;
import org.blr.results.SessionOffsets.OfStation;
import org.blr.results.SessionOffsets.Standing;
import org.blr.results.series.PointStatus;
import org.blr.sections.fits.FitCharts;
import org.blr.sections.positions.PositionCharts;

/** One session as the judge sees it. */
public final class SessionChart {
    private SessionChart() {}

    /** Its stations' offsets, the clearest first, or else its lengths' residuals. Empty if it has neither. */
    public static Optional<Chart> of(SessionOffsets offsets) {
        String session = offsets.session().getName();
        List<OfStation> stations = offsets.stations().stream()
                .filter(station -> station.offsetMm().isPresent())
                .sorted(Comparator.comparingDouble(station ->
                        -station.along(station.clearest().orElseThrow()).significance()))
                .toList();
        if (stations.isEmpty()) {
            return ofLengths(offsets);
        }
        List<Series> series = Stream.of(LocalAxis.values())
                .map(axis -> PositionCharts.series(
                        axis,
                        IntStream.range(0, stations.size())
                                .mapToObj(i -> PositionCharts.dot(
                                        PositionCharts.beside(i, axis),
                                        stations.get(i).along(axis),
                                        new Subject(stations.get(i).station(), null, session)))
                                .toList()))
                .toList();
        return Optional.of(
                Chart.of(
                                "offsets-" + session,
                                session + ": the stations' offsets",
                                Axis.of(stations.stream()
                                        .map(OfStation::station)
                                        .toList()),
                                whole("Offset ± error [mm]", series),
                                series)
                        .withLevel(0)
                        .withCaption(
                                "From where its own motion and the session's other stations put each station. Bars are one sigma."));
    }

    private static Optional<Chart> ofLengths(SessionOffsets offsets) {
        String session = offsets.session().getName();
        Function<Boolean, List<Dot>> dots = used -> offsets.lengths().stream()
                .filter(length -> (length.status() == PointStatus.USED) == used)
                .flatMap(length -> length.residualMm().stream()
                        .map(mm -> PositionCharts.dot(
                                        length.lengthKm(), mm, new Subject(null, length.baseline(), session))
                                .withName(length.standing() == Standing.STANDS_OUT ? length.baseline() : "")))
                .toList();
        List<Series> series = List.of(
                Series.of(Mark.CIRCLE, Ink.MEASURED, dots.apply(true))
                        .withLabel("Lengths, as the session gives no offsets"),
                Series.of(Mark.CROSS, Ink.LEFT_OUT, dots.apply(false)).withLabel("Left out"));
        return series.stream().allMatch(one -> one.dots().isEmpty())
                ? Optional.empty()
                : Optional.of(Chart.of(
                                "residuals-" + session,
                                session + ": the lengths' residuals",
                                FitCharts.LENGTH,
                                whole("Residual ± error [mm]", series),
                                series)
                        .withLevel(0));
    }

    /** A free axis would leave the station at fault off its scale. */
    private static Axis whole(String label, List<Series> series) {
        DoubleSummaryStatistics ends = series.stream()
                .flatMap(one -> one.dots().stream())
                .flatMapToDouble(dot -> DoubleStream.of(
                        -1,
                        1,
                        dot.bar().map(Interval::low).orElse(dot.y()),
                        dot.bar().map(Interval::high).orElse(dot.y())))
                .summaryStatistics();
        double margin = 0.05 * (ends.getMax() - ends.getMin());
        return Axis.free(label).withRange(new Interval(ends.getMin() - margin, ends.getMax() + margin));
    }
}
