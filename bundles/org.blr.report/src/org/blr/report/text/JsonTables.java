package org.blr.report.text;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blr.report.Column;
import org.blr.report.Report;
import org.blr.report.Subject;
import org.blr.report.Table;

/** The parts of a report's JSON as tables, so that every result can be had as CSV. */
public final class JsonTables {
    private static final String ALL = "_all";

    /** Holds the single values of the whole document. */
    private static final String SUMMARY = "summary";

    private final Map<String, List<Map<String, Object>>> rowsById = new LinkedHashMap<>();

    private JsonTables() {}

    /** A part that has the id of one of the report's tables gets {@link #ALL} after it. */
    public static List<Table> of(Report report) {
        JsonTables found = new JsonTables();
        Map<String, Object> summary = new LinkedHashMap<>();
        found.rowsById.put(SUMMARY, List.of(summary));
        Map<String, JsonElement> document = JsonOutput.tree(report.json().get()).asMap();
        document.forEach((key, value) -> {
            if (value.isJsonObject() || isRows(value)) {
                found.rowsById.put(key, new ArrayList<>());
            }
        });
        Set<String> outermost = Set.copyOf(found.rowsById.keySet());
        document.forEach((key, value) -> {
            if (value.isJsonObject() || isRows(value)) {
                found.addRows(key, value, Map.of(), outermost);
            } else {
                addCells(key, value, summary);
            }
        });
        Set<String> named = report.tables().get().stream().map(Table::id).collect(Collectors.toSet());
        List<Table> tables = new ArrayList<>();
        found.rowsById.forEach((id, rows) -> tables.add(table(
                named.contains(id) ? id + ALL : id,
                rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList(),
                rows)));
        return tables;
    }

    private static boolean isRows(JsonElement value) {
        return value.isJsonArray()
                && !value.getAsJsonArray().isEmpty()
                && value.getAsJsonArray().asList().stream().allMatch(JsonElement::isJsonObject);
    }

    /** @param owner the texts that name the row in which these lie */
    private void addRows(String id, JsonElement value, Map<String, Object> owner, Set<String> outermost) {

        for (JsonElement element : value.isJsonArray() ? value.getAsJsonArray().asList() : List.of(value)) {
            Map<String, JsonElement> members = element.getAsJsonObject().asMap();
            Map<String, Object> row = new LinkedHashMap<>(owner);
            Map<String, Object> names = new LinkedHashMap<>(owner);
            members.entrySet().stream()
                    .takeWhile(member -> member.getValue() instanceof JsonPrimitive cell && cell.isString())
                    .forEach(member -> names.put(
                            member.getKey().equals("name") ? id : member.getKey(),
                            member.getValue().getAsString()));
            members.forEach((key, member) -> {
                if (isRows(member)) {
                    addRows(outermost.contains(key) ? id + "_" + key : key, member, names, outermost);
                } else {
                    addCells(key, member, row);
                }
            });
            rowsById.computeIfAbsent(id, any -> new ArrayList<>()).add(row);
        }
    }

    private static void addCells(String key, JsonElement value, Map<String, Object> row) {
        switch (value) {
            case JsonObject object ->
                object.asMap().forEach((inner, member) -> addCells(key + "_" + inner, member, row));
            case JsonArray range
            when key.contains("interval") && range.size() == 2 -> {
                addCells(key + "_low", range.get(0), row);
                addCells(key + "_high", range.get(1), row);
            }
            case JsonArray numbers
            when numbers.asList().stream().allMatch(item -> item instanceof JsonPrimitive cell && cell.isNumber()) ->
                IntStream.range(0, numbers.size()).forEach(k -> addCells(key + "_" + (k + 1), numbers.get(k), row));
            case JsonArray list ->
                row.put(
                        key,
                        list.asList().stream()
                                .map(item -> item.isJsonPrimitive() ? item.getAsString() : item.toString())
                                .collect(Collectors.joining(" ")));
            case JsonPrimitive cell ->
                row.put(
                        key,
                        cell.isBoolean()
                                ? (Object) cell.getAsBoolean()
                                : cell.isNumber() ? number(cell) : cell.getAsString());
            default -> row.put(key, null);
        }
    }

    private static Object number(JsonPrimitive cell) {
        return cell.getAsNumber() instanceof Double fraction ? fraction : (Object) cell.getAsLong();
    }

    private static Table table(String id, List<String> keys, List<Map<String, Object>> rows) {
        List<Column> columns = keys.stream()
                .map(key -> new Column(
                        key,
                        key,
                        rows.stream().anyMatch(row -> row.get(key) instanceof Number) ? 3 : -1,
                        row -> rows.get(row).get(key)))
                .toList();
        return new Table(id, id, rows.size(), columns, row -> Subject.NONE);
    }
}
