package org.blr.report;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.blr.base.Problem;
import org.blr.report.chart.Chart;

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
}
