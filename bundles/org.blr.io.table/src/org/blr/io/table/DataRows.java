package org.blr.io.table;

import java.io.IOException;
import java.util.function.BiConsumer;
import org.blr.io.ImportSink;
import org.blr.io.InputFile;
import org.blr.io.Lines;
import org.blr.io.text.Limits;

/** Walks a program's listing, which has comments and one record to a line. */
final class DataRows {
    static final String CUT_OFF = "the file may be cut off: its last row has no line end";

    private DataRows() {}

    /** @param reader takes each row without its padding, and the cursor that stands on it */
    static void forEach(InputFile file, ImportSink sink, BiConsumer<String, Lines> reader) throws IOException {
        Lines lines = file.lines();
        while (lines.next()) {
            String text = lines.text().replace('\u00A0', ' ').strip();
            if (text.isEmpty() || text.startsWith("#") || text.startsWith("%")) {
                continue;
            }
            if (text.length() > Limits.MATCHED_CHARACTERS) {
                sink.reject(
                        lines.number(),
                        "the row is longer than the limit of " + Limits.MATCHED_CHARACTERS + " characters");
            } else {
                reader.accept(text, lines);
            }
        }
    }
}
