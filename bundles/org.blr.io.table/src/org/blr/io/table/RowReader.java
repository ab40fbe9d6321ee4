package org.blr.io.table;

import java.text.Normalizer;
import java.time.Instant;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.blr.io.ImportSink;
import org.blr.io.SessionSink;
import org.blr.io.cells.EpochColumn;
import org.blr.io.cells.Header;
import org.blr.io.cells.Heading;
import org.blr.io.cells.LastCell;
import org.blr.io.cells.NumberColumn;
import org.blr.io.cells.Role;
import org.blr.io.cells.Separator;
import org.blr.io.text.Limits;

/** Turns the rows under one header into lengths, positions or repeatabilities. */
final class RowReader {
    private static final Pattern ROUNDED = Pattern.compile("\\d[.,]\\d{0,6}[eE]\\+?0?[3-9]");
    private static final Pattern MISSING = Pattern.compile("(?i)|-+|n/?a|nan|null");
    private static final List<Pattern> BASELINE_JOINTS = Stream.of(
                    "\\s*/\\s*", "\\s+(?:-+|to)\\s+|\\s*[–—]\\s*|--", "\\s+", "-")
            .map(Pattern::compile)
            .toList();

    /** @param complete false for a last line with no end */
    record Row(int line, List<String> cells, boolean complete) {}

    /** The cells that say which session a row is of, and that session. */
    private record SessionCells(String date, String time, String name, SessionSink session) {}

    private final Header header;
    private final Header.Kind kind;
    private final Map<Role, Heading> columns;
    private final Map<Role, NumberColumn> numbers = new EnumMap<>(Role.class);
    private final EpochColumn epochs;
    private final ImportSink sink;
    private final LastCell lastCell = new LastCell();
    private final int[] usedColumns;
    private SessionCells previous;

    /** @param first the rows that show how numbers and dates are written */
    RowReader(Header header, List<Row> first, ImportSink sink) {
        this.header = header;
        this.sink = sink;
        kind = header.kind();
        columns = header.columns();
        usedColumns = columns.values().stream().mapToInt(Heading::index).toArray();
        List<Row> sample = first.stream().filter(row -> !hasLongCell(row)).toList();
        List<Role> measured = columns.keySet().stream()
                .filter(role -> role.needsUnit() || role == Role.SESSIONS)
                .toList();
        char mark = NumberColumn.markOfTable(
                measured.stream().flatMap(role -> cells(sample, role)).toList(), header.separator());
        measured.forEach(role -> numbers.put(role, new NumberColumn(columns.get(role), cells(sample, role), mark)));
        epochs = columns.containsKey(Role.EPOCH)
                ? new EpochColumn(
                        columns.get(Role.EPOCH),
                        cells(sample, Role.EPOCH).distinct().toList())
                : null;
    }

    private Stream<String> cells(List<Row> rows, Role role) {
        return rows.stream().map(row -> cell(row, role));
    }

    private String cell(Row row, Role role) {
        Heading heading = columns.get(role);
        return heading == null || heading.index() >= row.cells().size()
                ? ""
                : row.cells().get(heading.index());
    }

    void read(Row row) {
        try {
            checkShape(row);
            switch (kind) {
                case LENGTHS -> readLength(row);
                case POSITIONS ->
                    session(row)
                            .position(
                                    row.line(),
                                    name(row, Role.STATION),
                                    values(row, 1e-3, Role.X, Role.Y, Role.Z),
                                    values(row, 1, Role.SIGMA_X, Role.SIGMA_Y, Role.SIGMA_Z));
                case REPEATABILITIES -> readRepeatability(row);
            }
            lastCell.learn(row.cells().getLast());
        } catch (IllegalArgumentException e) {
            sink.reject(row.line(), e.getMessage());
        }
    }

    private boolean hasLongCell(Row row) {
        for (int column : usedColumns) {
            if (column < row.cells().size() && row.cells().get(column).length() > Limits.MATCHED_CHARACTERS) {
                return true;
            }
        }
        return false;
    }

