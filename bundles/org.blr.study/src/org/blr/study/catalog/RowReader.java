package org.blr.study.catalog;

import java.io.IOException;
import java.time.DateTimeException;
import org.blr.io.Lines;
import org.blr.io.text.Limits;

/** Reads the rows of one file of one {@link Form} into its {@link Entries}. */
interface RowReader {
    /** Throws {@code DateTimeException} or {@code IllegalArgumentException} at a bad row, which costs that row. */
    void read(Row row);

    /** Runs after the last row. */
    default void finish() {}

    static void readAll(Lines lines, RowReader reader, Entries entries) throws IOException {
        while (lines.next()) {
            Row row = new Row(lines.text(), lines.number(), lines.isComplete());
            try {
                if (row.isTooLong() && !row.isComment()) {
                    entries.reject(
                            row.number(),
                            "it is longer than the limit of " + Limits.MATCHED_CHARACTERS + " characters");
                } else if (!row.isTooLong() && !row.line().isBlank()) {
                    reader.read(row);
                }
            } catch (DateTimeException | IllegalArgumentException e) {
                entries.reject(row.number(), e.getMessage());
            }
        }
        reader.finish();
    }
}
