package org.blr.report;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.blr.base.Problem;
import org.blr.report.chart.Chart;

/**
 * Everything that one question gives, for any writer. What only files need is made when it is asked for.
 *
 * @param answer sentences, the most important first
 * @param brief the tables for a terminal
 * @param tables every table, of which the first is the one that CSV output gives
 * @param method sentences on what was used and left out, and the settings
 * @param json values are strings, numbers, booleans, intervals, tables, lists, maps or null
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
    /** An answer that is one table. */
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
