package org.blr.ui;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.report.chart.Chart;

/**
 * One chart or table of a {@link ResultView}. It is computed only when it comes to the front.
 *
 * @since 1.1
 */
public sealed interface Page {
    /** {@return the word or two on its button} */
    String name();

    /**
     * {@return a page whose dots select their subjects}
     *
     * @param name the word or two on its button
     * @param chart computes it
     */
    static Page chart(String name, Supplier<Chart> chart) {
        return new OfChart(name, chart, Optional.empty());
    }

    /**
     * {@return a page whose rows select their subjects}
     *
     * @param name the word or two on its button
     * @param table computes it
     */
    static Page table(String name, Supplier<Table> table) {
        return new OfTable(name, table, Optional.empty());
    }

    /**
     * {@return a page for each chart, and for each table that has rows}
     *
     * @param charts come first
     * @param tables follow them
     * @param names the pages' names, by how the id of the chart or table starts; the others go by their titles
     */
    static List<Page> all(List<Chart> charts, List<Table> tables, Map<String, String> names) {
        java.util.function.BinaryOperator<String> name = (id, title) -> names.keySet().stream()
                .filter(id::startsWith)
                .max(Comparator.comparingInt(String::length))
                .map(names::get)
                .orElse(title);
        return Stream.concat(
                        charts.stream().map(one -> chart(name.apply(one.id(), one.title()), () -> one)),
                        tables.stream()
                                .filter(one -> one.size() > 0)
                                .map(one -> table(name.apply(one.id(), one.title()), () -> one)))
                .toList();
    }

    /**
     * A page with a chart.
     *
     * @param name the word or two on its button
     * @param chart computes it
     * @param clicks takes the clicks, if they are not to select and edit
     */
    record OfChart(String name, Supplier<Chart> chart, Optional<Clicks> clicks) implements Page {}

    /**
     * A page with a table.
     *
     * @param name the word or two on its button
     * @param table computes it
     * @param items what each row selects, if that is not its subject
     */
    record OfTable(String name, Supplier<Table> table, Optional<IntFunction<?>> items) implements Page {}

    /** What a view makes of clicks on its chart. */
    interface Clicks {
        /**
         * The user clicked a dot, or drew a box around some.
         *
         * @param subjects those of the dots
         */
        void onDots(List<Subject> subjects);

        /**
         * The user clicked where there is no dot.
         *
         * @param x along the x axis; on a map, degrees east
         * @param y along the y axis; on a map, degrees north
         */
        void onGround(double x, double y);
    }
}
