package org.blr.sections.positions;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.support.Text;
import org.blr.findings.LocalAxis;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.results.LengthCheck;
import org.blr.results.StationFindings;
import org.blr.results.StationRank;
import org.blr.results.positions.PositionErrors;
import org.blr.sections.stations.StationTables;

/** Station errors in east, north and up, and their check against those from lengths, as tables. */
public final class PositionTables {
    static final String ERRORS = "station_errors";

    private record Check(String direction, LengthCheck.Pair pair) {}

    private PositionTables() {}

    public static String sigmaKey(LocalAxis axis) {
        return "sigma_" + axis.letter() + "_mm";
    }

    /** Without rows where there are no positions. */
    public static Table errors(StationFindings findings) {
        Table.Builder<PositionErrors> table = Table.of(
                        ERRORS, "Station errors from positions, worst first", findings.positionErrors())
                .text("name", "Station", PositionErrors::station)
                .help("The worst first.")
                .count("sessions", "Sessions", PositionErrors::sessions)
                .help("The sessions in which its position counts.");
        for (LocalAxis axis : LocalAxis.values()) {
            table.number(
                            sigmaKey(axis),
                            axis.title() + " [mm]",
                            2,
                            station -> station.sigma(axis).valueMm())
                    .help("The error of one session's position, once the session is aligned with the others.")
                    .interval(
                            "sigma_" + axis.letter() + "_",
                            "_mm",
                            1,
                            station -> station.sigma(axis).interval());
        }
        Map<String, Double> least =
                findings.ranks().stream().collect(Collectors.toMap(StationRank::station, StationRank::leastOverUsual));
        withTotal(table, findings)
                .number(null, StationTables.LEAST, 2, station -> least.getOrDefault(station.station(), Double.NaN))
                .help(StationTables.LEAST_HELP);
        Stream.of(LocalAxis.values())
                .forEach(axis ->
                        table.number("wrms_" + axis.letter() + "_mm", null, 2, station -> station.wrmsMm(axis)));
        return table.text(
                        null,
                        "WRMS E/N/U [mm]",
                        station -> Stream.of(LocalAxis.values())
                                .map(axis -> Text.fixed(station.wrmsMm(axis), 1))
                                .collect(Collectors.joining("/")))
                .help(
                        "The plain WRMS of the residuals, as papers print it. The alignment and the motion make it lower than the error.")
                .text("undetermined", null, station -> undetermined(station, PositionTables::sigmaKey, " "))
                .text(null, "Not determined", station -> undetermined(station, LocalAxis::label, ", "))
                .help(
                        "Too little of these errors is left in the residuals, so their values lean on the network's typical ones.")
                .build(station -> Subject.station(station.station()));
    }

    /** For a terminal: the errors of {@link #errors}, with the interval of the 3-D error alone. */
    static Table brief(StationFindings findings) {
        Table.Builder<PositionErrors> table = Table.of(
                        ERRORS, "Errors from positions, worst first", findings.positionErrors())
                .text("name", "Station", PositionErrors::station)
                .count("sessions", "Sessions", PositionErrors::sessions);
        for (LocalAxis axis : LocalAxis.values()) {
            table.number(
                    sigmaKey(axis),
                    axis.title() + " [mm]",
                    2,
                    station -> station.sigma(axis).valueMm());
        }
        return withTotal(table, findings)
                .text(null, "Not determined", station -> undetermined(station, LocalAxis::label, ", "))
                .build();
    }

    private static Table.Builder<PositionErrors> withTotal(
            Table.Builder<PositionErrors> table, StationFindings findings) {
        Map<String, Double> shares =
                findings.ranks().stream().collect(Collectors.toMap(StationRank::station, StationRank::varianceShare));
        return table.number(
                        "sigma_3d_mm", "3-D [mm]", 2, station -> station.total().valueMm())
                .help("The root of the sum of the three squares.")
                .interval("sigma_3d_", "_mm", 1, station -> station.total().interval())
                .number(
                        null,
                        StationTables.SHARE,
                        0,
                        station -> 100 * shares.getOrDefault(station.station(), Double.NaN))
                .help(StationTables.SHARE_HELP);
    }

    /** Null if all three directions are determined. */
    private static String undetermined(PositionErrors station, Function<LocalAxis, String> name, String separator) {
        return Stream.of(LocalAxis.values())
                .filter(axis -> !station.sigma(axis).isDetermined())
                .map(name)
                .reduce((first, second) -> first + separator + second)
                .orElse(null);
    }

    public static Table check(StationFindings findings) {
        List<Check> rows = findings.check().stream()
                .flatMap(check ->
                        Stream.of(new Check("horizontal", check.horizontal()), new Check("vertical", check.vertical())))
                .toList();
        return Table.of("length_check", "The network's errors from lengths and from positions", rows)
                .text("direction", "Direction", Check::direction)
                .help("Horizontal is the error of one direction, east or north.")
                .number(
                        "from_lengths_mm",
                        "From lengths [mm]",
                        2,
                        row -> row.pair.fromLengths().value())
                .help("σh or σv of the memo's model, fitted to the baselines' WRMS.")
                .interval(
                        "from_lengths_", "_mm", 2, row -> row.pair.fromLengths().interval())
                .number(
                        "from_positions_mm",
                        "From positions [mm]",
                        2,
                        row -> row.pair.fromPositions().valueMm())
                .help("The root mean square of the stations' errors, each counted by its sessions.")
                .interval(
                        "from_positions_",
                        "_mm",
                        2,
                        row -> row.pair.fromPositions().interval())
                .text("outcome", null, row -> row.pair.outcome().name().toLowerCase(Locale.ROOT))
                .number("expected_from_lengths_mm", "Expected from lengths [mm]", 2, row -> row.pair.expectedMm())
                .help(
                        "What the curve would give on these baselines, if each station had just the errors that its positions show.")
                .text("unexplained", "Unexplained", row -> row.pair.isUnexplained())
                .help(
                        "Whether the two differ by over 15 %, beyond chance, and by more than that and errors shared by neighbours account for. Only then does the answer warn.")
                .build();
    }
}
