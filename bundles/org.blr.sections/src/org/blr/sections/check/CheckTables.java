package org.blr.sections.check;

import static org.blr.sections.common.StatisticsCells.delayPs;
import static org.blr.sections.common.StatisticsCells.observations;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.base.support.Epochs;
import org.blr.findings.LocalAxis;
import org.blr.report.Column;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.results.Blame;
import org.blr.results.SessionChecks;
import org.blr.results.SessionOffsets;
import org.blr.results.SessionOffsets.OfLength;
import org.blr.results.SessionOffsets.OfStation;
import org.blr.results.SessionOffsets.Standing;
import org.blr.results.VerdictLimits;
import org.blr.results.series.Measured;
import org.blr.results.series.PointStatus;
import org.blr.sections.common.Fields;

/** The new sessions, their stations and their lengths. */
public final class CheckTables {
    private record Row<T>(SessionOffsets session, T of) {
        String name() {
            return session.session().getName();
        }
    }

    private CheckTables() {}

    static List<Table> all(SessionChecks checks) {
        return List.of(sessions(checks), stations(checks.sessions()), lengths(checks.sessions()));
    }

    static Table sessions(SessionChecks checks) {
        return Table.of("checked", "New sessions", checks.sessions())
                .text("session", "Session", one -> one.session().getName())
                .help("In order of time.")
                .text("code", "Code", one -> one.session().getCode())
                .help("As a master file gives it.")
                .text("date", "Date", one -> Epochs.date(one.session().getEpochMjd()))
                .help("That of the session's middle.")
                .text("verdict", "Verdict", one -> CheckSentences.verdict(one.standing()))
                .help(
                        "Unusual if an explanation fits clearly better than chance, or a station failed. Untested if no station could be judged.")
                .text("cause", "Cause", one -> one.cause().map(Blame.Cause::key).orElse(null))
                .help("A station, one of several explanations, the scale, the session as a whole, or single lengths.")
                .text(null, "Candidates", one -> joined(one.candidates().stream()))
                .help("The stations that are off, or of which one may be.")
                .text(
                        "at_fault",
                        null,
                        one -> joined(Stream.concat(
                                one.stationsOff().stream().map(OfStation::station),
                                one.lengthsOff().stream()
                                        .filter(length -> isToBlame(one, length))
                                        .map(OfLength::baseline))))
                .build(one -> Subject.session(one.session().getName()));
    }

    private static String joined(Stream<String> names) {
        return names.reduce((first, second) -> first + " " + second).orElse(null);
    }

    /** Where the scale or the whole session is off, no length is more to blame than another. */
    private static boolean isToBlame(SessionOffsets session, OfLength length) {
        return session.blame()
                        .causeOfRest()
                        .filter(cause -> cause == Blame.Cause.LENGTH || cause == Blame.Cause.ONE_OF)
                        .isPresent()
                && length.residualMm().orElseThrow().significance() > VerdictLimits.BLUNDER_ERRORS;
    }

    public static Table stations(List<SessionOffsets> sessions) {
        Table.Builder<Row<OfStation>> table = Table.of(
                        "checked_stations",
                        "Offsets of the stations",
                        sessions.stream()
                                .flatMap(one -> one.stations().stream().map(station -> new Row<>(one, station)))
                                .toList())
                .text("session", "Session", Row::name)
                .help("In order of time.")
                .text("name", "Station", row -> row.of.station())
                .help("Each one that observed.");
        for (LocalAxis axis : LocalAxis.values()) {
            table.number(
                            "offset_" + axis.letter() + "_mm",
                            axis.title() + " [mm]",
                            1,
                            row -> row.of.along(axis).value())
                    .help("From where the station's own motion and the session's other stations put it.")
                    .number(
                            "sigma_" + axis.letter() + "_mm",
                            "±",
                            1,
                            row -> row.of.along(axis).sigma())
                    .help("The offset's error, one sigma, from the scatter of the other sessions.");
        }
        return table.count("observations", "Obs.", row -> observations(row.of.statistics()))
                .help("How many of the station's observations the session's solution used.")
                .count("usual_observations", "Usual", row -> observations(row.of.usual()))
                .help("Their median over the station's sessions.")
                .number("delay_wrms_ps", "WRMS [ps]", 0, row -> delayPs(row.of.statistics()))
                .help("Of the station's delay residuals in the session.")
                .number("usual_delay_wrms_ps", "Usual", 0, row -> delayPs(row.of.usual()))
                .help("Its median over the station's sessions.")
                .text("verdict", "Verdict", row -> CheckSentences.verdict(row.of.standing()))
                .help(
                        "Suspect if it is one of several explanations. Failed if its sigmas pass the ceiling. Untested with too few other sessions, or in a session that is off as a whole.")
                .text("stands_out", null, row -> row.of.isOff())
                .text("poor_data", "Poor data", row -> row.of.poorData().isPresent())
                .help(
                        "Whether it has far fewer observations than usual, or a far higher delay WRMS, and the other stations have not.")
                .text("left_out", "Left out", row -> whyLeftOut(row.session.lengthsOf(row.of.station())))
                .help("Why the study's settings or edits use none of its lengths.")
                .build(row -> new Subject(row.of.station(), null, row.name()));
    }

    public static Table lengths(List<SessionOffsets> sessions) {
        return Table.of(
                        "checked_lengths",
                        "Residuals of the lengths",
                        sessions.stream()
                                .flatMap(one -> one.lengths().stream().map(length -> new Row<>(one, length)))
                                .toList())
                .text("session", "Session", Row::name)
                .help("In order of time.")
                .text("baseline", "Baseline", row -> row.of.baseline())
                .help("Each one with a length in the session.")
                .number(
                        "residual_mm",
                        "Residual [mm]",
                        1,
                        row -> row.of.residualMm().orElse(Measured.NONE).value())
                .help("The length minus what the baseline's other sessions predict.")
                .number(
                        "sigma_mm",
                        "±",
                        1,
                        row -> row.of.residualMm().orElse(Measured.NONE).sigma())
                .help("Its error, one sigma, from the scatter of those sessions.")
                .text("verdict", "Verdict", row -> CheckSentences.verdict(row.of.standing()))
                .help("Untested if the baseline has too few other sessions, or the length is left out.")
                .text("stands_out", null, row -> row.of.standing() == Standing.STANDS_OUT)
                .build(row -> new Subject(null, row.of.baseline(), row.name()));
    }

    /** The table of sessions, with each one's stations and lengths inside its row. */
    static List<Fields> json(SessionChecks checks) {
        List<Column> columns = sessions(checks).columns();
        return IntStream.range(0, checks.sessions().size())
                .mapToObj(row -> {
                    List<SessionOffsets> one = List.of(checks.sessions().get(row));
                    Fields json = new Fields();
                    columns.stream()
                            .filter(column -> column.key() != null)
                            .forEach(column -> json.put(column.key(), column.value(row)));
                    return json.and("candidates", one.getFirst().candidates())
                            .and("stations", stations(one))
                            .and("lengths", lengths(one));
                })
                .toList();
    }

    private static String whyLeftOut(List<OfLength> lengths) {
        if (lengths.isEmpty()) {
            return PointStatus.NO_LENGTH.label();
        }
        return lengths.stream().anyMatch(OfLength::isUsable)
                ? null
                : lengths.getFirst().status().label();
    }
}
