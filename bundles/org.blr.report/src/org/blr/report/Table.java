package org.blr.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.blr.base.Interval;
import org.blr.base.support.Text;

/** A table with no widget in it. Cells are computed when they are asked for. */
public record Table(String id, String title, int size, List<Column> columns, IntFunction<Subject> subjects) {
    public static <T> Builder<T> of(String id, String title, List<T> rows) {
        return new Builder<>(id, title, rows);
    }

    /** The columns that people see: those with a title and a value in some row. */
    public List<Column> shown() {
        return columns.stream()
                .filter(column -> column.title() != null
                        && (size == 0
                                || IntStream.range(0, size)
                                        .mapToObj(column::value)
                                        .anyMatch(value -> value != null && !Boolean.FALSE.equals(value))))
                .toList();
    }

    /** These rows, in this order. */
    public Table select(int[] rows) {
        return new Table(
                id,
                title,
                rows.length,
                columns.stream()
                        .map(column -> new Column(
                                column.key(),
                                column.title(),
                                column.decimals(),
                                row -> column.values().apply(rows[row]),
                                column.help()))
                        .toList(),
                row -> subjects.apply(rows[row]));
    }

    public Table first(int count) {
        return select(IntStream.range(0, Math.min(count, size)).toArray());
    }

    public Table named(String newId, String newTitle) {
        return new Table(newId, newTitle, size, columns, subjects);
    }

    public static final class Builder<T> {
        private final String id;
        private final String title;
        private final List<T> rows;
        private final List<Column> columns = new ArrayList<>();

        private Builder(String id, String title, List<T> rows) {
            this.id = id;
            this.title = title;
            this.rows = rows;
        }

        public Builder<T> text(String key, String heading, Function<T, Object> value) {
            columns.add(new Column(key, heading, -1, row -> value.apply(rows.get(row))));
            return this;
        }

        public Builder<T> count(String key, String heading, Function<T, Integer> value) {
            columns.add(new Column(key, heading, 0, row -> value.apply(rows.get(row))));
            return this;
        }

        public Builder<T> number(String key, String heading, int decimals, ToDoubleFunction<T> value) {
            columns.add(new Column(key, heading, decimals, row -> value.applyAsDouble(rows.get(row))));
            return this;
        }

        /** Explains the column that was added last. */
        public Builder<T> help(String sentence) {
            Column last = columns.removeLast();
            columns.add(new Column(last.key(), last.title(), last.decimals(), last.values(), sentence));
            return this;
        }

        /** Two numbers for programs, and their range for people. */
        public Builder<T> interval(String keyStart, String keyEnd, int decimals, Function<T, Interval> value) {
            number(
                    keyStart + "low" + keyEnd,
                    null,
                    decimals,
                    row -> value.apply(row).low());
            number(
                    keyStart + "high" + keyEnd,
                    null,
                    decimals,
                    row -> value.apply(row).high());
            return text(
                            null,
                            "95 % interval",
                            row -> value.apply(row).isKnown() ? Text.range(value.apply(row), decimals) : null)
                    .help("The range that holds the true value of the column before it, 19 times in 20.");
        }

        public Table build(Function<T, Subject> subject) {
            return new Table(id, title, rows.size(), List.copyOf(columns), row -> subject.apply(rows.get(row)));
        }

        public Table build() {
            return build(row -> Subject.NONE);
        }
    }
}
