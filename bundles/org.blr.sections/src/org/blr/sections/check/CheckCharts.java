package org.blr.sections.check;

import java.util.ArrayList;
import java.util.Arrays;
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
import org.blr.findings.AlignedSeries;
import org.blr.findings.LocalAxis;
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
import org.blr.results.series.Measured;
import org.blr.results.series.Motion;
import org.blr.results.series.Repeatabilities;

/** The series of each station that is off, or else of its worst baseline, with the new sessions marked. */
final class CheckCharts {
    private static final String CAPTION =
            "Residuals from the fitted motion, without the history's blunders. Each new session is set against the other sessions, and its bar is one sigma.";

    private static final double MARGIN = 1.2;

    /** One new point. */
    private record Point(Standing standing, Optional<Measured> mm) {}

    private CheckCharts() {}

    static List<Chart> of(SessionChecks checks) {
        Set<String> stations = new TreeSet<>();
        Set<String> baselines = new TreeSet<>();
        for (SessionOffsets one : checks.with(Standing.STANDS_OUT)) {
            List<String> placed = one.stationsOff().stream()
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
        Repeatabilities table = checks.blunders().without();
        return Stream.concat(
                        stations.stream()
                                .flatMap(name ->
                                        checks
                                                .blunders()
                                                .positionsWithout()
                                                .flatMap(all -> all.motionOf(name))
                                                .stream())
                                .map(series -> ofStation(checks, series)),
                        baselines.stream()
                                .flatMap(name -> table.find(name).flatMap(table::motionOf).stream())
                                .map(motion -> ofBaseline(checks, motion)))
                .toList();
    }

    private static Chart ofStation(SessionChecks checks, AlignedSeries series) {
        String name = series.station();
        return chart(
                name,
                Stream.of(LocalAxis.values())
                        .map(axis -> panel(
                                checks,
                                axis.title(),
                                IntStream.range(0, series.size())
                                        .filter(i -> series.leftOut(i).isEmpty())
                                        .mapToObj(i -> Dot.of(
                                                series.epochMjd(i),
                                                series.residualMm(axis, i),
                                                new Subject(name, null, series.session(i)))),
                                Subject.station(name),
                                offsets -> offsets.of(name)
                                        .map(station -> new Point(
                                                station.standing(),
                                                station.offsetMm().map(mm -> mm.get(axis.ordinal()))))))
                        .toList());
    }

    private static Chart ofBaseline(SessionChecks checks, Motion motion) {
        String name = motion.series().name();
        Repeatabilities table = checks.blunders().without();
        return chart(
                name,
                List.of(panel(
                        checks,
                        "Residual",
                        Arrays.stream(motion.series().used())
                                .mapToObj(i -> Dot.of(
                                        motion.series().epochMjd(i),
                                        motion.residualMm(i),
                                        new Subject(
                                                null,
                                                name,
                                                table.sessionName(
                                                        motion.series().session(i))))),
                        Subject.baseline(name),
                        offsets -> offsets.lengths().stream()
                                .filter(length -> length.baseline().equals(name))
                                .findFirst()
                                .map(length -> new Point(length.standing(), length.residualMm())))));
    }

    private static Chart chart(String name, List<Panel> panels) {
        return Chart.stacked("check-" + name, name + ", with the new sessions", Axis.time(), panels)
                .withCaption(CAPTION);
    }

    private static Panel panel(
            SessionChecks checks,
            String title,
            Stream<Dot> all,
            Subject of,
            Function<SessionOffsets, Optional<Point>> pointIn) {
        List<Dot> usual = new ArrayList<>();
        List<Dot> off = new ArrayList<>();
        for (SessionOffsets offsets : checks.sessions()) {
            pointIn.apply(offsets)
                    .ifPresent(point -> point.mm.ifPresent(mm -> (point.standing == Standing.STANDS_OUT ? off : usual)
                            .add(Dot.of(
                                    offsets.session().getEpochMjd(),
                                    mm.value(),
                                    mm.bar(),
                                    new Subject(
                                            of.station(),
                                            of.baseline(),
                                            offsets.session().getName())))));
        }
        Set<Subject> marked =
                Stream.concat(usual.stream(), off.stream()).map(Dot::subject).collect(Collectors.toSet());
        List<Dot> history = all.filter(dot -> !marked.contains(dot.subject())).toList();
        // A free axis would leave the very points that the chart is about off its scale.
        double reachMm = MARGIN
                * Stream.of(history, usual, off)
                        .flatMap(List::stream)
                        .mapToDouble(dot -> Math.abs(dot.y()))
                        .max()
                        .orElse(1);
        return Panel.of(
                        Axis.free(title + " [mm]").withRange(new Interval(-reachMm, reachMm)),
                        List.of(
                                Series.of(Mark.CIRCLE, Ink.LEFT_OUT, history).withLabel("History"),
                                Series.of(Mark.SQUARE, Ink.MEASURED, usual).withLabel("New"),
                                Series.of(Mark.DIAMOND, Ink.FITTED, off).withLabel("New and unusual")))
                .withLevel(0);
    }
}
