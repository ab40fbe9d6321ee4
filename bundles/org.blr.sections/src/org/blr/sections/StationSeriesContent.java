package org.blr.sections;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.analysis.SolutionFindings;
import org.blr.analysis.SuggestedBreak;
import org.blr.analysis.positions.AlignedPositions;
import org.blr.analysis.positions.ComponentMotion;
import org.blr.analysis.positions.LocalAxis;
import org.blr.analysis.positions.ScreenedPositions;
import org.blr.analysis.positions.Sigma;
import org.blr.analysis.positions.StationMotion;
import org.blr.analysis.series.Design;
import org.blr.analysis.series.RateErrors;
import org.blr.analysis.series.Repeatabilities;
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
import org.blr.report.chart.Panel;
import org.blr.report.chart.Series;

/** One station over time: its charts in east, north and up, and its tables. */
public final class StationSeriesContent {
    private record AxisStep(LocalAxis axis, RateErrors.StepErrors errors) {}

    private interface Value {
        double mm(LocalAxis axis, int index);
    }

    private final Repeatabilities table;
    private final StationMotion motion;
    private final AlignedPositions aligned;
    private final ScreenedPositions positions;
    private final List<SuggestedBreak> suggested;
    private final int[] shown;

    /** @param suggested those of any station */
    StationSeriesContent(Repeatabilities table, StationMotion motion, List<SuggestedBreak> suggested) {
        this.table = table;
        this.motion = motion;
        this.suggested = suggested.stream()
                .filter(one -> station().equals(one.station()) || station().equals(one.otherStation()))
                .toList();
        aligned = motion.aligned();
        positions = aligned.positions();
        shown = IntStream.range(0, positions.size()).filter(aligned::isShown).toArray();
    }

    /** Empty for a station without enough positions. It takes a moment on a large solution. */
    public static Optional<StationSeriesContent> of(SolutionFindings findings, String station) {
        return findings.stationFindings()
                .positions()
                .flatMap(all -> all.motionOf(station))
                .map(motion -> new StationSeriesContent(findings.table(), motion, findings.suggestedBreaks()));
    }

    private String station() {
        return motion.station();
    }

    String title() {
        return station() + ", " + Studies.title(table.solution());
    }

    /** The station's errors in one line. */
    public String caption() {
        return station() + ": "
                + Stream.of(LocalAxis.values())
                        .map(axis -> axis.label() + " " + error(axis))
                        .collect(Collectors.joining(", "))
                + ", over " + Text.count(motion.errors().sessions(), "session");
    }

    private String error(LocalAxis axis) {
        Sigma sigma = motion.errors().sigma(axis);
        return sigma.isDetermined() ? Text.fixed(sigma.valueMm(), 1) + " mm" : "not determined";
    }

    private Subject subject(int index) {
        return new Subject(
                station(), null, table.session(positions.session(index)).getName());
    }

    /** The aligned positions with the fitted motion. */
    public Chart positionChart() {
        return chart("station-", title(), axis -> {
            List<Series> series = new ArrayList<>(points(axis, motion::offsetMm));
            series.addAll(trend(axis));
            return Panel.of(Axis.free(axis.title() + " [mm]"), series).withCaption(motionText(axis));
        });
    }

    public Chart residualChart() {
        return chart(
                "station-residuals-",
                title() + ": residuals",
                axis -> Panel.of(Axis.free(axis.title() + " [mm]"), points(axis, aligned::residualMm))
                        .withLevel(0)
                        .withCaption("Error " + error(axis) + ", WRMS "
                                + Text.fixed(motion.errors().wrmsMm(axis), 1) + " mm"));
    }

    private Chart chart(String kind, String title, Function<LocalAxis, Panel> panel) {
        return Chart.stacked(
                        kind + station(),
                        title,
                        Axis.time(),
                        Stream.of(LocalAxis.values()).map(panel).toList())
                .withMarkers(Stream.concat(
                                BreakMarkers.declared(table, List.of(station())),
                                suggested.stream().map(BreakMarkers::suggested))
                        .toList());
    }

    private String motionText(LocalAxis axis) {
        ComponentMotion along = motion.along(axis);
        List<String> parts = new ArrayList<>(List.of("Error " + error(axis)));
        if (!Double.isNaN(along.rateMmPerYear().value())) {
            parts.add("velocity " + along.rateMmPerYear().text() + " mm/yr");
        }
        List<String> steps =
                along.terms().steps().stream().map(step -> step.sizeMm().text()).toList();
        if (!steps.isEmpty()) {
            parts.add(steps.size() == 1 ? "step " + steps.getFirst() + " mm" : steps.size() + " steps");
        }
        if (along.trajectory().design().seasonal()) {
            parts.add("annual " + Text.fixed(along.trajectory().amplitudeMm(1), 1) + " mm");
        }
        return String.join(", ", parts);
    }

    private List<Series> points(LocalAxis axis, Value value) {
        Map<Boolean, List<Dot>> dots = Arrays.stream(shown)
                .boxed()
                .collect(Collectors.partitioningBy(
                        aligned::isAdjusted,
                        Collectors.mapping(
                                i -> {
                                    double mm = value.mm(axis, i);
                                    Dot dot = Dot.of(
                                            positions.epochMjd(i),
                                            mm,
                                            new Interval(mm - aligned.sigmaMm(axis, i), mm + aligned.sigmaMm(axis, i)),
                                            subject(i));
                                    return aligned.whyLeftOut(i)
                                            .map(reason -> dot.withNote("Left out: " + reason))
                                            .orElse(dot);
                                },
                                Collectors.toList())));
        return List.of(
                Series.of(Mark.CIRCLE, Ink.MEASURED, dots.get(true)).withLabel("Session ± error"),
                Series.of(Mark.CROSS, Ink.LEFT_OUT, dots.get(false))
                        .withLabel("Left out")
                        .asLeftOut());
    }

