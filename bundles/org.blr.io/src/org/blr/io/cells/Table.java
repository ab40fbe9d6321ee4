package org.blr.io.cells;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blr.io.InputFile;
import org.blr.io.Lines;
import org.blr.io.cells.Section.Row;
import org.blr.io.text.ByteLines;
import org.blr.io.text.Limits;

/** Walks a table or a list, as spreadsheets and people save them, and gives its rows to one {@link TableKind}. */
public final class Table {
    /** Up to so many lines above a list's header are its title, though they may look like rows. */
    private static final int TITLE_LINES = 5;

    /** @param complete false for a last line with no end */
    public record Line(String text, int number, boolean complete) {}

    private final TableKind kind;
    private final Faults faults;

    /** The lines of a list above which no header has been found. */
    private final List<Line> unheaded = new ArrayList<>();

    private Section section;

    private Table(TableKind kind, Faults faults) {
        this.kind = kind;
        this.faults = faults;
    }

    /** Whether the first lines of a file have this kind's header or, for a list, are mostly its rows. */
    public static boolean recognises(List<String> lines, TableKind kind) {
        Optional<Header> header = lines.stream()
                .filter(line -> digits(line) < 4 || !(kind instanceof ListKind))
                .flatMap(line ->
                        Header.parse(line, one -> kind.isHeader(one) || one.isOfResults(), kind instanceof ListKind)
                                .stream())
                .findFirst();
        if (header.isPresent() || !(kind instanceof ListKind list)) {
            return header.filter(kind::isHeader).isPresent();
        }
        List<String> content = lines.stream()
                .filter(line -> !isFiller(line) && digits(line) > 0)
                .toList();
        long rows = content.stream()
                .filter(line -> arranged(line, list).isPresent())
                .count();
        return rows > 0 && 2 * rows >= content.size();
    }

    /** Whether the line heads a table of lengths, positions or repeatabilities. */
    public static boolean headsResults(String line) {
        return Header.parse(line, Header::isOfResults, false).isPresent();
    }

    /** The lines of a file's head that are not blank, with those that share a quoted cell joined. */
    public static List<Line> firstLines(InputFile file) {
        QuotedRecords records = new QuotedRecords(
                new ByteLines(new ByteArrayInputStream(file.head().getBytes(StandardCharsets.ISO_8859_1))),
                (line, cause) -> {});
        List<Line> first = new ArrayList<>();
        try {
            for (Optional<Line> line = records.next(); line.isPresent(); line = records.next()) {
                line.filter(one -> !one.text().isBlank()).ifPresent(first::add);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return first;
    }

    public static void read(Lines lines, TableKind kind, Faults faults) throws IOException {
        Table table = new Table(kind, faults);
        QuotedRecords records = new QuotedRecords(lines, faults.reject());
        try {
            for (Optional<Line> line = records.next(); line.isPresent(); line = records.next()) {
                table.read(line.get());
            }
        } finally {
            table.readUnheaded();
            if (table.section != null) {
                table.section.flush();
            }
        }
    }

    /** A comment, an empty row or a rule. */
    public static boolean isFiller(String line) {
        String text = line.stripLeading();
        if (text.isEmpty() || Character.isLetterOrDigit(text.charAt(0))) {
            return text.isEmpty() || text.startsWith("sep=") && text.length() <= "sep=;".length();
        }
        return "#%*!".indexOf(text.charAt(0)) >= 0
                || text.startsWith("//")
                || text.startsWith("$$")
                || text.chars().noneMatch(Character::isLetterOrDigit);
    }

    private static int digits(String text) {
        int count = 0;
        for (int i = 0; i < text.length() && count < 4; i++) {
            count += Character.isDigit(text.charAt(i)) ? 1 : 0;
        }
        return count;
    }

    private void read(Line line) {
        String text = line.text();
        boolean list = kind instanceof ListKind;
        // Files joined end to end repeat their header. Rows have more digits than any header.
        Optional<Header> header = section == null && !list || digits(text) < 4
                ? Header.parse(text, kind::isHeader, list)
                : Optional.empty();
        if (header.isPresent()) {
            if (section != null && section.hasRows()) {
                section.flush();
            } else if (unheaded.size() <= TITLE_LINES && !isFiller(text)) {
                dropTitle();
            }
            readUnheaded();
            section = new Section(header.get(), line.number(), kind, faults);
        } else if (isFiller(text)) {
            if (section != null && looksLikeRow(text)) {
                faults.note().accept(line.number(), "a row starts with a comment mark, and so is skipped");
            }
        } else if (section != null) {
            add(line);
        } else if (list) {
            unheaded.add(line);
        }
    }

    private void add(Line line) {
        try {
            List<String> cells = section.split(line.text());
            if (kind instanceof ListKind list
                    && cells.size() == 1
                    && arranged(line.text(), list).isPresent()) {
                // The row is not parted as the header is.
                unheaded.add(line);
            } else {
                section.add(new Row(line.number(), cells, line.complete()));
            }
        } catch (IllegalArgumentException e) {
            faults.reject().accept(line.number(), e.getMessage());
        }
    }

    /** A name may start with a comment mark by mischance. Between blanks, any remark may have as many words. */
    private boolean looksLikeRow(String comment) {
        Header header = section.header();
        return header.separator() != Separator.BLANKS
                && digits(comment) >= 4
                && header.separator().occursIn(comment) == header.headings().size() - 1;
    }

    private void dropTitle() {
        for (Line line : unheaded) {
            if (arranged(line.text(), (ListKind) kind).isPresent()) {
                faults.note().accept(line.number(), "a line above the header is taken for a title, and so is skipped");
            }
        }
        unheaded.clear();
    }

    private void readUnheaded() {
        if (!unheaded.isEmpty() && kind instanceof ListKind list) {
            Section rows = new Section(
                    Header.implied(list.impliedColumns()), unheaded.getFirst().number(), kind, faults);
            for (Line line : unheaded) {
                Optional<List<String>> cells = arranged(line.text(), list);
                if (cells.isPresent()) {
                    rows.add(new Row(line.number(), cells.get(), line.complete()));
                } else if (rows.hasRows() || digits(line.text()) > 0) {
                    faults.reject().accept(line.number(), "expected " + list.expected());
                } else {
                    faults.note()
                            .accept(line.number(), "a line without a number is taken for a title, and so is skipped");
                }
            }
            rows.flush();
            unheaded.clear();
        }
    }

    /** Blanks come first, since a remark may hold any other separator. */
    private static Optional<List<String>> arranged(String line, ListKind list) {
        return Stream.concat(Stream.of(Separator.BLANKS), Stream.of(Separator.values()))
                .filter(separator -> line.length() <= Limits.MATCHED_CHARACTERS && !line.startsWith("|"))
                .distinct()
                .flatMap(separator -> list.arrange(separator.words(line)).stream())
                .findFirst();
    }
}
