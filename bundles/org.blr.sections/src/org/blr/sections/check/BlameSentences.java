package org.blr.sections.check;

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
import org.blr.results.Blame;
import org.blr.results.Blame.Explanation;
import org.blr.results.SessionOffsets;
import org.blr.results.SessionOffsets.OfLength;
import org.blr.results.SessionOffsets.OfStation;
import org.blr.results.SessionOffsets.Standing;
import org.blr.results.StationFault;
import org.blr.results.SuggestedBreak;
import org.blr.results.VerdictLimits;
import org.blr.results.series.Measured;

/** Words the judge's record and the watch's faults. Each line can be read alone, by someone at the station. */
public final class BlameSentences {
    private static final int MOST_NAMED = 3;

    /** For east, north and up, the words for a positive and for a negative offset. */
    private static final String[][] WAYS = {
        {"too far east", "too far west"}, {"too far north", "too far south"}, {"too high", "too low"}
    };

    private static final String[][] MOVES = {{"east", "west"}, {"north", "south"}, {"up", "down"}};

    private BlameSentences() {}

    /** Of a station that is named or has failed: what is wrong, and whether it has happened before. */
    public static String ofStation(SessionOffsets session, OfStation station) {
        String what = station.standing() == Standing.FAILED
                ? " failed: "
                        + (session.lengthsOf(station.station()).isEmpty()
                                ? "it has no usable length"
                                : "its sigmas are above the ceiling")
                : " is "
                        + offset(station)
                                .orElseGet(() -> "off (" + lengths(session.residualsOf(station.station())) + ")");
        List<Session> before = station.offBefore();
        return station.station() + what + statistics(station, ", with ") + ". "
                + (before.isEmpty()
                        ? "It has not been off before."
                        : "It was off in " + Text.count(before.size(), "earlier session") + ", last in "
                                + label(before.getLast()) + ".");
    }

    /** Of what no named station explains; empty if there is nothing. It begins in lower case. */
    public static Optional<String> ofRest(SessionOffsets session) {
        if (session.isLost()) {
            return Optional.of("the session failed: no length has a sigma under the ceiling.");
        }
        List<Explanation> candidates = session.blame().candidates();
        return session.blame().causeOfRest().map(cause -> switch (cause) {
            case ONE_OF, STATION -> oneOf(session);
            case SCALE, SESSION, LENGTH ->
                candidates.stream().map(one -> clause(session, one)).collect(Collectors.joining("; or else ")) + ".";
        });
    }

    private static String clause(SessionOffsets session, Explanation explanation) {
        return switch (explanation.cause()) {
            case STATION, ONE_OF -> suspect(session.of(explanation.station()).orElseThrow());
            case SCALE -> "the scale is " + size(explanation.size(), "ppb", "too large", "too small");
            case SESSION ->
                (session.blame().named().isEmpty() ? "the session" : "the rest of the session")
                        + " is bad as a whole, with errors "
                        + Text.fixed(explanation.size().value(), 1) + " times the usual";
            case LENGTH -> lengths(session.lengthsOff());
        };
    }

    private static String suspect(OfStation station) {
        return station.station() + " is " + offset(station).orElse("off")
                + (station.offBefore().isEmpty()
                        ? ""
                        : " (it was off in " + Text.count(station.offBefore().size(), "earlier session") + ")");
    }

    private static String oneOf(SessionOffsets session) {
        List<OfStation> suspects = session.blame().suspects().stream()
                .flatMap(name -> session.of(name).stream())
                .toList();
        boolean placed =
                suspects.stream().allMatch(station -> station.offsetMm().isPresent());
        List<String> options = session.blame().candidates().stream()
                .map(one -> one.cause() == Blame.Cause.LENGTH ? "only the length is off" : clause(session, one))
                .toList();
        // Lengths can be off together though none is clearly off alone, and such a length is no evidence to quote.
        List<OfLength> clear = session.lengthsOff().stream()
                .filter(length ->
                        length.residualMm().map(mm -> mm.significance() > 2).orElse(true))
                .toList();
        return (placed || clear.isEmpty() ? "one" : lengths(clear) + ". One")
                + " of these holds, and the data cannot tell which: " + String.join("; ", options) + "."
                + suspects.stream()
                        .filter(station ->
                                suspects.size() <= 2 && station.statistics().isPresent())
                        .map(station -> statistics(station, " " + station.station() + " had ") + ".")
                        .collect(Collectors.joining());
    }