    private List<Series> trend(LocalAxis axis) {
        Design design = motion.along(axis).trajectory().design();
        return TrendLines.of(
                positions.epochMjd(shown[0]),
                positions.epochMjd(shown[shown.length - 1]),
                design.stepsMjd(),
                design.seasonal() || positions.hasPostSeismic(),
                mjd -> motion.fittedMm(axis, mjd),
                positions.hasPostSeismic() ? "Fitted and post-seismic motion" : "Fitted motion");
    }

    /** A row for each of east, north and up. */
    public Table componentTable() {
        return Table.of("components", "East, north and up", List.of(LocalAxis.values()))
                .text("component", "Direction", LocalAxis::label)
                .help("At the station, on the ellipsoid.")
                .number(
                        "sigma_mm",
                        "Error [mm]",
                        2,
                        axis -> motion.errors().sigma(axis).valueMm())
                .help("Of one session's position, once the session is aligned with the others.")
                .interval(
                        "sigma_", "_mm", 2, axis -> motion.errors().sigma(axis).interval())
                .number("wrms_mm", "WRMS [mm]", 2, motion.errors()::wrmsMm)
                .help("The plain WRMS of the residuals, as papers print it.")
                .number(
                        "rate_mm_per_yr",
                        "Velocity [mm/yr]",
                        2,
                        axis -> motion.along(axis).rateMmPerYear().value())
                .help("In the frame that the files hold on average.")
                .number(
                        "rate_sigma_coloured_mm_per_yr",
                        "± [mm/yr]",
                        2,
                        axis -> motion.along(axis).rateMmPerYear().sigma())
                .help("One sigma under white and flicker noise, with the drift of the files' frame.")
                .number(
                        "rate_sigma_mm_per_yr",
                        "± if white",
                        2,
                        axis -> motion.along(axis).terms().whiteRateSigmaMmPerYear())
                .help(RateTables.WHITE_HELP)
                .number(
                        "relative_rate_sigma_mm_per_yr",
                        "± in the network",
                        2,
                        axis -> motion.along(axis).relativeRateSigmaMmPerYear())
                .help(VelocityTable.RELATIVE_HELP)
                .number(
                        "annual_mm",
                        "Annual [mm]",
                        2,
                        axis -> motion.along(axis).trajectory().amplitudeMm(1))
                .help("The amplitude of the annual term.")
                .number(
                        "semiannual_mm",
                        "Semi-annual [mm]",
                        2,
                        axis -> motion.along(axis).trajectory().amplitudeMm(2))
                .help("The amplitude of the term of half a year.")
                .build(axis -> Subject.station(station()));
    }

    public Table stepTable() {
        List<AxisStep> steps = Stream.of(LocalAxis.values())
                .flatMap(axis -> motion.along(axis).terms().steps().stream().map(step -> new AxisStep(axis, step)))
                .sorted(Comparator.comparingDouble(step -> step.errors.epochMjd()))
                .toList();
        return Table.of("steps", "Steps", steps)
                .text("epoch", "Epoch", step -> Epochs.iso(step.errors.epochMjd()))
                .help("Of the break, in UTC.")
                .text("component", "Direction", step -> step.axis.label())
                .help("At the station, on the ellipsoid.")
                .number("step_mm", "Step [mm]", 2, step -> step.errors.sizeMm().value())
                .help("The level after the break, less that before.")
                .number(
                        "step_sigma_coloured_mm",
                        "± [mm]",
                        2,
                        step -> step.errors.sizeMm().sigma())
                .help(RateTables.COLOURED_HELP)
                .number("step_sigma_mm", "± if white", 2, step -> step.errors.whiteSigmaMm())
                .help(RateTables.WHITE_HELP)
                .build(step -> Subject.station(station()));
    }

    public Table pointTable() {
        List<Integer> rows = IntStream.range(0, positions.size())
                .filter(i -> positions.status(i).isChosen())
                .boxed()
                .toList();
        Table.Builder<Integer> points = Table.of("points", "Positions", rows)
                .text("session", "Session", i -> subject(i).session())
                .help("In order of time.")
                .text("epoch", "Epoch", i -> Epochs.iso(positions.epochMjd(i)))
                .help("The time for which the position holds, in UTC.");
        Stream.of(LocalAxis.values())
                .forEach(axis -> points.number(
                                axis.label() + "_mm", axis.title() + " [mm]", 2, i -> motion.offsetMm(axis, i))
                        .help("From the station's median position, once the session is aligned."));
        Stream.of(LocalAxis.values())
                .forEach(axis -> points.number(PositionContent.sigmaKey(axis), null, 2, i -> aligned.sigmaMm(axis, i)));
        Stream.of(LocalAxis.values())
                .forEach(axis -> points.number(
                                "residual_" + axis.letter() + "_mm",
                                "Residual " + axis.label() + " [mm]",
                                2,
                                i -> aligned.residualMm(axis, i))
                        .help("What the fitted motion leaves."));
        return points.number("normalised", "Residual / error", 2, aligned::largestNormalised)
                .help("The largest of its three residuals, each over the error that it should have.")
                .text("used", null, aligned::isAdjusted)
                .text("left_out", "Left out", i -> aligned.whyLeftOut(i).orElse(null))
                .help("Why the position does not count.")
                .build(this::subject);
    }

    Repeatabilities table() {
        return table;
    }

    StationMotion motion() {
        return motion;
    }

    List<SuggestedBreak> suggested() {
        return suggested;
    }
}
