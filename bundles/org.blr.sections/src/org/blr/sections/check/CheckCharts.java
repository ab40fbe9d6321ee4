package org.blr.sections.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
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
import org.blr.report.chart.Panel;
import org.blr.report.chart.Series;
import org.blr.results.SessionChecks;
import org.blr.results.SessionOffsets;
import org.blr.results.SessionOffsets.OfStation;
import org.blr.results.SessionOffsets.Standing;
import org.blr.results.Verdicts;
import org.blr.results.series.Measured;

/** The series of each station that an alarm is about, or else of the worst baseline, with the new sessions marked. */
final class CheckCharts {
    private static final String CAPTION =
            "Each point is set against the other sessions. The bars of the new ones are one sigma.";
    private static final double MARGIN = 1.2;

    private record Point(int session, Measured mm, boolean off) {}

    private final SessionChecks checks;
    private final Set<Session> arrived;

    private CheckCharts(SessionChecks checks) {
        this.checks = checks;
        arrived = checks.sessions().stream().map(SessionOffsets::session).collect(Collectors.toSet());
    }

    static List<Chart> of(SessionChecks checks) {
        Set<String> stations = new TreeSet<>();
        Set<String> baselines = new TreeSet<>();
        checks.faults().stream().filter(checks::isRecent).forEach(fault -> stations.add(fault.station()));
        for (SessionOffsets one : checks.with(Standing.STANDS_OUT)) {
            List<String> placed = one.stations().stream()
                    .filter(station ->
                            station.standing() == Standing.STANDS_OUT || station.standing() == Standing.SUSPECT)
                    .filter(station -> station.offsetMm().isPresent())
                    .map(OfStation::station)
                    .toList();
            stations.addAll(placed);
            one.lengths().stream()
                    .filter(length -> length.standing() == Standing.STANDS_OUT
                            && placed.stream().noneMatch(length::has))
                    .max(Comparator.comparingDouble(length ->
                            length.residualMm().map(Measured::significance).orElse(0.0)))
                    .ifPresent(length -> baselines.add(length.baseline()));
        }
        CheckCharts charts = new CheckCharts(checks);
        return Stream.concat(
                        stations.stream().map(charts::ofStation),
                        baselines.stream().map(charts::ofBaseline))
                .toList();
    }

    private Chart ofStation(String name) {
        List<Verdicts.Point> points = checks.verdicts().get().pointsOf(name);
        return chart(
                name,
                Stream.of(LocalAxis.values())
                        .map(axis -> panel(
                                axis.title(),
                                Subject.station(name),
                                points.stream()
                                        .map(point -> new Point(
                                                point.session(),
                                                point.offsetMm().get(axis.ordinal()),
                                                point.named()))
                                        .toList()))
                        .toList());
    }

    private Chart ofBaseline(String name) {
        List<Point> points = new ArrayList<>();
        checks.verdicts()
                .get()
                .residualsOf(name)
                .forEach((session, length) -> length.residualMm()
                        .ifPresent(mm -> points.add(new Point(session, mm, length.standing() == Standing.STANDS_OUT))));
        return chart(name, List.of(panel("Residual", Subject.baseline(name), points)));
    }

    private static Chart chart(String name, List<Panel> panels) {
        return Chart.stacked("check-" + name, name + ", with the new sessions", Axis.time(), panels)
                .withCaption(CAPTION);
    }

    private Panel panel(String title, Subject of, List<Point> points) {
        // A free axis would leave the very points that the chart is about off its scale.
        double reachMm = MARGIN
                * points.stream()
                        .mapToDouble(point -> Math.abs(point.mm.value()))
                        .max()
                        .orElse(1);
        List<Series> series = new ArrayList<>(List.of(
                Series.of(Mark.CIRCLE, Ink.LEFT_OUT, dots(of, points, false, false))
                        .withLabel("History"),
                Series.of(Mark.CROSS, Ink.FITTED, dots(of, points, false, true)).withLabel("Earlier blunders"),
                Series.of(Mark.SQUARE, Ink.MEASURED, dots(of, points, true, false))
                        .withLabel("New"),
                Series.of(Mark.DIAMOND, Ink.FITTED, dots(of, points, true, true))
                        .withLabel("New and unusual")));
        checks.faults().stream()
                .filter(fault -> checks.isRecent(fault) && fault.station().equals(of.station()))
                .map(fault -> fault.onset().getEpochMjd())
                .forEach(mjd -> series.add(
                        Series.of(Mark.DASHED, Ink.FITTED, List.of(Dot.of(mjd, -reachMm, of), Dot.of(mjd, reachMm, of)))
                                .withLabel("Onset of the fault")));
        return Panel.of(Axis.free(title + " [mm]").withRange(new Interval(-reachMm, reachMm)), series)
                .withLevel(0);
    }

    private List<Dot> dots(Subject of, List<Point> points, boolean isNew, boolean off) {
        List<Dot> dots = new ArrayList<>();
        for (Point point : points) {
            Session session = checks.table().session(point.session);
            if (arrived.contains(session) == isNew && point.off == off) {
                Subject subject = new Subject(of.station(), of.baseline(), session.getName());
                dots.add(
                        isNew
                                ? Dot.of(session.getEpochMjd(), point.mm.value(), point.mm.bar(), subject)
                                : Dot.of(session.getEpochMjd(), point.mm.value(), subject));
            }
        }
        return dots;
    }
}