    /** As in "because of KOKEE"; empty if the session is not unusual. */
    public static Optional<String> because(Blame blame) {
        return blame.cause().map(cause -> switch (cause) {
            case STATION -> "because of " + Text.some(blame.named(), MOST_NAMED + 1);
            case ONE_OF ->
                "because of "
                        + blame.candidates().stream().map(BlameSentences::noun).collect(Collectors.joining(" or "));
            case SCALE -> "because of its scale";
            case SESSION -> "because it is bad as a whole";
            case LENGTH -> "because of single lengths";
        });
    }

    private static String noun(Explanation explanation) {
        return switch (explanation.cause()) {
            case SCALE -> "its scale";
            case SESSION -> "all its stations";
            case LENGTH -> "single lengths";
            default -> explanation.station();
        };
    }

    public static String ofPoorData(OfStation station) {
        return station.station() + " has poor data" + statistics(station, ", with ") + ".";
    }

    public static String of(StationFault fault) {
        String since = " since about " + label(fault.onset()) + ", as became clear in " + label(fault.alarm()) + ".";
        String what =
                switch (fault.kind()) {
                    case MOVED ->
                        " has moved " + Text.fixed(Math.abs(fault.size()), 0) + " mm "
                                + MOVES[fault.axis().ordinal()][fault.size() < 0 ? 1 : 0];
                    case NOISY ->
                        " has been noisy, with " + Text.fixed(fault.size(), 1) + " times its earlier scatter in "
                                + fault.axis().label() + ",";
                };
        String rivals = fault.rivals().isEmpty()
                ? ""
                : " A move of " + String.join(" or ", fault.rivals()) + " would look the same.";
        return (fault.isOfScale()
                        ? "The scale has been " + Text.fixed(Math.abs(fault.scalePpb()), 1) + " ppb "
                                + (fault.scalePpb() < 0 ? "smaller" : "larger")
                        : fault.station() + what)
                + since
                + rivals
                + fault.end()
                        .map(end -> " That lasted until about " + label(end) + ".")
                        .orElse("");
    }

    static String of(SuggestedBreak step) {
        return step.stations() + " has moved for good: a step of " + step.sizeText() + " near "
                + Epochs.date(step.epochMjd()) + ".";
    }

    static String label(Session session) {
        String date = Epochs.date(session.getEpochMjd());
        return session.getCode() == null || session.getCode().equals(session.getName())
                ? session.getName() + " (" + date + ")"
                : session.getCode() + " (" + session.getName() + ", " + date + ")";
    }

    /** The clearest direction, and any other that would be a blunder by itself. */
    private static Optional<String> offset(OfStation station) {
        return station.clearest()
                .map(clearest -> Stream.of(LocalAxis.UP, LocalAxis.NORTH, LocalAxis.EAST)
                        .filter(axis ->
                                axis == clearest || station.along(axis).significance() > VerdictLimits.BLUNDER_ERRORS)
                        .map(axis -> size(station.along(axis), "mm", WAYS[axis.ordinal()]))
                        .collect(Collectors.joining(" and ")));
    }

    /** @param lengths the clearest first */
    private static String lengths(List<OfLength> lengths) {
        return Text.some(
                lengths.stream()
                        .filter(length -> length == lengths.getFirst()
                                || length.residualMm().orElseThrow().significance() > VerdictLimits.BLUNDER_ERRORS)
                        .map(length -> length.baseline() + " is "
                                + size(length.residualMm().orElseThrow(), "mm", "too long", "too short"))
                        .toList(),
                MOST_NAMED);
    }

    private static String size(Measured measured, String unit, String... ways) {
        return new Measured(Math.abs(measured.value()), measured.sigma()).text() + " " + unit + " "
                + ways[measured.value() < 0 ? 1 : 0];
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
}
