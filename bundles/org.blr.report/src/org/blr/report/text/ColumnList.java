package org.blr.report.text;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blr.report.Column;
import org.blr.report.Table;

/** The table that describes the columns of a result's other tables. The manual's reference is made from it. */
public final class ColumnList {
    public static final String ID = "columns";

    private static final Pattern END_OF_INTERVAL = Pattern.compile("(^|_)(low|high)(?=_|$)");

    private record Entry(Table table, Column column) {}

    private ColumnList() {}

    public static Table of(List<Table> tables) {
        List<Entry> entries = tables.stream()
                .flatMap(table -> table.columns().stream()
                        .filter(column -> column.key() != null)
                        .map(column -> new Entry(table, column)))
                .toList();
        Properties meanings = meanings();
        return Table.of(ID, "Columns", entries)
                .text("table", "Table", entry -> entry.table.id())
                .text("key", "Key", entry -> entry.column.key())
                .text("heading", "Heading", entry -> entry.column.title())
                .text("description", "Description", entry -> describe(entry, meanings))
                .build();
    }

    private static String describe(Entry entry, Properties meanings) {
        String key = entry.column.key();
        String meaning = entry.column.help().isEmpty()
                ? meanings.getProperty(
                        entry.table.id() + "." + key.replaceFirst("_[enu]_", "_?_"), meanings.getProperty(key, ""))
                : entry.column.help();
        Matcher end = END_OF_INTERVAL.matcher(key);
        if (!meaning.isEmpty() || !end.find()) {
            return meaning;
        }
        String side = end.group(2).equals("low") ? "lower" : "upper";
        String of = end.replaceFirst("");
        return "The " + side + " end of the 95 % interval" + (of.isEmpty() ? "" : " of " + of) + ".";
    }

    private static Properties meanings() {
        try (Reader in = new InputStreamReader(
                ColumnList.class.getResourceAsStream("columns.properties"), StandardCharsets.UTF_8)) {
            Properties meanings = new Properties();
            meanings.load(in);
            return meanings;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
