package org.blr.io.solve;

import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SequencedSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blr.base.Position;
import org.blr.base.support.Epochs;
import org.blr.base.support.Names;
import org.blr.io.Antenna;
import org.blr.io.ImportSink;
import org.blr.io.SessionSink;
import org.blr.io.solve.BaselineTable.Row;
import org.blr.io.solve.Trilateration.Range;
import org.blr.io.text.Limits;
import org.blr.io.text.NumberScanner;

/** The rows "X Comp", "Y Comp" and "Z Comp" among a run's parameters. */
final class StationPositions {
    /** The parameter's number except in GASV, a name, perhaps a monument and a plate, and then the value, its adjustment and its a-sigma. */
    private static final Pattern COMPONENT = Pattern.compile(
            "(?:\\d+\\. +)?(?<name>\\S.{0,7}) +(?:(?<mark>\\d{4})|-001|-{4})? *(?:[A-Za-z?]{1,4} +|-{4} +)?(?<axis>[XYZ]) Comp +(?<value>\\S+) mm +\\S+ mm +(?<sigma>\\S+) mm");

    /** NaN stands for a component that has not been read, and null for no monument number. */
    private record Listed(int line, String mark, double[] positionM, double[] sigmasMm) {
        Listed(int line, String mark) {
            this(line, mark, new double[] {Double.NaN, Double.NaN, Double.NaN}, new double[3]);
        }

        boolean isWhole() {
            return Double.isFinite(position().normM() + sigmasMm[0] + sigmasMm[1] + sigmasMm[2]);
        }

        Position position() {
            return new Position(positionM[0], positionM[1], positionM[2]);
        }
    }

    private final ImportSink sink;
    private final Map<String, Listed> listed = new LinkedHashMap<>();
    private final List<String> epochLines = new ArrayList<>();

    StationPositions(ImportSink sink) {
        this.sink = sink;
    }

    void read(String text, int line) {
        if (text.startsWith("Station positions are for epoch") && epochLines.size() < Limits.STATIONS_PER_SESSION) {
            epochLines.add(text);
        }
        // Most such lines are of up, east or north.
        int word = text.indexOf(" Comp ");
        boolean isCandidate = word > 0 && "XYZ".indexOf(text.charAt(word - 1)) >= 0;
        if (text.length() > Limits.MATCHED_CHARACTERS || !isCandidate || listed.size() > Limits.STATIONS_PER_SESSION) {
            return;
        }
        Matcher row = COMPONENT.matcher(text);
        if (row.lookingAt()) {
            Listed station = listed.computeIfAbsent(
                    Names.station(row.group("name")), name -> new Listed(line, row.group("mark")));
            int axis = row.group("axis").charAt(0) - 'X';
            station.positionM()[axis] = NumberScanner.parse(row.group("value")) / 1000;
            station.sigmasMm()[axis] = NumberScanner.parse(row.group("sigma"));
        }
    }

    private static double epochOrNan(String line) {
        try {
            return Epochs.parse(
                    line.replaceFirst(".*?(\\d{4})\\.(\\d\\d)\\.(\\d\\d)-(\\d\\d:\\d\\d).*", "$1-$2-$3T$4"));
        } catch (DateTimeException e) {
            return Double.NaN;
        }
    }

    /** Each station has its own. Empty if the listing gives none. */
    OptionalDouble meanEpochMjd() {
        return epochLines.stream()
                .mapToDouble(StationPositions::epochOrNan)
                .filter(Double::isFinite)
                .average();
    }

    boolean giveLengths() {
        return listed.values().stream().filter(Listed::isWhole).count() > 1;
    }

    /** For a run without a table, whose lengths follow from these. */
    void deliverAlone(SessionSink session) {
        listed.forEach((name, station) -> {
            if (station.isWhole()) {
                session.position(station.line(), name, station.positionM(), station.sigmasMm());
                session.identify(name, new Antenna(station.mark(), null, null));
            } else {
                sink.reject(station.line(), "a position cannot be read: " + name);
            }
        });
    }

    /** A single station that has lengths but no position was held fixed, and its lengths show where. */
    void deliver(SessionSink session, List<Row> lengths) {
        listed.forEach((name, station) -> {
            if (station.isWhole()) {
                session.place(station.line(), name, station.positionM(), station.sigmasMm());
            } else {
                sink.warn(station.line(), "a position cannot be read, though the station's lengths count: " + name);
            }
        });
        SequencedSet<String> unlisted = new LinkedHashSet<>();
        lengths.forEach(row ->
                Collections.addAll(unlisted, row.first().station(), row.second().station()));
        unlisted.removeAll(listed.keySet());
        if (unlisted.size() == 1) {
            placeFixed(session, unlisted.getFirst(), lengths);
        }
    }

    private void placeFixed(SessionSink session, String fixed, List<Row> lengths) {
        List<Range> ranges = new ArrayList<>();
        for (Row row : lengths) {
            row.otherEnd(fixed)
                    .map(listed::get)
                    .filter(other -> other.isWhole() && !row.isDamaged())
                    .ifPresent(other -> ranges.add(new Range(other.position(), row.lengthMm() / 1000)));
        }
        int line = lengths.getFirst().line();
        Optional<Position> found = Trilateration.locate(ranges);
        if (found.isPresent()) {
            session.place(line, fixed, found.get().toArray(), new double[3]);
        } else if (ranges.size() >= Trilateration.LEAST_RANGES) {
            sink.note(line, "the station held fixed has no position, since its lengths do not place it: " + fixed);
        }
    }
}
