package org.blr.io.sinex;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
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
    private static final int MOST_UNNUMBERED = 100;
    private static final int TYPE_LETTERS = 4;
    private static final Pattern DESCRIPTION = Pattern.compile(
            "\\s++(\\S++)\\s++(?:(\\S++)\\s++)??(?:(\\S++)\\s++)??(\\d{2,4}+:[ \\d]{3}:[ \\d]{5})\\s++(\\S++)\\s++(\\d(?=[\\s-]))?");

    /**
     * One position of one site. A site may have several, by point, solution number or epoch.
     *
     * @param occurrence how many antennas came before under the same code, where that stands for none
     */
    record Key(String code, String point, String solution, double epochMjd, int occurrence) {
        /** Alike for a position and its velocity, and in blocks that write its epoch differently. */
        String solutionId() {
            return code + " " + point + " " + solution + " " + occurrence;
        }
    }

    /**
     * The three components of a position or velocity. An index of zero marks one that is missing.
     *
     * @param tight whether each has the constraint code 0
     */
    record Coordinates(Key key, int line, int[] indices, double[] values, double[] sigmas, boolean[] tight) {
        boolean isWhole() {
            return indices[0] > 0 && indices[1] > 0 && indices[2] > 0;
        }

        boolean isTight() {
            return tight[0] && tight[1] && tight[2];
        }

        Position position() {
            return new Position(values[0], values[1], values[2]);
        }
    }

    /**
     * What stands between a row's type and its value. The rows of a station's X, Y and Z have the same.
     *
     * @param constraint null if the row has none
     */
    private record Description(String text, Key key, String unit, String constraint) {
        boolean isRepeatedIn(String row, int from) {
            int end = from + text.length();
            return constraint != null
                    && row.startsWith(text, from)
                    && (row.startsWith(" ", end) || row.startsWith("-", end));
        }
    }

    private final List<Coordinates> stations = new ArrayList<>();
    private final Map<String, List<Coordinates>> positions = new HashMap<>();
    private final Map<String, List<Coordinates>> velocities = new HashMap<>();
    private final BitSet listed = new BitSet();
    private final BitSet coordinates = new BitSet();
    private final BitSet sources = new BitSet();
    private final Map<Integer, Double> values = new HashMap<>();

    // Most rows repeat the epoch of the one before.
    private String lastEpoch = "";
    private double lastEpochMjd;

    private Description description;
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
        } else {
            listed.set(index);
            boolean isVelocity = row.sees("VEL");
            int axis = isVelocity || row.sees("STA") ? row.ahead(3) - 'X' : -1;
            if (axis >= 0 && axis < 3) {
                fault = readComponent(lines, index, axis, isVelocity);
            } else {
                sources.set(index, row.sees("RS_"));
                fault = allValues ? readValue(lines.text(), index) : null;
            }
        }
        if (fault != null) {
            damaged = true;
            sink.warn(lines.number(), "a parameter's row cannot be read: " + fault);
        }
    }

    private String readComponent(ByteLines lines, int index, int axis, boolean isVelocity) {
        String text = lines.text();
        int afterType = text.indexOf(isVelocity ? "VEL" : "STA") + TYPE_LETTERS;
        if (description == null || !description.isRepeatedIn(text, afterType)) {
            Matcher row = DESCRIPTION.matcher(text).region(afterType, text.length());
            if (!row.lookingAt()) {
                return "its columns are not those of SINEX";
            }
            description = new Description(row.group(), keyOf(row), row.group(5), row.group(6));
        }
        Coordinates triple = tripleFor(description.key, axis, isVelocity, lines.number());
        NumberScanner numbers = NumberScanner.of(text.substring(afterType + description.text.length()));
        double value = numbers.nextNumber();
        String unit = description.unit.toLowerCase(Locale.ROOT);
        if (Double.isNaN(value)) {
            return "its value is not a number";
        }
        if (isVelocity ? !unit.equals("m/y") && !unit.equals("m/yr") : !unit.equals("m")) {
            return "its unit is '" + description.unit + "', not " + (isVelocity ? "m/y" : "m");
        }
        if (triple.indices()[axis] > 0) {
            return (isVelocity ? "VEL" : "STA") + (char) ('X' + axis) + " of "
                    + triple.key().code() + " is given twice";
        }
        triple.indices()[axis] = index;
        triple.values()[axis] = value;
        triple.sigmas()[axis] = numbers.hasMore() ? numbers.nextNumber() : Double.NaN;
        triple.tight()[axis] = "0".equals(description.constraint);
        coordinates.set(index);
        values.put(index, value);
        return null;
    }

    /** The point or the solution number may be blank. A label that stands alone is the point if it is a letter. */
    private Key keyOf(Matcher row) {
        if (!row.group(4).equals(lastEpoch)) {
            lastEpoch = row.group(4);
            lastEpochMjd = SinexReader.epochOrNan(lastEpoch);
        }
        String point = Objects.toString(row.group(2), "");
        String solution = Objects.toString(row.group(3), "");
        boolean pointAlone = point.isEmpty() && !solution.isEmpty() && Character.isLetter(solution.charAt(0));
        return new Key(
                SiteList.normalised(row.group(1)),
                pointAlone ? solution : point,
                pointAlone ? "" : solution,
                lastEpochMjd,
                0);
    }

    private Coordinates tripleFor(Key key, int axis, boolean isVelocity, int line) {
        List<Coordinates> epochs =
                (isVelocity ? velocities : positions).computeIfAbsent(key.solutionId(), id -> new ArrayList<>(1));
        Coordinates triple = atEpoch(epochs, key).orElse(null);
        if (triple == null) {
            triple = new Coordinates(key, line, new int[3], new double[3], new double[3], new boolean[3]);
            epochs.add(triple);
            if (!isVelocity) {
                stations.add(triple);
            }
        } else if (triple.indices()[axis] > 0
                && SiteList.isPlaceholder(key.code())
                && key.occurrence() < MOST_UNNUMBERED) {
            return tripleFor(
                    new Key(key.code(), key.point(), key.solution(), key.epochMjd(), key.occurrence() + 1),
                    axis,
                    isVelocity,
                    line);
        }
        return triple;
    }

    private static Optional<Coordinates> atEpoch(List<Coordinates> epochs, Key key) {
        for (Coordinates triple : epochs) {
            if (Double.compare(triple.key().epochMjd(), key.epochMjd()) == 0) {
                return Optional.of(triple);
            }
        }
        return Optional.empty();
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

    /** Those of the stations' positions and velocities. */
    BitSet coordinateIndices() {
        return coordinates;
    }

    boolean isSource(int index) {
        return sources.get(index);
    }

    boolean hasVelocities() {
        return !velocities.isEmpty();
    }

    double value(int index) {
        return values.getOrDefault(index, 0.0);
    }

    List<Coordinates> stations() {
        return stations;
    }

    /** The same position in this block, whose epoch may be written differently. */
    Optional<Coordinates> find(Key key) {
        return find(positions, key).filter(Coordinates::isWhole);
    }

    Optional<Coordinates> findVelocity(Key key) {
        return find(velocities, key).filter(Coordinates::isWhole);
    }

    boolean hasDamagedVelocity(Key key) {
        return find(velocities, key).filter(velocity -> !velocity.isWhole()).isPresent();
    }

    private static Optional<Coordinates> find(Map<String, List<Coordinates>> triples, Key key) {
        return Optional.ofNullable(triples.get(key.solutionId()))
                .map(epochs -> atEpoch(epochs, key).orElseGet(epochs::getFirst));
    }
}
