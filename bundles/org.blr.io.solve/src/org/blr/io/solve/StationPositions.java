package org.blr.io.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.blr.base.Position;
import org.blr.base.support.Names;
import org.blr.io.ImportSink;
import org.blr.io.SessionSink;
import org.blr.io.solve.BaselineTable.Row;
import org.blr.io.solve.Trilateration.Range;
import org.blr.io.text.Limits;
import org.blr.io.text.NumberScanner;

/** The rows "X Comp", "Y Comp" and "Z Comp" among a run's parameters. */
final class StationPositions {
    /** A name, perhaps a monument and a plate, and then the value, its adjustment and its a-sigma. */
    private static final Pattern COMPONENT = Pattern.compile(
            "\\d+\\. +(?<name>\\S.{0,7}) +(?:(?:\\d{4}|-001) +)?(?:[A-Za-z?]{1,4} +)?(?<axis>[XYZ]) Comp +(?<value>\\S+) mm +\\S+ mm +(?<sigma>\\S+) mm.*");

    /** NaN stands for a component that has not been read. */
    private record Listed(int line, double[] positionM, double[] sigmasMm) {
        Listed(int line) {
            this(line, new double[] {Double.NaN, Double.NaN, Double.NaN}, new double[3]);
        }

        boolean isWhole() {
            return DoubleStream.concat(Arrays.stream(positionM), Arrays.stream(sigmasMm))
                    .allMatch(Double::isFinite);
        }

        Position position() {
            return new Position(positionM[0], positionM[1], positionM[2]);
        }
    }

    private final ImportSink sink;
    private final Map<String, Listed> listed = new LinkedHashMap<>();

    StationPositions(ImportSink sink) {
        this.sink = sink;
    }

    void read(String text, int line) {
        boolean isCandidate = Character.isDigit(text.charAt(0)) && text.contains(" Comp ");
        if (text.length() > Limits.MATCHED_CHARACTERS || !isCandidate || listed.size() > Limits.STATIONS_PER_SESSION) {
            return;
        }
        Matcher row = COMPONENT.matcher(text);
        if (row.matches()) {
            Listed station = listed.computeIfAbsent(Names.station(row.group("name")), name -> new Listed(line));
            int axis = row.group("axis").charAt(0) - 'X';
            station.positionM()[axis] = NumberScanner.parse(row.group("value")) / 1000;
            station.sigmasMm()[axis] = NumberScanner.parse(row.group("sigma"));
        }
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
        List<String> unlisted = lengths.stream()
                .flatMap(row -> Stream.of(row.first().station(), row.second().station()))
                .distinct()
                .filter(name -> !listed.containsKey(name))
                .toList();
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
