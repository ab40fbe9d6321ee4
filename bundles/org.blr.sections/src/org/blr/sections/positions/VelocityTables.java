package org.blr.sections.positions;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.blr.findings.LocalAxis;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.results.offsets.FrameOffsets;
import org.blr.results.offsets.FrameVelocity;
import org.blr.results.offsets.StationOffset;
import org.blr.results.positions.PositionAnalysis;
import org.blr.results.positions.StationMotion;
import org.blr.sections.common.MeasuredColumns;
import org.blr.sections.rates.RateTables;

/** The stations' velocities in east, north and up. */
public final class VelocityTables {
    public static final String RELATIVE_HELP =
            "One sigma of its velocity against the other stations, without the drift of the frame.";

    public static final String REFERENCE_HELP = "The velocity that the reference frame itself gives the station.";

    /** With fewer, the errors of real velocities have proved too small. */
    private static final int SESSIONS_TO_JUDGE = 20;

    private VelocityTables() {}

    /** In order of name. Its errors take some thirty passes over all positions. */
    static Table of(PositionAnalysis positions, Optional<FrameOffsets> withFrame) {
        List<StationMotion> stations = positions.errors().parallelStream()
                .map(errors -> positions.motionOf(errors.station()).orElseThrow())
                .toList();
        Optional<FrameOffsets> frame = withFrame.filter(
                known -> !Double.isNaN(known.scaleDriftPpbPerYear().value()));
        // With a reference frame, only programs get the velocities in that of the files.
        UnaryOperator<String> shown = heading -> frame.isPresent() ? null : heading;
        Table.Builder<StationMotion> table = Table.of(
                        "station_velocities",
                        "Station velocities, in "
                                + (frame.isPresent() ? "the reference frame" : "the files' mean frame"),
                        stations)
                .text("name", "Station", StationMotion::station)
                .help("In order of name.")
                .count("sessions", "Sessions", station -> station.errors().sessions())
                .help("The sessions in which its position counts.");
        for (LocalAxis axis : LocalAxis.values()) {
            String rate = "rate_" + axis.letter();
            new MeasuredColumns<>(table, 2, station -> station.along(axis).rateMmPerYear())
                    .value(
                            rate + "_mm_per_yr",
                            shown.apply(axis.title() + " [mm/yr]"),
                            "Its velocity towards " + axis.label() + ".")
                    .sigma(rate + "_sigma_coloured_mm_per_yr", shown.apply("±"))
                    .help(RateTables.COLOURED_HELP)
                    .number(
                            rate + "_sigma_mm_per_yr",
                            null,
                            2,
                            station -> station.along(axis).terms().whiteRateSigmaMmPerYear())
                    .number(
                            rate + "_relative_sigma_mm_per_yr",
                            shown.apply("± in the network"),
                            2,
                            station -> station.along(axis).relativeRateSigmaMmPerYear())
                    .help(RELATIVE_HELP);
        }
        for (LocalAxis axis : LocalAxis.values()) {
            frame.ifPresent(known ->
                    addInFrame(table, axis, station -> known.velocity().apply(station.station(), axis)));
        }
        frame.ifPresent(known -> table.text(
                        "stands_out",
                        "Stands out",
                        station -> station.errors().sessions() >= SESSIONS_TO_JUDGE
                                && Stream.of(LocalAxis.values())
                                        .anyMatch(axis -> known.velocity()
                                                .apply(station.station(), axis)
                                                .standsOut()))
                .help("Whether a velocity differs from the frame's by over " + StationOffset.LIMIT
                        + " times its error. That needs " + SESSIONS_TO_JUDGE + " sessions."));
        return table.build(station -> Subject.station(station.station()));
    }

    private static void addInFrame(
            Table.Builder<StationMotion> table, LocalAxis axis, Function<StationMotion, FrameVelocity> velocity) {
        String rate = "rate_" + axis.letter();
        new MeasuredColumns<>(table, 2, velocity.andThen(FrameVelocity::mmPerYear))
                .value(
                        "frame_" + rate + "_mm_per_yr",
                        axis.title() + " [mm/yr]",
                        "Its velocity towards " + axis.label() + ", in the reference frame and without blunders.")
                .sigma("frame_" + rate + "_sigma_mm_per_yr", "±")
                .help(RateTables.COLOURED_HELP)
                .number(
                        "reference_" + rate + "_mm_per_yr",
                        "The frame's",
                        2,
                        station -> velocity.apply(station).referenceMmPerYear())
                .help(REFERENCE_HELP);
    }
}