    private void checkShape(Row row) {
        if (hasLongCell(row)) {
            throw new IllegalArgumentException(
                    "a cell is longer than the limit of " + Limits.MATCHED_CHARACTERS + " characters");
        }
        List<String> cells = row.cells();
        int width = header.headings().size();
        boolean lastIsUsed =
                !row.complete() && columns.values().stream().anyMatch(heading -> heading.index() == cells.size() - 1);
        if (!row.complete() && (cells.size() < width || lastIsUsed && !lastCell.looksWhole(cells.getLast()))) {
            throw new IllegalArgumentException(
                    "the file may be cut off: its last row has no line end, and its last cell may be short; if the row is whole, end it with a newline");
        }
        boolean tooMany = cells.size() > width
                && cells.subList(width, cells.size()).stream().anyMatch(cell -> !cell.isEmpty());
        boolean tooFew = cells.size() < width && header.separator() == Separator.BLANKS;
        if (tooMany || tooFew) {
            throw new IllegalArgumentException(
                    "the row does not fit the header: it has " + cells.size() + " cells for " + width + " columns");
        }
    }

    private void readLength(Row row) {
        String length = cell(row, Role.LENGTH);
        if (length.length() < 13 && ROUNDED.matcher(length).matches()) {
            throw new IllegalArgumentException(
                    "a length has lost its digits, as in a spreadsheet's narrow column: '" + length + "'");
        }
        String[] ends = stations(row);
        double lengthMm = number(row, Role.LENGTH);
        double sigmaMm = number(row, Role.SIGMA);
        session(row).length(row.line(), ends[0], ends[1], lengthMm, sigmaMm);
    }

    private void readRepeatability(Row row) {
        boolean named = Stream.of(Role.BASELINE, Role.STATION1, Role.STATION2)
                .anyMatch(role -> !cell(row, role).isEmpty());
        String[] ends = named ? stations(row) : new String[2];
        double formalMm = MISSING.matcher(cell(row, Role.SIGMA)).matches() ? Double.NaN : number(row, Role.SIGMA);
        double sessions = MISSING.matcher(cell(row, Role.SESSIONS)).matches() ? 0 : number(row, Role.SESSIONS);
        sink.repeatability(
                row.line(), ends[0], ends[1], number(row, Role.LENGTH), number(row, Role.WRMS), formalMm, (int)
                        sessions);
    }

    /** A session's rows mostly follow each other, so its cells are read once. */
    private SessionSink session(Row row) {
        String date = cell(row, Role.EPOCH);
        String time = cell(row, Role.TIME);
        String name = name(row, Role.SESSION);
        if (previous == null
                || !(previous.date().equals(date)
                        && previous.time().equals(time)
                        && previous.name().equals(name))) {
            previous = new SessionCells(date, time, name, session(date, time, name));
        }
        return previous.session();
    }

    /** Without a session column, the rows of one epoch are one session. */
    private SessionSink session(String date, String time, String written) {
        Instant epoch = epochs.read(
                time.contains(":") && !date.contains(":") && !date.matches("[\\d.,]{4,7}|\\d+[.,]\\d+")
                        ? date + " " + time
                        : date);
        String name = Normalizer.normalize(written, Normalizer.Form.NFC);
        return sink.session(name.isEmpty() ? epoch.toString() : name, epoch);
    }

    private String[] stations(Row row) {
        if (!columns.containsKey(Role.BASELINE)) {
            return new String[] {name(row, Role.STATION1), name(row, Role.STATION2)};
        }
        String baseline = name(row, Role.BASELINE);
        return BASELINE_JOINTS.stream()
                .map(joint -> joint.split(baseline))
                .filter(ends -> ends.length == 2)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "a baseline does not show its two stations: write '" + baseline + "' as A/B"));
    }

    /** Drops the apostrophe that keeps a spreadsheet from taking a name for a formula. */
    private String name(Row row, Role role) {
        String cell = cell(row, role);
        return cell.length() > 1 && cell.charAt(0) == '\'' && "=+-@".indexOf(cell.charAt(1)) >= 0
                ? cell.substring(1)
                : cell;
    }

    private double number(Row row, Role role) {
        return numbers.get(role).read(cell(row, role));
    }

    private double[] values(Row row, double factor, Role... roles) {
        return Arrays.stream(roles)
                .mapToDouble(role -> factor * number(row, role))
                .toArray();
    }
}
