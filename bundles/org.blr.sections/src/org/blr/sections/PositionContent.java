package org.blr.sections;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.base.Interval;
import org.blr.base.support.Text;
import org.blr.findings.Findings;
import org.blr.findings.LocalAxis;
import org.blr.model.study.Session;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.report.chart.Axis;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Ink;
import org.blr.report.chart.Mark;
import org.blr.report.chart.Series;
import org.blr.results.LengthCheck;
import org.blr.results.StationFindings;
import org.blr.results.positions.NetworkErrors;
import org.blr.results.positions.PositionErrors;
import org.blr.results.positions.Sigma;
import org.blr.results.series.Measured;
import org.blr.results.series.Repeatabilities;

/** Station errors in east, north and up, and their check against those from lengths, as tables and charts. */
public final class PositionContent {
    static final String ERRORS = "station_errors";

    private record Check(String direction, LengthCheck.Pair pair) {}

    private PositionContent() {}

    static String sigmaKey(LocalAxis axis) {
        return "sigma_" + axis.letter() + "_mm";
    }

    /** Without rows where there are no positions. */
    public static Table errors(StationFindings findings) {
        Table.Builder<PositionErrors> table = Table.of(
                        ERRORS, "Station errors from positions, worst first", findings.positionErrors())
                .text("name", "Station", PositionErrors::station)
                .help("In order of the least that its error can be.")
                .count("sessions", "Sessions", PositionErrors::sessions)
                .help("The sessions in which its position counts.");
        for (LocalAxis axis : LocalAxis.values()) {
            table.number(
                            sigmaKey(axis),
                            axis.title() + " [mm]",
                            2,
                            station -> station.sigma(axis).valueMm())
                    .help("The error of one session's position towards " + axis.label()
                            + ", once the session is aligned with the others.")
                    .interval(
                            "sigma_" + axis.letter() + "_",
                            "_mm",
                            1,
                            station -> station.sigma(axis).interval());
        }
        table.number("sigma_3d_mm", "3-D [mm]", 2, station -> station.total().valueMm())
                .help("The root of the sum of the three squares.")
                .interval("sigma_3d_", "_mm", 1, station -> station.total().interval());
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
                .text(
                        "undetermined",
                        null,
                        station -> undetermined(station).isEmpty()
                                ? null
                                : String.join(
                                        " ",
                                        undetermined(station).stream()
                                                .map(PositionContent::sigmaKey)
                                                .toList()))
                .text(
                        null,
                        "Not determined",
                        station -> undetermined(station).isEmpty()
                                ? null
                                : Text.some(
                                        undetermined(station).stream()
                                                .map(LocalAxis::label)
                                                .toList(),
                                        LocalAxis.COUNT))
                .help(
                        "Too little of these errors is left in the residuals, so their values lean on the network's typical ones.")
                .build(station -> Subject.station(station.station()));
    }

    private static List<LocalAxis> undetermined(PositionErrors station) {
        return Stream.of(LocalAxis.values())
                .filter(axis -> !station.sigma(axis).isDetermined())
                .toList();
    }

    /** The table's rows for JSON, with the intervals in an object of their own, as those of a fit are. */
    static List<Map<String, Object>> errorsJson(StationFindings findings) {
        return findings.positionErrors().stream().map(PositionContent::json).toList();
    }

    static Map<String, Object> json(PositionErrors station) {
        Map<String, Sigma> sigmas = new LinkedHashMap<>();
        Stream.of(LocalAxis.values()).forEach(axis -> sigmas.put(sigmaKey(axis), station.sigma(axis)));
        sigmas.put("sigma_3d_mm", station.total());
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("name", station.station());
        json.put("sessions", station.sessions());
        json.putAll(json(sigmas));
        Stream.of(LocalAxis.values()).forEach(axis -> json.put("wrms_" + axis.letter() + "_mm", station.wrmsMm(axis)));
        return json;
    }

    static Map<String, Object> json(NetworkErrors network) {
        Map<String, Sigma> sigmas = new LinkedHashMap<>();
        Stream.of(LocalAxis.values()).forEach(axis -> sigmas.put(sigmaKey(axis), network.sigma(axis)));
        sigmas.put("sigma_h_mm", network.horizontal());
        return json(sigmas);
    }

    private static Map<String, Object> json(Map<String, Sigma> sigmas) {
        Map<String, Object> json = new LinkedHashMap<>();
        Map<String, Interval> intervals = new LinkedHashMap<>();
        sigmas.forEach((key, sigma) -> {
            json.put(key, sigma.valueMm());
            intervals.put(key, sigma.interval());
        });
        json.put("intervals", intervals);
        json.put(
                "undetermined",
                sigmas.keySet().stream()
                        .filter(key -> !sigmas.get(key).isDetermined())
                        .toList());
        return json;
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
                .text("outcome", "The two", row -> row.pair.outcome().name().toLowerCase(Locale.ROOT))
                .help("They disagree if each lies outside the other's interval, and they differ by more than 15 %.")
                .build();
    }

    /** Empty without positions. */
    public static Optional<Chart> errorChart(Findings findings) {
        List<PositionErrors> all = findings.part(StationFindings.class).positionErrors();
        List<PositionErrors> worst =
                all.stream().limit(StationContent.MOST_IN_CHART).toList();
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
                : Optional.of(Chart.of(
                        "station-errors",
                        StationContent.chartTitle(findings, all.size()) + ", from positions",
                        Axis.of(worst.stream().map(PositionErrors::station).toList()),
                        Axis.fromZero("Error, with 95 % interval [mm]"),
                        series));
    }

    /** Where a direction's symbol stands among the three of one station. */
    static double beside(int station, LocalAxis axis) {
        return station + 0.2 * (axis.ordinal() - 1);
    }

    static Series series(LocalAxis axis, List<Dot> dots) {
        Series series =
                switch (axis) {
                    case EAST -> Series.of(Mark.SQUARE, Ink.HORIZONTAL, dots);
                    case NORTH -> Series.of(Mark.TRIANGLE, Ink.HORIZONTAL, dots);
                    case UP -> Series.of(Mark.CIRCLE, Ink.VERTICAL, dots);
                };
        return series.withLabel(axis.title());
    }

    /** Empty without positions. */
    public static Optional<Chart> scaleChart(Findings findings) {
        return findings.part(StationFindings.class).positions().map(positions -> {
            List<Dot> dots = positions.scales().stream()
                    .map(scale -> {
                        Session session = findings.part(Repeatabilities.class).session(scale.session());
                        Measured ppb = scale.ppb();
                        return Dot.of(
                                session.getEpochMjd(),
                                ppb.value(),
                                new Interval(ppb.value() - ppb.sigma(), ppb.value() + ppb.sigma()),
                                Subject.session(session.getName()));
                    })
                    .toList();
            return Chart.of(
                            "scale",
                            findings.title() + ": the scale of each session, against the mean motion",
                            Axis.time(),
                            Axis.free("Scale [ppb]"),
                            List.of(Series.of(Mark.CIRCLE, Ink.MEASURED, dots).withLabel("Session ± error")))
                    .withLevel(0);
        });
    }

    /** With its unit and interval. */
    static String text(Sigma sigma) {
        return sigma.isDetermined() ? text(sigma.valueMm(), sigma.interval()) : "not determined";
    }

    static String text(double valueMm, Interval interval) {
        return Text.fixed(valueMm, 1) + " mm" + (interval.isKnown() ? " (95 %: " + Text.range(interval, 1) + ")" : "");
    }
}
