package org.blr.sections.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.base.support.Text;
import org.blr.findings.LocalAxis;
import org.blr.model.Studies;
import org.blr.report.Subject;
import org.blr.report.chart.Axis;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Ink;
import org.blr.report.chart.Mark;
import org.blr.report.chart.Marker;
import org.blr.report.chart.Panel;
import org.blr.report.chart.Series;
import org.blr.results.BreakFindings;
import org.blr.results.SuggestedBreak;
import org.blr.results.offsets.FrameVelocity;
import org.blr.results.offsets.InFrame;
import org.blr.results.positions.AlignedPositions;
import org.blr.results.positions.ComponentMotion;
import org.blr.results.positions.ScreenedPositions;
import org.blr.results.positions.Sigma;
import org.blr.results.positions.StationMotion;
import org.blr.results.series.Design;
import org.blr.results.series.Measured;
import org.blr.results.series.Repeatabilities;
import org.blr.sections.breaks.BreakCharts;
import org.blr.sections.offsets.OffsetSentences;
import org.blr.sections.positions.PositionCharts;

/** One station over time: its charts in east, north and up. */
final class StationSeriesCharts {

    private interface Value {
        double mm(LocalAxis axis, int index);
    }

    private final Repeatabilities table;
    private final StationMotion motion;
    private final AlignedPositions aligned;
    private final ScreenedPositions positions;
    private final List<SuggestedBreak> suggested;
    private final int[] shown;

    /** East, north and up, or none. */
    private final List<InFrame> frame;

    StationSeriesCharts(Repeatabilities table, StationMotion motion, BreakFindings breaks, List<InFrame> frame) {
        this.frame = frame;
        this.table = table;
        this.motion = motion;
        suggested = breaks.of(station());
        aligned = motion.aligned();
        positions = aligned.positions();
        shown = IntStream.range(0, positions.size()).filter(aligned::isShown).toArray();
    }

    private String station() {
        return motion.station();
    }

    String title() {
        return station() + ", " + Studies.title(table.solution());
    }

    private String error(LocalAxis axis) {
        Sigma sigma = motion.errors().sigma(axis);
        return sigma.isDetermined() ? Text.fixed(sigma.valueMm(), 1) + " mm" : "not determined";
    }

    Subject subject(int index) {
        return new Subject(station(), null, motion.session(index));
    }

    Optional<InFrame> inFrame(LocalAxis axis) {
        return frame.isEmpty() ? Optional.empty() : Optional.of(frame.get(axis.ordinal()));
    }

    /** From the median position, and in the reference frame if there is one. */
    double offsetMm(LocalAxis axis, int index) {
        return motion.offsetMm(axis, index)
                - inFrame(axis)
                        .map(known -> known.datumMm().applyAsDouble(motion.epochMjd(index)))
                        .orElse(0.0);
    }

    /** Empty unless the station has a velocity in the reference frame. */
    Optional<FrameVelocity> frameVelocity(LocalAxis axis) {
        return inFrame(axis)
                .map(InFrame::velocity)
                .filter(velocity -> !Double.isNaN(velocity.mmPerYear().value()));
    }

    Measured velocityMmPerYear(LocalAxis axis) {
        return frameVelocity(axis)
                .map(FrameVelocity::mmPerYear)
                .orElse(motion.along(axis).rateMmPerYear());
    }

    /** The aligned positions with the fitted motion. */
    Chart positionChart() {
        return chart("station-", title(), axis -> {
                    List<Series> series = new ArrayList<>(points(axis, this::offsetMm));
                    series.addAll(trend(axis));
                    inFrame(axis)
                            .flatMap(InFrame::frame)
                            .ifPresent(line -> series.addAll(TrendLines.ofFrame(
                                    motion.epochMjd(shown[0]), motion.epochMjd(shown[shown.length - 1]), line, 0)));
                    return Panel.of(Axis.free(axis.title() + " [mm]"), series).withCaption(motionText(axis));
                })
                .withCaption(
                        "The station's position in each session, once the sessions are aligned"
                                + (frame.isEmpty() ? "" : " with the reference frame")
                                + ", with one standard error. Lines are its fitted motion. Zero is the median of its positions in the files.");
    }

