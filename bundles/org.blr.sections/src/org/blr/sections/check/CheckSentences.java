package org.blr.sections.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.support.Epochs;
import org.blr.base.support.Text;
import org.blr.findings.LocalAxis;
import org.blr.model.rows.StationStatistics;
import org.blr.model.study.Session;
import org.blr.results.SessionChecks;
import org.blr.results.SessionOffsets;
import org.blr.results.SessionOffsets.OfLength;
import org.blr.results.SessionOffsets.OfStation;
import org.blr.results.SessionOffsets.Standing;
import org.blr.results.SuggestedBreak;
import org.blr.results.series.Measured;
import org.blr.results.series.PointStatus;

/** What the check says. Each line about an unusual session can be read alone, by someone at the station. */
public final class CheckSentences {
    /** A second direction is named if it is off by this many errors. */
    private static final double CLEAR = 4;

    /** For east, north and up, the words for a positive and for a negative offset. */
    private static final String[][] WAYS = {
        {"too far east", "too far west"}, {"too far north", "too far south"}, {"too high", "too low"}
    };

    private CheckSentences() {}

    static List<String> of(SessionChecks checks) {
        if (checks.sessions().isEmpty()) {
            return List.of("No session is new.");
        }
        List<String> sentences = new ArrayList<>(List.of(Stream.of(
                        Standing.STANDS_OUT, Standing.NORMAL, Standing.UNTESTED)
                .filter(standing -> !checks.with(standing).isEmpty())
                .map(standing -> checks.with(standing).size() + " " + verdict(standing))
                .collect(Collectors.joining(", ", Text.count(checks.sessions().size(), "new session") + ": ", "."))));
        checks.with(Standing.STANDS_OUT).forEach(one -> sentences.addAll(lines(one)));
        checks.steps().forEach(step -> sentences.add(step(step)));
        List<String> untested = checks.sessions().stream()
                .flatMap(one ->
                        one.stations().stream().filter(station -> lacksHistory(one.lengthsOf(station.station()))))
                .map(OfStation::station)
                .distinct()
                .toList();
        if (!untested.isEmpty()) {
            sentences.add("Untested in a new session, for lack of other sessions to judge by: " + Text.some(untested, 8)
                    + ".");
        }
        checks.with(Standing.UNTESTED).stream()
                .filter(one -> one.lengths().stream().noneMatch(length -> length.status() == PointStatus.USED))
                .flatMap(one -> one.lengths().stream().limit(1))
                .map(length -> "Some new sessions are untested because the study leaves their lengths out: "
                        + length.status().label() + ".")
                .distinct()
                .forEach(sentences::add);
        return sentences;
    }

    private static boolean lacksHistory(List<OfLength> lengths) {
        return lengths.stream().allMatch(length -> length.standing() == Standing.UNTESTED)
                && lengths.stream().anyMatch(length -> length.status() == PointStatus.USED);
    }

    static String verdict(Standing standing) {
        return switch (standing) {
            case NORMAL -> "normal";
            case STANDS_OUT -> "unusual";
            case UNTESTED -> "untested";
        };
    }

    /** All there is to say of one session, whether or not it is unusual. */
    public static String of(SessionOffsets offsets) {
        return offsets.standing() == Standing.STANDS_OUT
                ? String.join(" ", lines(offsets))
                : label(offsets.session()) + " is " + verdict(offsets.standing()) + ".";
    }

    /** One for each station that stands out, and one for the lengths that those do not explain. */
    public static List<String> lines(SessionOffsets offsets) {
        String start = label(offsets.session()) + ": ";
        List<String> lines = new ArrayList<>();
        for (OfStation station : offsets.stationsOff()) {
            lines.add(start + station.station() + " is "
                    + offset(station)
                            .orElseGet(() -> "off ("
                                    + lengths(offsets.lengthsOf(station.station()).stream()
                                            .filter(length -> length.standing() == Standing.STANDS_OUT)
                                            .toList())
                                    + ")")
                    + statistics(station, ", with ") + ".");
        }
        List<OfLength> stray = offsets.lengthsOff();
        if (!stray.isEmpty()) {
            lines.add(start + lengths(stray)
                    + offsets.stations().stream()
                            .filter(station -> station.standing() == Standing.UNTESTED
                                    && stray.stream().allMatch(length -> length.has(station.station())))
                            .map(station -> statistics(station, "; " + station.station() + " had "))
                            .collect(Collectors.joining())
                    + ".");
        }
        return lines;
    }

    private static String label(Session session) {
        String date = Epochs.date(session.getEpochMjd());
        return session.getCode() == null || session.getCode().equals(session.getName())
                ? session.getName() + " (" + date + ")"
                : session.getCode() + " (" + session.getName() + ", " + date + ")";
    }

    private static Optional<String> offset(OfStation station) {
        return station.offsetMm()
                .map(mm -> Stream.of(LocalAxis.UP, LocalAxis.NORTH, LocalAxis.EAST)
                        .filter(axis -> station.clearest().equals(Optional.of(axis))
                                || Math.abs(mm.get(axis.ordinal()).value())
                                        > CLEAR * mm.get(axis.ordinal()).sigma())
                        .map(axis -> size(mm.get(axis.ordinal()), WAYS[axis.ordinal()]))
                        .collect(Collectors.joining(" and ")));
    }

    private static String lengths(List<OfLength> off) {
        return Text.some(
                off.stream()
                        .map(length -> length.baseline() + " is "
                                + length.residualMm()
                                        .map(mm -> size(mm, "too long", "too short"))
                                        .orElse("off"))
                        .toList(),
                3);
    }

    private static String size(Measured mm, String... ways) {
        return new Measured(Math.abs(mm.value()), mm.sigma()).text() + " mm " + ways[mm.value() < 0 ? 1 : 0];
    }

    private static String statistics(OfStation station, String start) {
        return station.statistics()
                .map(now -> start + now.observations() + " observations"
                        + usually(station, StationStatistics::observations) + " and a delay WRMS of "
                        + Text.fixed(now.delayWrmsPs(), 0) + " ps" + usually(station, StationStatistics::delayWrmsPs))
                .orElse("");
    }

    private static String usually(OfStation station, ToDoubleFunction<StationStatistics> figure) {
        return station.usual()
                .map(usual -> " (usually " + Text.fixed(figure.applyAsDouble(usual), 0) + ")")
                .orElse("");
    }

    private static String step(SuggestedBreak step) {
        String when = Epochs.startText(step.epochMjd());
        return step.stations() + " has moved for good: a step of " + step.sizeText() + " near "
                + Epochs.date(step.epochMjd()) + ". Declare it with --break " + step.station() + "@" + when
                + (step.otherStation() == null ? "" : ", or with the other station's name") + ".";
    }
}
