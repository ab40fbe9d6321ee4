package org.blr.report;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.Problem;
import org.blr.report.chart.Chart;
import org.blr.report.text.JsonTables;

/**
 * Everything that one question gives, for any writer or view. What only some need is made when it is asked for.
 *
 * @param title what was analysed; may be empty
 * @param answer sentences, the most important first
 * @param brief the tables for a terminal
 * @param tables every table, of which the first is the one that CSV output gives
 * @param charts every chart, the main one first
 * @param method sentences on what was used and left out, the settings and the plug-ins
 * @param problems the warnings and notes
 * @param json by key: strings, numbers, booleans, intervals, tables, lists, maps, records or null
 * @since 1.1
 */
public record Report(
        String title,
        List<String> answer,
        Supplier<List<Table>> brief,
        Supplier<List<Table>> tables,
        Supplier<List<Chart>> charts,
        List<String> method,
        List<Problem> problems,
        Supplier<Map<String, Object>> json) {
    /**
     * {@return an answer that is one table}
     *
     * @param table the only one
     * @param answer sentences, the most important first
     * @param problems the warnings and notes
     */
    public static Report of(Table table, List<String> answer, List<Problem> problems) {
        return new Report(
                "",
                answer,
                () -> List.of(table),
                () -> List.of(table),
                List::of,
                List.of(),
                problems,
                () -> Map.of(table.id(), table));
    }

    /**
     * {@return the table that {@code --table} gives under this name}
     *
     * @param id such as {@code baselines}, a key of the JSON that has rows, or {@code summary} for its single values
     * @throws IllegalArgumentException if there is none; the message lists those that there are
     * @since 1.3
     */
    public Table table(String id) {
        List<Table> own = tables.get();
        boolean isOwn = own.stream().anyMatch(table -> table.id().equals(id));
        return named(
                "table",
                id,
                isOwn
                        ? own
                        : Stream.concat(own.stream(), JsonTables.of(this).stream())
                                .toList(),
                Table::id);
    }

    /**
     * {@return one chart}
     *
     * @param id the name of its files in a report's folder, such as {@code repeatability}
     * @throws IllegalArgumentException if there is none; the message lists those that there are
     * @since 1.3
     */
    public Chart chart(String id) {
        return named(
                "chart", id.replace('/', '-'), charts.get(), chart -> chart.id().replace('/', '-'));
    }

    static <T> T named(String kind, String name, List<T> all, Function<T, String> nameOf) {
        return all.stream()
                .filter(one -> name.equals(nameOf.apply(one)))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no " + kind + " '" + name + "'; there are "
                        + all.stream().map(nameOf).filter(Objects::nonNull).collect(Collectors.joining(", "))));
    }
}
