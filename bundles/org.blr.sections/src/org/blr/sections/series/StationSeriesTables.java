package org.blr.sections.series;

import static org.blr.sections.common.StatisticsCells.delayPs;
import static org.blr.sections.common.StatisticsCells.observations;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.base.support.Epochs;
import org.blr.findings.LocalAxis;
import org.blr.model.rows.StationStatistics;
import org.blr.model.rows.StatisticsSeries;
import org.blr.model.study.Station;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.results.offsets.FrameVelocity;
import org.blr.results.positions.AlignedPositions;
import org.blr.results.positions.ScreenedPositions;
import org.blr.results.positions.Sigma;
import org.blr.results.positions.StationMotion;
import org.blr.results.series.RateErrors;
import org.blr.results.series.Repeatabilities;
import org.blr.sections.common.MeasuredColumns;
import org.blr.sections.positions.PositionTables;
import org.blr.sections.positions.VelocityTables;
import org.blr.sections.rates.RateTables;

/** One station over time, as tables. */
final class StationSeriesTables {
    private record AxisStep(LocalAxis axis, RateErrors.StepErrors errors) {}

    private final StationSeriesCharts content;
    private final StationMotion motion;
    private final AlignedPositions aligned;
    private final ScreenedPositions positions;
    private final Optional<StatisticsSeries> statistics;

    StationSeriesTables(Repeatabilities table, StationSeriesCharts content) {
        this.content = content;
        motion = content.motion();
        aligned = motion.aligned();
        positions = aligned.positions();
        statistics = table.solution().getStations().stream()
                .filter(station -> station.getName().equals(motion.station()))
                .findFirst()
                .map(Station::getStatistics);
    }

    /** A row for each of east, north and up. */
    Table componentTable() {
        Function<LocalAxis, Sigma> sigma = motion.errors()::sigma;
        boolean inFrame = content.frameVelocity(LocalAxis.UP).isPresent();
        Table.Builder<LocalAxis> table = Table.of("components", "East, north and up", List.of(LocalAxis.values()))
                .text("component", "Direction", LocalAxis::label)
                .help("At the station, on the ellipsoid.")
                .number("sigma_mm", "Error [mm]", 2, axis -> sigma.apply(axis).valueMm())
                .help("Of one session's position, once the session is aligned with the others.")
                .interval("sigma_", "_mm", 2, sigma.andThen(Sigma::interval))
                .number("wrms_mm", "WRMS [mm]", 2, motion.errors()::wrmsMm)
                .help("The plain WRMS of the residuals, as papers print it.");
        new MeasuredColumns<>(table, 2, content::velocityMmPerYear)
                .value(
                        "rate_mm_per_yr",
                        "Velocity [mm/yr]",
                        inFrame ? "In the reference frame." : "In the frame that the files hold on average.")
                .sigma("rate_sigma_coloured_mm_per_yr", "± [mm/yr]")
                .help("One sigma under white and flicker noise"
                        + (inFrame ? "." : ", with the drift of the files' frame."))
                .number(
                        "rate_sigma_mm_per_yr",
                        inFrame ? null : "± if white",
                        2,
                        axis -> content.frameVelocity(axis)
                                .map(FrameVelocity::whiteSigmaMmPerYear)
                                .orElse(motion.along(axis).terms().whiteRateSigmaMmPerYear()))
                .help(RateTables.WHITE_HELP)
                .number(
                        "relative_rate_sigma_mm_per_yr",
                        inFrame ? null : "± in the network",
                        2,
                        axis -> motion.along(axis).relativeRateSigmaMmPerYear())
                .help(VelocityTables.RELATIVE_HELP)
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
                .help("The amplitude of the term of half a year.");
        if (inFrame) {
            table.number(
                            "reference_rate_mm_per_yr",
                            "The frame's [mm/yr]",
                            2,
                            axis -> content.frameVelocity(axis)
                                    .orElse(FrameVelocity.NONE)
                                    .referenceMmPerYear())
                    .help(VelocityTables.REFERENCE_HELP);
        }
        return table.build(axis -> Subject.station(motion.station()));
    }

    Table stepTable() {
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
                .help("The level after the break, minus that before.")
                .number(
                        "step_sigma_coloured_mm",
                        "± [mm]",
                        2,
                        step -> step.errors.sizeMm().sigma())
                .help(RateTables.COLOURED_HELP)
                .number("step_sigma_mm", "± if white", 2, step -> step.errors.whiteSigmaMm())
                .help(RateTables.WHITE_HELP)
                .build(step -> Subject.station(motion.station()));
    }

    Table pointTable() {
        List<Integer> rows = IntStream.range(0, positions.size())
                .filter(i -> positions.status(i).isChosen())
                .boxed()
                .toList();
        Table.Builder<Integer> points = Table.of("points", "Positions", rows)
                .text("session", "Session", i -> content.subject(i).session())
                .help("In order of time.")
                .text("epoch", "Epoch", i -> Epochs.iso(positions.epochMjd(i)))
                .help("The time for which the position holds, in UTC.");
        for (LocalAxis axis : LocalAxis.values()) {
            points.number(axis.label() + "_mm", axis.title() + " [mm]", 2, i -> content.offsetMm(axis, i))
                    .help("From the station's median position, once the session is aligned.");
        }
        for (LocalAxis axis : LocalAxis.values()) {
            points.number(PositionTables.sigmaKey(axis), null, 2, i -> aligned.sigmaMm(axis, i));
        }
        for (LocalAxis axis : LocalAxis.values()) {
            points.number(
                            "residual_" + axis.letter() + "_mm",
                            "Residual " + axis.label() + " [mm]",
                            2,
                            i -> aligned.residualMm(axis, i))
                    .help("What the fitted motion leaves.");
        }
        return points.number("normalised", "Residual / error", 2, aligned::largestNormalised)
                .help("The largest of its three residuals, each over the error that it should have.")
                .text("used", null, aligned::isAdjusted)
                .text("left_out", "Left out", i -> aligned.whyLeftOut(i).orElse(null))
                .help("Why the position does not count.")
                .count("observations", "Observations", i -> observations(statistics(i)))
                .help("How many of the station's observations the solution used. Spool files give it.")
                .number("delay_wrms_ps", "Delay WRMS [ps]", 0, i -> delayPs(statistics(i)))
                .help("Of the residuals of those observations.")
                .build(content::subject);
    }

    private Optional<StationStatistics> statistics(int index) {
        return statistics.flatMap(all -> all.in(positions.session(index)));
    }
}
