package org.blr.io.table;

import java.io.IOException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import org.blr.io.ImportSink;
import org.blr.io.InputFile;
import org.blr.io.Lines;
import org.blr.io.SessionSink;
import org.blr.io.text.Limits;
import org.blr.io.text.NumberScanner;

/** Walks a program's listing, which has comments and one record to a line. */
final class DataRows {
    static final String CUT_OFF = "the file may be cut off: its last row has no line end";

    private DataRows() {}

    /** @param row with the groups first, second, length and sigma, whose numbers are in metres */
    static void giveLength(Matcher row, int line, SessionSink session) {
        session.length(
                line,
                row.group("first"),
                row.group("second"),
                1000 * NumberScanner.parse(row.group("length")),
                1000 * NumberScanner.parse(row.group("sigma")));
    }

    /** @param reader takes each row without its padding, and the cursor that stands on it */
    static void forEach(InputFile file, ImportSink sink, BiConsumer<String, Lines> reader) throws IOException {
        forEach(file, sink, comment -> {}, reader);
    }

    static void forEach(InputFile file, ImportSink sink, Consumer<String> comments, BiConsumer<String, Lines> reader)
            throws IOException {
        Lines lines = file.lines();
        while (lines.next()) {
            String text = lines.text().replace('\u00A0', ' ').strip();
            if (text.isEmpty() || text.startsWith("#") || text.startsWith("%")) {
                comments.accept(text.length() > Limits.MATCHED_CHARACTERS ? "" : text);
            } else if (text.length() > Limits.MATCHED_CHARACTERS) {
                sink.reject(
                        lines.number(),
                        "the row is longer than the limit of " + Limits.MATCHED_CHARACTERS + " characters");
            } else {
                reader.accept(text, lines);
            }
        }
    }
}
