package org.blr.sections.positions;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.base.Interval;
import org.blr.findings.LocalAxis;
import org.blr.model.study.Session;
import org.blr.report.Subject;
import org.blr.report.chart.Axis;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Ink;
import org.blr.report.chart.Mark;
import org.blr.report.chart.Series;
import org.blr.results.SolutionFindings;
import org.blr.results.positions.PositionErrors;
import org.blr.results.positions.SessionScale;
import org.blr.results.series.Measured;
import org.blr.sections.stations.StationCharts;

/** Station errors in east, north and up, and the scale of each session, as charts. */
public final class PositionCharts {

    private PositionCharts() {}

    /** Empty without positions. */
    public static Optional<Chart> errorChart(SolutionFindings findings) {
        List<PositionErrors> all = findings.stationFindings().positionErrors();
        List<PositionErrors> worst =
                all.stream().limit(StationCharts.MOST_IN_CHART).toList();
        List<Series> series = Stream.of(LocalAxis.values())
                .map(axis -> series(
                        axis,
                        IntStream.range(0, worst.size())
                                .filter(i -> worst.get(i).sigma(axis).isDetermined())
                                .mapToObj(i -> Dot.of(
                                        beside(i, axis),
                                        worst.get(i).sigma(axis).valueMm(),
                                        worst.get(i).sigma(axis).interval(),
                                        Subject.station(worst.get(i).station())))
                                .toList()))
                .toList();
        return all.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        Chart.of(
                                        "station-errors",
                                        StationCharts.chartTitle(findings, all.size()) + ", from positions",
                                        Axis.of(worst.stream()
                                                .map(PositionErrors::station)
                                                .toList()),
                                        Axis.fromZero("Error, with 95 % interval [mm]"),
                                        series)
                                .withCaption(
                                        "The standard deviation of each station's position in one session, once the sessions are aligned and the motion is removed. Bars are 95 % confidence intervals. The order is that of the table of stations."));
    }

    /** Where a direction's symbol stands among the three of one station. */
    public static double beside(int station, LocalAxis axis) {
        return station + 0.2 * (axis.ordinal() - 1);
    }

    public static Series series(LocalAxis axis, List<Dot> dots) {
        Series series =
                switch (axis) {
                    case EAST -> Series.of(Mark.SQUARE, Ink.HORIZONTAL, dots);
                    case NORTH -> Series.of(Mark.TRIANGLE, Ink.HORIZONTAL, dots);
                    case UP -> Series.of(Mark.CIRCLE, Ink.VERTICAL, dots);
                };
        return series.withLabel(axis.title());
    }

    /** Empty without positions. */
    public static Optional<Chart> scaleChart(SolutionFindings findings) {
        return findings.stationFindings()
                .positions()
                .map(positions -> Chart.of(
                                "scale",
                                findings.title() + ": the scale of each session, against the mean motion",
                                Axis.time(),
                                Axis.free("Scale [ppb]"),
                                List.of(scales(findings, positions.scales())))
                        .withCaption(
                                "How much larger each session's network is than the stations' mean motion has it, with one standard error. One ppb is 6.4 mm of height.")
                        .withLevel(0));
    }

    public static Series scales(SolutionFindings findings, List<SessionScale> scales) {
        List<Dot> dots = scales.stream()
                .map(scale -> {
                    Session session = findings.table().session(scale.session());
                    return dot(session.getEpochMjd(), scale.ppb(), Subject.session(session.getName()));
                })
                .toList();
        return Series.of(Mark.CIRCLE, Ink.MEASURED, dots).withLabel("Session ± error");
    }

    /** With a bar of one sigma. */
    public static Dot dot(double x, Measured y, Subject subject) {
        return Dot.of(x, y.value(), new Interval(y.value() - y.sigma(), y.value() + y.sigma()), subject);
    }
}
