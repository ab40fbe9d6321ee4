package org.blr.ui.views;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.report.Column;
import org.blr.report.Table;

/** Tables as a view of little room needs them. No value is changed. */
public final class Tables {
    private Tables() {}

    static Table withId(List<Table> tables, String id) {
        return tables.stream()
                .filter(table -> table.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    static Table with(Table table, Column added) {
        return new Table(
                table.id(),
                table.title(),
                table.size(),
                Stream.concat(table.columns().stream(), Stream.of(added)).toList(),
                table.subjects());
    }

    static Stream<Column> column(Table table, String key) {
        return table.columns().stream().filter(column -> key.equals(column.key()));
    }

    /** @param key of a column of numbers, whose signs do not count */
    static Table largestFirst(Table table, String key) {
        Column column = column(table, key).findFirst().orElseThrow();
        double[] sizes = IntStream.range(0, table.size())
                .mapToObj(column::value)
                .mapToDouble(value -> value instanceof Number number ? Math.abs(number.doubleValue()) : 0)
                .toArray();
        return sorted(table, Comparator.comparingDouble(row -> -sizes[row]));
    }

    static Table sorted(Table table, Comparator<Integer> rows) {
        return table.select(IntStream.range(0, table.size())
                .boxed()
                .sorted(rows)
                .mapToInt(Integer::intValue)
                .toArray());
    }

    /** @param headings of the columns that show, by key and in their order. An export for programs has the others too. */
    public static Table narrowed(Table table, List<Map.Entry<String, String>> headings) {
        Stream<Column> shown = headings.stream()
                .flatMap(heading -> column(table, heading.getKey()).map(column -> headed(column, heading.getValue())));
        Stream<Column> rest = table.columns().stream()
                .filter(column -> column.key() != null
                        && headings.stream()
                                .noneMatch(heading -> heading.getKey().equals(column.key())))
                .map(column -> headed(column, null));
        return new Table(
                table.id(),
                table.title(),
                table.size(),
                Stream.concat(shown, rest).toList(),
                table.subjects());
    }

    private static Column headed(Column column, String heading) {
        return new Column(column.key(), heading, Math.min(1, column.decimals()), column.values(), column.help());
    }
}