    Chart residualChart() {
        return chart(
                        "station-residuals-",
                        title() + ": residuals",
                        axis -> Panel.of(Axis.free(axis.title() + " [mm]"), points(axis, aligned::residualMm))
                                .withLevel(0)
                                .withCaption("Error " + error(axis) + ", WRMS "
                                        + Text.fixed(motion.errors().wrmsMm(axis), 1) + " mm"))
                .withCaption("The station's aligned positions minus their fitted motion, with one standard error.");
    }

    private Chart chart(String kind, String title, Function<LocalAxis, Panel> panel) {
        return Chart.stacked(
                        kind + station(),
                        title,
                        Axis.time(),
                        Stream.of(LocalAxis.values()).map(panel).toList())
                .withMarkers(Stream.concat(
                                BreakCharts.declared(table, List.of(station())).map(this::withStep),
                                suggested.stream().map(BreakCharts::suggested))
                        .toList());
    }

    /** The station is in the title, so a break is labelled with its size. */
    private Marker withStep(Marker marker) {
        String sizes = Stream.of(LocalAxis.values())
                .flatMap(axis -> motion.along(axis).terms().steps().stream()
                        .filter(step -> Math.floor(step.epochMjd()) == Math.floor(marker.x())
                                && !Double.isNaN(step.sizeMm().value()))
                        .map(step -> axis.letter().toUpperCase(Locale.ROOT) + " "
                                + Text.fixed(step.sizeMm().value(), 0)))
                .collect(Collectors.joining(", "));
        return sizes.isEmpty() ? marker : marker.withLabel(sizes + " mm");
    }

    private String motionText(LocalAxis axis) {
        ComponentMotion along = motion.along(axis);
        List<String> parts = new ArrayList<>(
                List.of("Error " + error(axis) + (followsFrameAlone() ? " about a fixed position" : "")));
        if (!Double.isNaN(velocityMmPerYear(axis).value())) {
            parts.add("velocity " + velocityMmPerYear(axis).text() + " mm/yr"
                    + frameVelocity(axis)
                            .map(FrameVelocity::referenceMmPerYear)
                            .filter(Double::isFinite)
                            .map(mm -> " (frame " + Text.fixed(mm, 1) + ")")
                            .orElse(""));
        }
        List<String> steps =
                along.terms().steps().stream().map(step -> step.sizeMm().text()).toList();
        if (!steps.isEmpty()) {
            parts.add(steps.size() == 1 ? "step " + steps.getFirst() + " mm" : steps.size() + " steps");
        }
        if (along.trajectory().design().seasonal()) {
            parts.add("annual " + Text.fixed(along.trajectory().amplitudeMm(1), 1) + " mm");
        }
        inFrame(axis)
                .flatMap(InFrame::frame)
                .ifPresent(line -> parts.add("offset " + OffsetSentences.signed(line.offsetMm()) + " mm"));
        return String.join(", ", parts);
    }

    private List<Series> points(LocalAxis axis, Value value) {
        Map<Boolean, List<Dot>> dots = Arrays.stream(shown)
                .boxed()
                .collect(Collectors.partitioningBy(
                        aligned::isAdjusted,
                        Collectors.mapping(
                                i -> {
                                    Measured mm = new Measured(value.mm(axis, i), aligned.sigmaMm(axis, i));
                                    Dot dot = PositionCharts.dot(positions.epochMjd(i), mm, subject(i));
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

    /** Where the station gets no rate, its errors come from a constant, and its line from the frame. */
    private boolean followsFrameAlone() {
        return !frame.isEmpty() && !table.linear();
    }

    private List<Series> trend(LocalAxis axis) {
        Design design = motion.along(axis).trajectory().design();
        return TrendLines.of(
                positions.epochMjd(shown[0]),
                positions.epochMjd(shown[shown.length - 1]),
                inFrame(axis).map(InFrame::stepsMjd).orElse(design.stepsMjd()),
                design.seasonal() || positions.hasPostSeismic(),
                inFrame(axis).map(InFrame::fittedMm).orElse(mjd -> motion.fittedMm(axis, mjd)),
                followsFrameAlone()
                        ? "Frame's motion and the mean offset"
                        : positions.hasPostSeismic() ? "Fitted and post-seismic motion" : "Fitted motion");
    }

    StationMotion motion() {
        return motion;
    }

    List<SuggestedBreak> suggested() {
        return suggested;
    }
}
