package org.blr.io.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The rows under one header. The first are held back until they have shown how cells are written. */
final class Section {
    private static final int SAMPLE_ROWS = 20_000;
    private static final String CUT_OFF =
            "the file may be cut off: its last row has no line end, and its last cell may be short";

    /** @param complete false for a last line with no end */
    record Row(int line, List<String> cells, boolean complete) {}

    private final int headerLine;
    private final TableKind kind;
    private final Faults faults;
    private final List<Row> held = new ArrayList<>();
    private final LastCell lastCell = new LastCell();
    private Header header;
    private Consumer<Row> reader;

    Section(Header header, int headerLine, TableKind kind, Faults faults) {
        this.header = header;
        this.headerLine = headerLine;
        this.kind = kind;
        this.faults = faults;
    }

    Header header() {
        return header;
    }

    boolean hasRows() {
        return reader != null || !held.isEmpty();
    }

    /** Throws {@code IllegalArgumentException} at a quote that is not closed. */
    List<String> split(String text) {
        List<String> cells = header.separator().split(text);
        if (header.separator() == Separator.BLANKS
                && cells.size() > header.headings().size()) {
            for (Heading heading : header.headings()) {
                int at = heading.index();
                int count = at < cells.size() ? Math.min(wordsOf(heading, cells), cells.size() - at) : 0;
                if (count > 1) {
                    List<String> words = cells.subList(at, at + count);
                    String joined = String.join(" ", words);
                    words.clear();
                    words.add(joined);
                }
            }
        }
        return cells;
    }

    /** Between blanks, a date, a time or a list's station may take several words. */
    private int wordsOf(Heading heading, List<String> cells) {
        int at = heading.index();
        int surplus = cells.size() - header.headings().size();
        if (surplus <= 0 || heading.role() == null) {
            return 1;
        }
        String two = heading.cell(cells) + " " + cells.get(at + 1);
        Role next = at + 1 < header.headings().size()
                ? header.headings().get(at + 1).role()
                : null;
        return switch (heading.role()) {
            case EPOCH, TIME -> {
                int end = at;
                while (end <= at + surplus
                        && !(next == Role.TIME && cells.get(end).matches("\\d\\d?:.*"))) {
                    end++;
                }
                yield Dates.secondsOfClock(two).isPresent() ? 2 : Dates.cellsOfDate(cells.subList(at, end), 0);
            }
            case STATION ->
                kind instanceof ListKind list
                                && next != Role.CDP
                                && list.arrange(cells)
                                        .filter(row -> row.getFirst().equals(two))
                                        .isPresent()
                        ? 2
                        : 1;
            default -> 1;
        };
    }

    void add(Row row) {
        if (reader != null) {
            reader.accept(row);
            return;
        }
        Optional<Header> withUnits = held.isEmpty() ? header.withUnits(row.cells()) : Optional.empty();
        withUnits.ifPresentOrElse(better -> header = better, () -> held.add(row));
        if (held.size() == SAMPLE_ROWS) {
            flush();
        }
    }

    void flush() {
        if (reader == null) {
            try {
                Columns columns = new Columns(
                        header,
                        kind,
                        held.stream().map(Row::cells).toList(),
                        message -> faults.warn().accept(headerLine, message),
                        message -> faults.note().accept(headerLine, message));
                reader = row -> read(row, columns);
            } catch (IllegalArgumentException e) {
                faults.warn().accept(headerLine, "the table cannot be read: " + e.getMessage());
                reader = row -> {};
            }
        }
        held.forEach(reader);
        held.clear();
    }

    private void read(Row row, Columns columns) {
        try {
            columns.checkLengths(row.cells());
            if (kind instanceof ListKind) {
                checkListRow(row, columns);
            } else {
                checkTableRow(row, columns);
            }
            kind.read(new Cells(row.line(), row.cells(), columns));
            lastCell.learn(lastValue(row));
        } catch (IllegalArgumentException e) {
            faults.reject().accept(row.line(), e.getMessage());
        }
    }

    private String lastValue(Row row) {
        return kind instanceof ListKind
                ? row.cells().stream().filter(cell -> !cell.isEmpty()).reduce("", (earlier, later) -> later)
                : row.cells().getLast();
    }

    private void checkTableRow(Row row, Columns columns) {
        List<String> cells = row.cells();
        int width = header.headings().size();
        boolean doubtful = !row.complete() && columns.isUsed(cells.size() - 1) && !lastCell.looksWhole(cells.getLast());
        if (!row.complete() && cells.size() < width || doubtful && !lastCell.mayBeWhole(cells.getLast())) {
            throw new IllegalArgumentException(CUT_OFF + "; if the row is whole, end it with a newline");
        }
        if (doubtful) {
            faults.note().accept(row.line(), CUT_OFF);
        }
        boolean tooMany = cells.size() > width
                && cells.subList(width, cells.size()).stream().anyMatch(cell -> !cell.isEmpty());
        if (tooMany || cells.size() < width && header.separator() == Separator.BLANKS) {
            throw misfit(cells);
        }
    }

    /** A remark may follow, but a number there may be the rest of the cell before. Editors often leave out the last line end. */
    private void checkListRow(Row row, Columns columns) {
        List<String> cells = row.cells();
        int width = header.headings().size();
        if (cells.size() > width
                && columns.isUsed(width - 1)
                && cells.get(width).matches("\\d+")
                && cells.get(width - 1).matches("[-+]?\\d+")) {
            throw misfit(cells);
        }
        if (!row.complete()
                && columns.isUsed(cells.size() - 1)
                && lastCell.hasLearnt()
                && !lastCell.looksWhole(lastValue(row))) {
            faults.note().accept(row.line(), CUT_OFF);
        }
    }

    private IllegalArgumentException misfit(List<String> cells) {
        return new IllegalArgumentException("the row does not fit the header: it has " + cells.size() + " cells for "
                + header.headings().size() + " columns");
    }
}
