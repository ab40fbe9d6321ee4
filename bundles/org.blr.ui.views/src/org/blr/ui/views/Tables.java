package org.blr.ui.views;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.report.Column;
import org.blr.report.Table;

/** Tables as a view of little room needs them. No value is changed. */
final class Tables {
    private Tables() {}

    static Table withId(List<Table> tables, String id) {
        return tables.stream()
                .filter(table -> table.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** The rows with the largest size first, where the table has that column. */
    static Table largestFirst(Table table, String key, DoubleUnaryOperator size) {
        return table.columns().stream()
                .filter(column -> key.equals(column.key()))
                .findFirst()
                .map(column -> {
                    double[] sizes = IntStream.range(0, table.size())
                            .mapToDouble(row -> column.value(row) instanceof Number value
                                    ? size.applyAsDouble(value.doubleValue())
                                    : 0)
                            .toArray();
                    return table.select(IntStream.range(0, table.size())
                            .boxed()
                            .sorted(Comparator.comparingDouble(row -> -sizes[row]))
                            .mapToInt(Integer::intValue)
                            .toArray());
                })
                .orElse(table);
    }

    /** @param headings of the columns that come first, by key and in their order */
    static Table leading(Table table, List<Map.Entry<String, String>> headings) {
        Stream<Column> first = headings.stream()
                .flatMap(heading -> table.columns().stream()
                        .filter(column -> heading.getKey().equals(column.key()))
                        .map(column -> new Column(
                                column.key(),
                                heading.getValue(),
                                Math.min(1, column.decimals()),
                                column.values(),
                                column.help())));
        Stream<Column> rest = table.columns().stream()
                .filter(column ->
                        headings.stream().noneMatch(heading -> heading.getKey().equals(column.key())));
        return new Table(
                table.id(),
                table.title(),
                table.size(),
                Stream.concat(first, rest).toList(),
                table.subjects());
    }
}
