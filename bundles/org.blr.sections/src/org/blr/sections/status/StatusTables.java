package org.blr.sections.status;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.blr.base.support.Epochs;
import org.blr.base.support.Text;
import org.blr.findings.LocalAxis;
import org.blr.model.rows.StationStatistics;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.results.StationRank;
import org.blr.results.positions.PositionErrors;
import org.blr.results.positions.Sigma;
import org.blr.results.status.Attendance;
import org.blr.results.status.DelayLink;
import org.blr.results.status.NetworkStatus;
import org.blr.results.status.Schedule;
import org.blr.results.status.StationSession;
import org.blr.results.status.StationStatus;
import org.blr.sections.common.StatisticsCells;

/** The tables of {@code blr status}, and of a station's page. */
final class StatusTables {
    private static final int MOST_CONCERNS = 2;

    private StatusTables() {}

    static Table stations(NetworkStatus network) {
        Table.Builder<StationStatus> table = Table.of("stations", "Stations", network.stations())
                .text("name", "Station", StationStatus::name)
                .count("sessions", "Sessions", station -> station.sessions().size())
                .count("unusual", "Unusual", station -> station.unusual().size())
                .help("The sessions in which this station was off, or failed.")
                .count(
                        "poor_data",
                        "Poor data",
                        station -> station.sessions().stream()
                                        .anyMatch(one -> one.statistics().isPresent())
                                ? station.withPoorData().size()
                                : null)
                .help("Those with far fewer observations than usual, or a far higher delay WRMS.");
        for (LocalAxis axis : LocalAxis.values()) {
            table.number(
                            "sigma_" + axis.letter() + "_mm",
                            axis.title() + " [mm]",
                            1,
                            station -> errorMm(station, errors -> errors.sigma(axis)))
                    .help("The error of one session's position.");
        }
        table.number("sigma_3d_mm", null, 1, station -> errorMm(station, PositionErrors::total))
                .number(
                        "adds_mm",
                        "Adds [mm]",
                        1,
                        station -> station.rank()
                                .filter(rank ->
                                        !rank.fromPositions() && rank.interval().low() > 0)
                                .map(StationRank::errorMm)
                                .orElse(Double.NaN))
                .help(
                        "The scatter that it adds to its baselines, for input with too few positions. It is left out if it may be zero.")
                .number("delay_wrms_ps", "Delay [ps]", 0, station -> station.median(StationSession::delayWrmsPs))
                .help("The median of its delay WRMS.")
                .number(
                        "observations",
                        "Obs.",
                        0,
                        station -> station.median(one -> one.statistics()
                                .map(known -> (double) known.observations())
                                .orElse(Double.NaN)))
                .help("The median of its used observations in a session.")
                .count("observations_total", null, station -> total(station, StationStatistics::observations))
                .count("recoverable_total", null, station -> total(station, StationStatistics::recoverable));
        return withSchedule(table)
                .text(
                        "follows_delay",
                        null,
                        station -> station.delayLink().map(DelayLink::shown).orElse(null))
                .number(
                        "follows_delay_p_value",
                        null,
                        3,
                        station -> station.delayLink().map(DelayLink::pValue).orElse(Double.NaN))
                .count("open_events", null, station -> station.openEvents().size())
                .text("look_at", "Look at", station -> {
                    if (station.isExcluded()) {
                        return "left out by the analyst";
                    }
                    List<String> labels = Concerns.of(network, station).stream()
                            .map(Concerns.Concern::label)
                            .toList();
                    return labels.isEmpty() ? null : Text.some(labels, MOST_CONCERNS);
                })
                .build(station -> Subject.station(station.name()));
    }

    private static Table.Builder<StationStatus> withSchedule(Table.Builder<StationStatus> table) {
        String help = "Of the master files' sessions in the period, also those that this analysis does not have.";
        Function<Function<Schedule, Integer>, Function<StationStatus, Integer>> counting =
                count -> station -> station.schedule().map(count).orElse(null);
        return table.count("planned", "Planned", counting.apply(Schedule::planned))
                .help(help)
                .count("dropped", "Dropped", counting.apply(Schedule::dropped))
                .help(help)
                .count("missing", null, counting.apply(known -> known.count(Attendance.MISSING)))
                .count("not_in_input", null, counting.apply(Schedule::notInInput));
    }

