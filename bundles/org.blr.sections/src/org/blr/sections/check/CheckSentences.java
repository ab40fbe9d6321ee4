package org.blr.sections.check;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.support.Text;
import org.blr.results.SessionChecks;
import org.blr.results.SessionOffsets;
import org.blr.results.SessionOffsets.OfStation;
import org.blr.results.SessionOffsets.Standing;
import org.blr.results.StationFault;
import org.blr.results.series.PointStatus;

/** What the check says. */
public final class CheckSentences {
    private CheckSentences() {}

    /** With every recent fault, whether or not it has been told before. */
    static List<String> of(SessionChecks checks) {
        Stream<StationFault> ofScale = checks.faults().stream()
                .filter(checks::isRecent)
                .filter(StationFault::isOfScale)
                .limit(1);
        Stream<StationFault> ofStations =
                checks.faults().stream().filter(checks::isRecent).filter(fault -> !fault.isOfScale());
        return of(
                checks,
                Stream.concat(
                                Stream.concat(ofScale, ofStations).map(BlameSentences::of),
                                checks.unwatchedSteps().stream().map(BlameSentences::of))
                        .toList(),
                List.of());
    }

    /**
     * @param lasting what is to be said of lasting faults
     * @param explained the unusual sessions that show only such a fault
     */
    static List<String> of(SessionChecks checks, List<String> lasting, List<SessionOffsets> explained) {
        if (checks.sessions().isEmpty()) {
            return List.of("No session is new.");
        }
        List<String> sentences = new ArrayList<>(List.of(Stream.of(
                        Standing.STANDS_OUT, Standing.NORMAL, Standing.UNTESTED)
                .filter(standing -> !checks.with(standing).isEmpty())
                .map(standing -> checks.with(standing).size() + " " + verdict(standing))
                .collect(Collectors.joining(", ", Text.count(checks.sessions().size(), "new session") + ": ", "."))));
        sentences.addAll(lasting);
        checks.with(Standing.STANDS_OUT).stream()
                .filter(one -> !explained.contains(one))
                .forEach(one -> sentences.addAll(lines(one)));
        if (!explained.isEmpty()) {
            sentences.add("Unusual only by a lasting fault that has been told ("
                    + Text.some(
                            explained.stream()
                                    .map(one -> one.candidates().isEmpty()
                                            ? "the scale"
                                            : String.join(" or ", one.candidates()))
                                    .distinct()
                                    .toList(),
                            3)
                    + "): "
                    + Text.some(
                            explained.stream()
                                    .map(one -> one.session().getName())
                                    .toList(),
                            3) + ".");
        }
        checks.sessions().forEach(one -> sentences.addAll(poorData(one)));

        List<String> untested = checks.sessions().stream()
                .filter(one -> one.blame().causeOfRest().isEmpty())
                .flatMap(one -> one.with(Standing.UNTESTED).stream()
                        .filter(station -> one.lengthsOf(station.station()).stream()
                                .anyMatch(length -> length.status() == PointStatus.USED)))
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

    static String verdict(Standing standing) {
        return switch (standing) {
            case NORMAL -> "normal";
            case STANDS_OUT -> "unusual";
            case UNTESTED -> "untested";
            case SUSPECT -> "suspect";
            case FAILED -> "failed";
        };
    }

    /** All there is to say of one session, whether or not it is unusual. */
    public static String of(SessionOffsets offsets) {
        List<String> lines = new ArrayList<>(lines(offsets));
        if (lines.isEmpty()) {
            lines.add(BlameSentences.label(offsets.session()) + " is " + verdict(offsets.standing()) + ".");
        }
        lines.addAll(poorData(offsets));
        return String.join(" ", lines);
    }

    /** One for each station that is off, and one for what those do not explain. */
    public static List<String> lines(SessionOffsets offsets) {
        return labelled(
                offsets,
                Stream.concat(
                        offsets.stationsOff().stream().map(station -> BlameSentences.ofStation(offsets, station)),
                        BlameSentences.ofRest(offsets).stream()));
    }

    /** The line of a station that is off has its figures already. */
    private static List<String> poorData(SessionOffsets offsets) {
        return labelled(
                offsets,
                offsets.stations().stream()
                        .filter(station -> station.poorData().isPresent() && !station.isOff())
                        .map(BlameSentences::ofPoorData));
    }

    private static List<String> labelled(SessionOffsets offsets, Stream<String> lines) {
        return lines.map(line -> BlameSentences.label(offsets.session()) + ": " + line)
                .toList();
    }
}
