package org.blr.sections.positions;

import java.util.List;
import org.blr.findings.LocalAxis;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.results.positions.PositionAnalysis;
import org.blr.results.positions.StationMotion;
import org.blr.sections.rates.RateTables;

/** The stations' velocities in east, north and up. */
public final class VelocityTables {
    public static final String RELATIVE_HELP =
            "One sigma of its velocity against the other stations, without the drift of the frame.";

    private VelocityTables() {}

    /** In order of name. Its errors take some thirty passes over all positions. */
    static Table of(PositionAnalysis positions) {
        List<StationMotion> stations = positions.errors().parallelStream()
                .map(errors -> positions.motionOf(errors.station()).orElseThrow())
                .toList();
        Table.Builder<StationMotion> table = Table.of(
                        "station_velocities", "Station velocities, in the files' mean frame", stations)
                .text("name", "Station", StationMotion::station)
                .help("In order of name.")
                .count("sessions", "Sessions", station -> station.errors().sessions())
                .help("The sessions in which its position counts.");
        for (LocalAxis axis : LocalAxis.values()) {
            String rate = "rate_" + axis.letter();
            table.number(
                            rate + "_mm_per_yr",
                            axis.title() + " [mm/yr]",
                            2,
                            station -> station.along(axis).rateMmPerYear().value())
                    .help("Its velocity towards " + axis.label() + ".")
                    .number(
                            rate + "_sigma_coloured_mm_per_yr",
                            "±",
                            2,
                            station -> station.along(axis).rateMmPerYear().sigma())
                    .help(RateTables.COLOURED_HELP)
                    .number(
                            rate + "_sigma_mm_per_yr",
                            null,
                            2,
                            station -> station.along(axis).terms().whiteRateSigmaMmPerYear())
                    .number(
                            rate + "_relative_sigma_mm_per_yr",
                            "± in the network",
                            2,
                            station -> station.along(axis).relativeRateSigmaMmPerYear())
                    .help(RELATIVE_HELP);
        }
        return table.build(station -> Subject.station(station.station()));
    }
}
