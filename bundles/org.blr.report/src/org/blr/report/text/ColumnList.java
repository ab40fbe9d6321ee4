package org.blr.report.text;

import java.util.List;
import org.blr.report.Column;
import org.blr.report.Table;

/** The table that describes the columns of a result's other tables. The manual's reference is made from it. */
public final class ColumnList {
    public static final String ID = "columns";

    private record Entry(Table table, Column column) {}

    private ColumnList() {}

    public static Table of(List<Table> tables) {
        List<Entry> entries = tables.stream()
                .flatMap(table -> table.columns().stream()
                        .filter(column -> column.key() != null)
                        .map(column -> new Entry(table, column)))
                .toList();
        return Table.of(ID, "Columns", entries)
                .text("table", "Table", entry -> entry.table.id())
                .text("table_title", null, entry -> entry.table.title())
                .text("key", "Key", entry -> entry.column.key())
                .text("heading", "Heading", entry -> entry.column.title())
                .text("description", "Description", entry -> entry.column.help())
                .build();
    }
}
