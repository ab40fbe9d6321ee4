package org.blr.tests.reference;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.blr.report.Report;
import org.blr.report.text.ColumnList;
import org.blr.report.text.JsonOutput;
import org.blr.tests.support.Cli;
import org.blr.tests.support.Json;
import org.blr.tests.support.Outcome;

/** The manual's page of tables and their columns, made from what {@code --table columns} says of some results. */
final class TablePage {
    /** By the end of a key. The longer ends come first. */
    private static final List<Map.Entry<String, String>> UNITS = List.of(
            Map.entry("_mm_per_yr", "mm/yr"),
            Map.entry("_ppb_per_yr", "ppb/yr"),
            Map.entry("_mm", "mm"),
            Map.entry("_km", "km"),
            Map.entry("_m", "m"),
            Map.entry("_ppb", "ppb"),
            Map.entry("_ps", "ps"),
            Map.entry("_days", "days"),
            Map.entry("_years", "years"),
            Map.entry("_deg", "degrees"),
            Map.entry("_mjd", "MJD"));

    record Entry(String command, String table, String key, String heading, String description) {}

    /** By command, table and key. */
    private final Map<String, Map<String, Map<String, Entry>>> entries = new LinkedHashMap<>();

    void run(Object... call) {
        Outcome outcome = Cli.run(Stream.concat(Stream.of(call), Stream.of("--table=columns", "--format=json"))
                .toArray());
        assertTrue(outcome.status() == 0 || outcome.status() == 3, outcome.err());
        add(call[0].toString(), outcome.out());
    }

    /** For a command that has one table, and so no {@code --table}. */
    void add(String command, Report report) throws IOException {
        StringWriter json = new StringWriter();
        JsonOutput.write(Map.of(ColumnList.ID, ColumnList.of(report.tables().get())), new PrintWriter(json));
        add(command, json.toString());
    }

    private void add(String command, String json) {
        for (JsonObject row : Json.list(JsonParser.parseString(json).getAsJsonObject(), ColumnList.ID)) {
            Entry entry = new Entry(
                    command,
                    Json.text(row, "table"),
                    Json.text(row, "key"),
                    Objects.toString(Json.text(row, "heading"), ""),
                    Json.text(row, "description"));
            entries.computeIfAbsent(command, any -> new TreeMap<>())
                    .computeIfAbsent(entry.table(), any -> new LinkedHashMap<>())
                    .putIfAbsent(entry.key(), entry);
        }
    }

    Stream<Entry> entries() {
        return entries.values().stream()
                .flatMap(tables -> tables.values().stream())
                .flatMap(columns -> columns.values().stream());
    }

    String text() {
        StringBuilder page = new StringBuilder("""
                # Reference: tables and columns

                This page is generated from the product. A table's name is what `--table` takes, and the name of its CSV file in a
                report. A key is a column's name in CSV and JSON. A column without a heading is left out of the text and of the report's page.
                Some tables appear only with suitable input or flags. `--table columns` describes the tables of your own result.
                `blr lengths` and `blr positions` write [the tables that `blr` reads](formats.md).
                """);
        Map<List<List<String>>, String> shown = new HashMap<>();
        entries.forEach((command, tables) -> {
            page.append("\n## blr ").append(command).append('\n');
            tables.forEach((table, columns) -> {
                List<List<String>> rows = columns.values().stream()
                        .map(one -> List.of(
                                Markdown.code(one.key()),
                                Markdown.text(one.heading()),
                                unit(one.key()),
                                Markdown.text(one.description())))
                        .toList();
                String earlier =
                        shown.putIfAbsent(rows, "[" + command + ": " + table + "](#" + command + "-" + table + ")");
                page.append("\n### ")
                        .append(command)
                        .append(": ")
                        .append(table)
                        .append('\n')
                        .append(
                                earlier == null
                                        ? Markdown.table(List.of("Key", "Heading", "Unit", "Meaning"), rows)
                                        : "\nIt has the columns of " + earlier + ".\n");
            });
        });
        return page.toString();
    }

    private static String unit(String key) {
        return UNITS.stream()
                .filter(unit -> key.endsWith(unit.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("");
    }
}
