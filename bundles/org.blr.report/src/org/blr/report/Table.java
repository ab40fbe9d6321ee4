package org.blr.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.blr.base.Interval;
import org.blr.base.support.IntervalText;

/**
 * A table with no widget in it. Make one with {@link #of}. Cells are computed when they are asked for.
 *
 * @param id its key in JSON and the name of its files: letters, digits, dots, hyphens and underscores
 * @param title for people
 * @param size how many rows it has
 * @param columns from left to right
 * @param subjects what each row stands for
 * @since 1.1
 */
public record Table(String id, String title, int size, List<Column> columns, IntFunction<Subject> subjects) {
    /**
     * {@return a builder, to which columns are added from left to right}
     *
     * @param <T> the type of a row
     * @param id its key in JSON and the name of its files
     * @param title for people
     * @param rows from top to bottom; the list must not change afterwards
     */
    public static <T> Builder<T> of(String id, String title, List<T> rows) {
        return new Builder<>(id, title, rows);
    }

    /**
     * {@return one column}
     *
     * @param key its name in JSON and CSV
     * @throws IllegalArgumentException if there is none; the message lists those that there are
     * @since 1.3
     */
    public Column column(String key) {
        return Report.named("column", key, columns, Column::key);
    }

    /** {@return the columns that people see: those with a title, and a value in some row} */
    public List<Column> shown() {
        return columns.stream()
                .filter(column -> column.title() != null
                        && (size == 0
                                || IntStream.range(0, size)
                                        .mapToObj(column::value)
                                        .anyMatch(value -> value != null && !Boolean.FALSE.equals(value))))
                .toList();
    }

    /**
     * {@return a table of these rows, in this order}
     *
     * @param rows indices, from zero
     */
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

    /**
     * {@return a table of the first rows}
     *
     * @param count how many at most
     */
    public Table first(int count) {
        return select(IntStream.range(0, Math.min(count, size)).toArray());
    }

    /**
     * {@return the same cells under another name}
     *
     * @param newId its key in JSON and the name of its files
     * @param newTitle for people
     */
    public Table named(String newId, String newTitle) {
        return new Table(newId, newTitle, size, columns, subjects);
    }

    /**
     * Adds the columns of a table.
     *
     * @param <T> the type of a row
     */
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

        /**
         * Adds a column of text, or of flags that show as "yes".
         *
         * @param key its name in JSON and CSV, which should end in the unit; null if only people get it
         * @param heading for people, with the unit; null if only programs get it
         * @param value a string or boolean for a row, or null for none
         * @return this builder
         */
        public Builder<T> text(String key, String heading, Function<T, Object> value) {
            columns.add(new Column(key, heading, -1, row -> value.apply(rows.get(row))));
            return this;
        }

        /**
         * Adds a column of whole numbers.
         *
         * @param key its name in JSON and CSV, which should end in the unit; null if only people get it
         * @param heading for people, with the unit; null if only programs get it
         * @param value the number for a row, or null for none
         * @return this builder
         */
        public Builder<T> count(String key, String heading, Function<T, Integer> value) {
            columns.add(new Column(key, heading, 0, row -> value.apply(rows.get(row))));
            return this;
        }

        /**
         * Adds a column of numbers.
         *
         * @param key its name in JSON and CSV, which should end in the unit; null if only people get it
         * @param heading for people, with the unit; null if only programs get it
         * @param decimals how many people see; programs get all
         * @param value the number for a row, or NaN for none
         * @return this builder
         */
        public Builder<T> number(String key, String heading, int decimals, ToDoubleFunction<T> value) {
            columns.add(new Column(key, heading, decimals, row -> value.applyAsDouble(rows.get(row))));
            return this;
        }

        /**
         * Explains the column that was added last.
         *
         * @param sentence for its tooltip
         * @return this builder
         * @throws java.util.NoSuchElementException if there is no column yet
         */
        public Builder<T> help(String sentence) {
            Column last = columns.removeLast();
            columns.add(new Column(last.key(), last.title(), last.decimals(), last.values(), sentence));
            return this;
        }

        /**
         * Adds the 95 % interval of the column before: two numbers for programs, and their range for people.
         *
         * @param keyStart what comes before {@code low} and {@code high} in the two keys
         * @param keyEnd what comes after, such as {@code _mm}
         * @param decimals how many people see
         * @param value the interval for a row, or {@link Interval#NONE}
         * @return this builder
         */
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
                            row -> value.apply(row).isKnown() ? IntervalText.of(value.apply(row), decimals) : null)
                    .help("The range that holds the true value of the column before it, 19 times in 20.");
        }

        /**
         * {@return the table, whose rows take part in the workbench's selection}
         *
         * @param subject what a row stands for
         */
        public Table build(Function<T, Subject> subject) {
            return new Table(id, title, rows.size(), List.copyOf(columns), row -> subject.apply(rows.get(row)));
        }

        /** {@return the table, whose rows stand for nothing that can be selected} */
        public Table build() {
            return build(row -> Subject.NONE);
        }
    }
}
