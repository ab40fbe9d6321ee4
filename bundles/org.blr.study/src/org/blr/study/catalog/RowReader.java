package org.blr.study.catalog;

/** Reads the rows of one file of one {@link Form} into its {@link Entries}. */
interface RowReader {
    /** Throws {@code DateTimeException} or {@code IllegalArgumentException} at a bad row, which costs that row. */
    void read(Row row);

    /** Runs after the last row. */
    default void finish() {}
}
