package org.blr.sections.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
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
import org.blr.report.chart.Panel;
import org.blr.report.chart.Series;
import org.blr.results.Blame;
import org.blr.results.SessionChecks;
import org.blr.results.SessionOffsets;
import org.blr.results.SessionOffsets.OfStation;
import org.blr.results.SessionOffsets.Standing;
import org.blr.results.StationFault;
import org.blr.results.VerdictLimits;
import org.blr.results.Verdicts;
import org.blr.results.series.Measured;

/** The series of each station that an alarm is about, or else of the worst baseline, with the new sessions marked. */
final class CheckCharts {
    private static final String CAPTION =
            "Each point is set against the other sessions. The bars of the new ones are one sigma.";
    private static final double MARGIN = 1.2;

    private record Point(int session, Measured value, boolean off) {}

    private final SessionChecks checks;
    private final Set<Session> arrived;

    private CheckCharts(SessionChecks checks) {
        this.checks = checks;
        arrived = checks.sessions().stream().map(SessionOffsets::session).collect(Collectors.toSet());
    }

    static List<Chart> of(SessionChecks checks) {
        Set<String> stations = new TreeSet<>();
        Set<String> baselines = new TreeSet<>();
        boolean scale = checks.faults().stream().filter(checks::isRecent).anyMatch(StationFault::isOfScale);
        checks.faults().stream()
                .filter(checks::isRecent)
                .filter(fault -> !fault.isOfScale())
                .forEach(fault -> stations.add(fault.station()));
        for (SessionOffsets one : checks.with(Standing.STANDS_OUT)) {
            if (one.blame().causeOfRest().equals(Optional.of(Blame.Cause.SCALE))
                    && one.stations().stream()
                            .anyMatch(station -> station.offsetMm().isPresent())) {
                scale = true;
                stations.addAll(one.blame().named());
                continue;
            }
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
        return Stream.of(
                        scale ? Stream.of(charts.ofScale()) : Stream.<Chart>empty(),
                        stations.stream().map(charts::ofStation),
                        baselines.stream().map(charts::ofBaseline))
                .flatMap(Function.identity())
                .toList();
    }

    private Chart ofScale() {
        Verdicts verdicts = checks.verdicts().get();
        List<Point> points = new ArrayList<>();
        IntStream.range(0, checks.table().solution().getSessions().size())
                .forEach(session -> verdicts.scalePpb(session)
                        .filter(ppb -> ppb.sigma() < VerdictLimits.BLUNDER_SCALE_PPB)
                        .ifPresent(ppb -> points.add(new Point(
                                session,
                                ppb,
                                verdicts.blame(session).causeOfRest().equals(Optional.of(Blame.Cause.SCALE))))));
        return Chart.stacked(
                        "check-scale",
                        "The scale, with the new sessions",
                        Axis.time(),
                        List.of(panel("Scale [ppb]", Subject.NONE, points)))
                .withCaption(CAPTION);
    }

    private Chart ofStation(String name) {
        List<Verdicts.Point> points = checks.verdicts().get().pointsOf(name);
        return chart(
                name,
                Stream.of(LocalAxis.values())
                        .map(axis -> panel(
                                axis.title() + " [mm]",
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
        return chart(name, List.of(panel("Residual [mm]", Subject.baseline(name), points)));
    }

    private static Chart chart(String name, List<Panel> panels) {
        return Chart.stacked("check-" + name, name + ", with the new sessions", Axis.time(), panels)
                .withCaption(CAPTION);
    }

    private Panel panel(String title, Subject of, List<Point> points) {
        // A free axis would leave the very points that the chart is about off its scale.
        double reach = MARGIN
                * points.stream()
                        .mapToDouble(point -> Math.abs(point.value.value()))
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
                .filter(fault -> checks.isRecent(fault)
                        && !fault.isOfScale()
                        && fault.station().equals(of.station()))
                .map(fault -> fault.onset().getEpochMjd())
                .forEach(mjd -> series.add(
                        Series.of(Mark.DASHED, Ink.FITTED, List.of(Dot.of(mjd, -reach, of), Dot.of(mjd, reach, of)))
                                .withLabel("Onset of the fault")));
        return Panel.of(Axis.free(title).withRange(new Interval(-reach, reach)), series)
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
                                ? Dot.of(session.getEpochMjd(), point.value.value(), point.value.bar(), subject)
                                : Dot.of(session.getEpochMjd(), point.value.value(), subject));
            }
        }
        return dots;
    }
}
