package org.blr.io.sinex;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blr.base.Position;
import org.blr.io.ImportSink;
import org.blr.io.text.ByteLines;
import org.blr.io.text.Limits;
import org.blr.io.text.NumberScanner;

/** A block that lists parameters: estimates, a priori values or the right side of the normal equations. */
final class ParameterList {
    private static final Pattern COORDINATE = Pattern.compile(
            "\\s*\\d+\\s+STA([XYZ])\\s+(\\S+)\\s+((?:\\S+\\s+){0,2}?)(\\d{2,4}:[ \\d]{3}:[ \\d]{5})\\s+(\\S+)\\s+(?:\\d(?=[\\s-]))?(.*)");

    /** One position of one site. A site may have several, by point, solution number or epoch. */
    record Key(String code, String point, String solution, String epoch) {
        boolean isSameSolution(Key other) {
            return code.equals(other.code) && point.equals(other.point) && solution.equals(other.solution);
        }
    }

    /** The three coordinates of a position. An index of zero marks one that is missing. */
    record Coordinates(Key key, int line, int[] indices, double[] values, double[] sigmas) {
        boolean isWhole() {
            return indices[0] > 0 && indices[1] > 0 && indices[2] > 0;
        }

        Position position() {
            return new Position(values[0], values[1], values[2]);
        }
    }

    private final Map<Key, Coordinates> stations = new LinkedHashMap<>();
    private final BitSet listed = new BitSet();
    private final BitSet coordinates = new BitSet();
    private final BitSet sources = new BitSet();
    private final Map<Integer, Double> values = new HashMap<>();
    private boolean hasVelocities;
    private boolean closed;
    private boolean damaged;

    /** @param allValues whether parameters other than coordinates need their values too */
    void read(ByteLines lines, boolean allValues, ImportSink sink) {
        NumberScanner row = lines.numbers();
        int index = row.nextIndex();
        String fault = null;
        if (index < 1 || index > Limits.LISTED_PARAMETERS) {
            fault = "its index is not between 1 and the limit of " + Limits.LISTED_PARAMETERS;
        } else if (listed.get(index)) {
            fault = "the index " + index + " is used twice";
        } else if (row.sees("STAX") || row.sees("STAY") || row.sees("STAZ")) {
            fault = readCoordinate(lines, index);
        } else {
            listed.set(index);
            sources.set(index, row.sees("RS_"));
            hasVelocities |= row.sees("VELX");
            fault = allValues ? readValue(lines.text(), index) : null;
        }
        if (fault != null) {
            damaged = true;
            sink.warn(lines.number(), "a parameter's row cannot be read: " + fault);
        }
    }

    private String readCoordinate(ByteLines lines, int index) {
        listed.set(index);
        Matcher row = COORDINATE.matcher(lines.text());
        if (!row.matches()) {
            return "its columns are not those of SINEX";
        }
        NumberScanner numbers = NumberScanner.of(row.group(6));
        double value = numbers.nextNumber();
        double sigma = numbers.hasMore() ? numbers.nextNumber() : Double.NaN;
        if (Double.isNaN(value) || !row.group(5).equalsIgnoreCase("m")) {
            return Double.isNaN(value) ? "its value is not a number" : "its unit is '" + row.group(5) + "', not m";
        }
        String[] labels = row.group(3).strip().split("\\s+");
        boolean pointFirst = labels.length > 1 || !labels[0].isEmpty() && Character.isLetter(labels[0].charAt(0));
        Key key = new Key(
                row.group(2),
                pointFirst ? labels[0] : "",
                pointFirst && labels.length == 1 ? "" : labels[labels.length - 1],
                row.group(4));
        Coordinates station = stations.computeIfAbsent(
                key, known -> new Coordinates(key, lines.number(), new int[3], new double[3], new double[3]));
        int axis = row.group(1).charAt(0) - 'X';
        if (station.indices()[axis] > 0) {
            return "STA" + row.group(1) + " of " + key.code() + " is given twice";
        }
        station.indices()[axis] = index;
        station.values()[axis] = value;
        station.sigmas()[axis] = sigma;
        coordinates.set(index);
        values.put(index, value);
        return null;
    }

    /** Solve's rows have an index and a value; the standard's have labels between them. */
    private String readValue(String text, int index) {
        double value = NumberScanner.parse(text.substring(Math.max(text.lastIndexOf(' '), text.lastIndexOf('\t')) + 1));
        values.put(index, value);
        return Double.isNaN(value) ? "its value is not a number" : null;
    }

    void close() {
        closed = true;
    }

    boolean isWhole() {
        return closed && !damaged;
    }

    /** The highest index. */
    int size() {
        return Math.max(0, listed.length() - 1);
    }

    boolean isCoordinate(int index) {
        return coordinates.get(index);
    }

    boolean isSource(int index) {
        return sources.get(index);
    }

    boolean hasVelocities() {
        return hasVelocities;
    }

    double value(int index) {
        return values.getOrDefault(index, 0.0);
    }

    Collection<Coordinates> stations() {
        return stations.values();
    }

    /** The same position in this block, whose epoch may be written differently. */
    Optional<Coordinates> find(Key key) {
        return Optional.ofNullable(stations.get(key))
                .or(() -> stations().stream()
                        .filter(other -> other.key().isSameSolution(key))
                        .findFirst())
                .filter(Coordinates::isWhole);
    }
}
