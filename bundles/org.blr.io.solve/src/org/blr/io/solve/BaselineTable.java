package org.blr.io.solve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blr.base.ProblemCode;
import org.blr.base.support.Names;
import org.blr.base.support.Text;
import org.blr.io.ImportSink;
import org.blr.io.Lines;

/** The rows under the heading "Baseline information". */
final class BaselineTable {
    static final String CUT_OFF = "the file is cut off: it ends inside the baseline table, so rows may be missing";

    private static final Pattern ROW =
            Pattern.compile("(\\S.{0,30}?\\s+)to\\s+(\\S.{0,30}?)\\s(\\s*+(?:\\d*+\\.\\d|\\*{3}).*)");
    private static final Pattern LONG_NUMBER = Pattern.compile("\\d{6}\\.\\d\\d\\s");

    /** What nuSolve prints for a variance that came out negative. */
    private static final double PLACEHOLDER_SIGMA_MM = 1000;

    private static final double SINGULAR_SIGMA_MM = 1e5;

    /** The length is that under "Vector mag" and the sigma that after "Length": nuSolve gets the other two wrong. */
    record Row(int line, Monument first, Monument second, double lengthMm, double projectedMm, double sigmaMm) {
        boolean isDamaged() {
            return !(Math.abs(lengthMm - projectedMm) <= 0.1 * lengthMm);
        }

        /** Why the row is of no use. */
        Optional<String> fault() {
            if (isDamaged()) {
                return Optional.of(
                        "a row of the baseline table is damaged: the two lengths of " + baseline() + " disagree");
            }
            if (sigmaMm == PLACEHOLDER_SIGMA_MM) {
                return Optional.of(
                        "the sigma is 1000.00, nuSolve's placeholder for a negative variance: " + baseline());
            }
            if (sigmaMm > SINGULAR_SIGMA_MM) {
                return Optional.of("the solution is singular: the sigma of " + baseline() + " is "
                        + Text.fixed(sigmaMm / 1000, 0) + " m");
            }
            return Optional.empty();
        }

        String baseline() {
            return Names.baseline(first.station(), second.station());
        }

        Optional<String> otherEnd(String station) {
            if (first.station().equals(station)) {
                return Optional.of(second.station());
            }
            return second.station().equals(station) ? Optional.of(first.station()) : Optional.empty();
        }
    }

    private enum Place {
        OUTSIDE,
        INSIDE,
        AFTER_ROWS
    }

    private final ImportSink sink;
    private final List<Row> rows = new ArrayList<>();
    private final Map<String, Monument> monuments = new HashMap<>();
    private Place place = Place.OUTSIDE;
    private boolean hasRows;

    BaselineTable(ImportSink sink) {
        this.sink = sink;
    }

    void enter() {
        place = Place.INSIDE;
    }

    boolean isEntered() {
        return place != Place.OUTSIDE;
    }

    /** Whether there were rows, even if none could be read. */
    boolean hasRows() {
        return hasRows;
    }

    List<Row> rows() {
        return rows;
    }

    void read(String text, Lines lines) {
        if (place == Place.OUTSIDE) {
            return;
        }
        Matcher row = ROW.matcher(text);
        boolean matches = row.matches();
        if (text.contains("Baseline velocity") || text.startsWith("1 ") && !matches) {
            place = Place.OUTSIDE;
            return;
        }
        double[] numbers = matches ? SolveFields.numbers(row.group(3)) : new double[0];
        if (!lines.isComplete() && (place == Place.INSIDE || numbers.length > 0)) {
            sink.warn(ProblemCode.CUT_OFF, lines.number(), CUT_OFF);
        }
        if (numbers.length > 4) {
            place = Place.INSIDE;
            hasRows = true;
            rows.add(new Row(
                    lines.number(), monument(row.group(1)), secondEnd(row), numbers[0], numbers[2], numbers[3]));
        } else if (numbers.length == 2 && lines.isComplete() && repeatsLastStations(row)) {
            sink.note(
                    lines.number(),
                    "a length to an offset monument is skipped, since the antennas' own is given: "
                            + rows.getLast().baseline());
        } else if (place == Place.INSIDE
                && (matches || LONG_NUMBER.matcher(text).find())) {
            hasRows = true;
            sink.reject(lines.number(), "a row of the baseline table is incomplete");
        } else if (hasRows) {
            place = Place.AFTER_ROWS;
        }
    }

    private Monument monument(String field) {
        return monuments.computeIfAbsent(field, Monument::parse);
    }

    private Monument secondEnd(Matcher row) {
        boolean inColumns = row.group(1).length() == Monument.COLUMNS;
        return monument(row.group(2)
                + " "
                        .repeat(
                                inColumns
                                        ? Math.max(
                                                0,
                                                Monument.COLUMNS - row.group(2).length())
                                        : 0));
    }

    /** Solve follows a baseline's row with a short one if a station has a second monument. */
    private boolean repeatsLastStations(Matcher row) {
        return !rows.isEmpty()
                && rows.getLast()
                        .first()
                        .station()
                        .equals(monument(row.group(1)).station())
                && rows.getLast().second().station().equals(secondEnd(row).station());
    }
}