    private static double errorMm(StationStatus station, Function<PositionErrors, Sigma> which) {
        return station.errors()
                .map(which)
                .filter(Sigma::isDetermined)
                .map(Sigma::valueMm)
                .orElse(Double.NaN);
    }

    private static Integer total(StationStatus station, ToIntFunction<StationStatistics> count) {
        int sum = station.sessions().stream()
                .flatMap(one -> one.statistics().stream())
                .mapToInt(count)
                .sum();
        return sum == 0 ? null : sum;
    }

    static Table sessions(String title, List<StationSession> rows) {
        Table.Builder<StationSession> table = Table.of("station_sessions", title, rows)
                .text("session", "Session", one -> one.session().getName())
                .help("As the input names it.")
                .text("code", "Code", one -> one.session().getCode())
                .help("The session's code in the IVS master schedule.")
                .text("epoch", null, one -> Epochs.iso(one.epochMjd()))
                .text(null, "Date", one -> Epochs.date(one.epochMjd()))
                .text(
                        "station",
                        rows.stream().map(StationSession::station).distinct().count() > 1 ? "Station" : null,
                        StationSession::station)
                .text("type", null, one -> one.session().getType())
                .text("centre", null, one -> one.session().getCentre())
                .text("state", null, one -> one.attendance().key())
                .text(null, "State", one -> StatusWords.of(one.attendance()))
                .text("poor_data", null, one -> one.statistics().isPresent() ? one.poorData() : null);
        for (LocalAxis axis : LocalAxis.values()) {
            table.number(
                            "offset_" + axis.letter() + "_mm",
                            axis.title() + " [mm]",
                            1,
                            one -> one.along(axis).value())
                    .help(StatusWords.OFFSET_HELP);
        }
        for (LocalAxis axis : LocalAxis.values()) {
            table.number(
                    "offset_sigma_" + axis.letter() + "_mm",
                    null,
                    1,
                    one -> one.along(axis).sigma());
        }
        return table.number("length_residual_mm", "Lengths [mm]", 1, StationSession::lengthResidualMm)
                .help("How much longer than usual its baselines were, as their median.")
                .count("observations", "Used", one -> StatisticsCells.observations(one.statistics()))
                .help("How many observations.")
                .count(
                        "recoverable",
                        "Recoverable",
                        one -> one.statistics()
                                .map(StationStatistics::recoverable)
                                .filter(count -> count > 0)
                                .orElse(null))
                .help("How many observations.")
                .number("delay_wrms_ps", "Delay WRMS [ps]", 0, StationSession::delayWrmsPs)
                .help(StatusWords.DELAY_HELP)
                .build(StatusCharts::subject);
    }

    static Table absences(List<Schedule.Absence> rows) {
        return Table.of("absences", "Planned, and without a result", rows)
                .text("code", "Code", Schedule.Absence::code)
                .text("epoch", "Epoch", one -> Epochs.iso(one.epochMjd()))
                .text("station", "Station", Schedule.Absence::station)
                .text("state", "State", one -> one.attendance().key())
                .build(one -> Subject.station(one.station()));
    }

    static Table course(NetworkStatus network) {
        return Table.of("network_course", "The network over time", network.course())
                .text("epoch", "Mean epoch", one -> Epochs.iso(one.epochMjd()))
                .count("sessions", "Sessions", NetworkStatus.Stretch::sessions)
                .number("horizontal_mm", "Horizontal [mm]", 1, NetworkStatus.Stretch::horizontalMm)
                .number("height_mm", "Height [mm]", 1, NetworkStatus.Stretch::heightMm)
                .number("length_mm", "Length [mm]", 1, NetworkStatus.Stretch::lengthMm)
                .build();
    }

    /** The first rows, under a title that says so if there are more. */
    static Table atMost(int count, Table table) {
        return table.size() <= count
                ? table
                : table.first(count).named(table.id(), table.title() + " (" + count + " of " + table.size() + ")");
    }
}
