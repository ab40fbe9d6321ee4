package org.blr.io.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.blr.io.ImportSink;
import org.blr.io.Importer;
import org.blr.io.InputFile;
import org.blr.io.Lines;
import org.blr.io.cells.Header;
import org.blr.io.cells.QuotedRecords;
import org.blr.io.cells.Separator;
import org.blr.io.table.RowReader.Row;
import org.blr.io.text.ByteLines;
import org.osgi.service.component.annotations.Component;

/** Tables of lengths, positions or repeatabilities, as spreadsheets and people save them. */
@Component(property = "service.ranking:Integer=-1")
public final class TableImporter implements Importer {
    private static final int TITLE_LINES = 200;
    private static final int SAMPLE_ROWS = 20_000;
    private static final Pattern CLOCK = Pattern.compile("\\d\\d?:\\d\\d(:[\\d.]+)?Z?");

    @Override
    public String id() {
        return "table";
    }

    @Override
    public String description() {
        return "Tables of lengths, positions or repeatabilities, with the units in the header";
    }

    @Override
    public boolean recognises(InputFile file) {
        Lines lines = new QuotedRecords(
                new ByteLines(new ByteArrayInputStream(file.head().getBytes(StandardCharsets.ISO_8859_1))));
        try {
            while (lines.next() && lines.number() <= TITLE_LINES) {
                if (Header.parse(lines.text()).isPresent()) {
                    return true;
                }
            }
            return false;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void read(InputFile file, ImportSink sink) throws IOException {
        Lines lines = new QuotedRecords(file.lines());
        Section section = null;
        try {
            while (lines.next()) {
                String text = lines.text();
                // Files joined end to end repeat their header. Rows have more digits than any header.
                Header header =
                        section == null || digits(text) < 4 ? Header.parse(text).orElse(null) : null;
                if (header != null) {
                    if (section != null && section.hasRows()) {
                        section.flush();
                    }
                    section = new Section(header, lines.number(), sink);
                } else if (section != null && !QuotedRecords.isFiller(text)) {
                    section.add(text, lines);
                } else if (section != null && section.looksLikeRow(text)) {
                    sink.note(lines.number(), "a row starts with a comment mark, and so is skipped");
                }
            }
        } finally {
            if (section != null) {
                section.flush();
            }
        }
    }

    private static int digits(String text) {
        int count = 0;
        for (int i = 0; i < text.length() && count < 4; i++) {
            count += Character.isDigit(text.charAt(i)) ? 1 : 0;
        }
        return count;
    }

    /** The rows under one header. The first are held back until they have shown how cells are written. */
    private static final class Section {
        private final int headerLine;
        private final ImportSink sink;
        private final List<Row> held = new ArrayList<>();
        private Header header;
        private Consumer<Row> reader;

        Section(Header header, int headerLine, ImportSink sink) {
            this.header = header;
            this.headerLine = headerLine;
            this.sink = sink;
        }

        boolean hasRows() {
            return reader != null || !held.isEmpty();
        }

        /** A name may start with a comment mark by mischance. Between blanks, any remark may have as many words. */
        boolean looksLikeRow(String comment) {
            return header.separator() != Separator.BLANKS
                    && digits(comment) >= 4
                    && header.separator().occursIn(comment) == header.headings().size() - 1;
        }

        void add(String text, Lines lines) {
            List<String> cells;
            try {
                cells = header.separator().split(text);
            } catch (IllegalArgumentException e) {
                sink.reject(lines.number(), e.getMessage());
                return;
            }
            if (header.separator() == Separator.BLANKS
                    && cells.size() == header.headings().size() + 1) {
                IntStream.range(1, cells.size())
                        .filter(i -> CLOCK.matcher(cells.get(i)).matches())
                        .findFirst()
                        .ifPresent(i -> cells.set(i - 1, cells.get(i - 1) + " " + cells.remove(i)));
            }
            Row row = new Row(lines.number(), cells, lines.isComplete() || text.endsWith("\""));
            if (reader != null) {
                reader.accept(row);
                return;
            }
            Optional<Header> withUnits = held.isEmpty() ? header.withUnits(cells) : Optional.empty();
            withUnits.ifPresentOrElse(better -> header = better, () -> held.add(row));
            if (held.size() == SAMPLE_ROWS) {
                flush();
            }
        }

        void flush() {
            if (reader == null) {
                try {
                    reader = new RowReader(header, held, sink)::read;
                } catch (IllegalArgumentException e) {
                    sink.warn(headerLine, "the table cannot be read: " + e.getMessage());
                    reader = row -> {};
                }
            }
            held.forEach(reader);
            held.clear();
        }
    }
}
