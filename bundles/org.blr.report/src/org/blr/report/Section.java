package org.blr.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.blr.findings.Findings;
import org.blr.fit.Option;
import org.blr.fit.Options;
import org.blr.report.chart.Chart;

/**
 * Turns findings into sentences, tables and charts. Register one as an OSGi service, and it shows in the text, the
 * JSON, the report and a view of the workbench. Those of plug-ins follow the product's own, with a
 * higher {@code service.ranking} first.
 *
 * <p>Methods are called from any thread, so keep no state. The findings may have no baselines, no fit and no stations.
 * A section that throws is left out whole, with a warning that names it. An id of a table, chart or value that another
 * section has taken gets this section's id and an underscore before it.
 *
 * @since 1.1
 */
public interface Section {
    /**
     * Names the section.
     *
     * @return lower-case letters, digits, dots, hyphens and underscores
     */
    String id();

    /**
     * Gives the title of its view.
     *
     * @return a word or two
     */
    String title();

    /**
     * Declares what users may set. Each option becomes the flag {@code --ID.NAME} and a field of the workbench's form,
     * and is saved with the study.
     *
     * @return the options, each with a name of its own; none by default
     * @since 1.2
     */
    default List<Option<?>> options() {
        return List.of();
    }

    /**
     * Applies the user's values. This object serves every study at once, and so must not change.
     *
     * @param values those of {@link #options}
     * @return the section that works with them; by default this one
     * @since 1.2
     */
    default Section with(Options values) {
        return this;
    }

    /**
     * Says what the reader must not miss.
     *
     * @param findings those of one solution
     * @return whole sentences for the answer, the most important first
     */
    default List<String> sentences(Findings findings) {
        return List.of();
    }

    /**
     * Gives the tables. The id of each is its key in JSON, its file's name, and what {@code --table} takes.
     *
     * @param findings those of one solution
     * @return the tables, with the rows that matter most first
     */
    default List<Table> tables(Findings findings) {
        return List.of();
    }

    /**
     * Gives the tables for a terminal, which shows only the first rows of a long one.
     *
     * @param findings those of one solution
     * @return by default, the same as {@link #tables}
     */
    default List<Table> brief(Findings findings) {
        return tables(findings);
    }

    /**
     * Gives the charts.
     *
     * @param findings those of one solution
     * @return the charts, the main one first
     */
    default List<Chart> charts(Findings findings) {
        return List.of();
    }

    /**
     * Gives further entries of the JSON. One replaces the section's own table of the same id.
     *
     * @param findings those of one solution
     * @return by key: strings, numbers, booleans, intervals, tables, and lists, maps or records of those
     */
    default Map<String, Object> values(Findings findings) {
        return Map.of();
    }

    /**
     * Warns of what makes the answer doubtful. The warnings stand among those of {@code blr analyze}, and in the
     * section's view. For a comparison or a series, give them as the problems of its report.
     *
     * @param findings those of one solution
     * @return one for each doubt, in lower case and without a full stop; none by default
     * @since 1.3
     */
    default List<String> warnings(Findings findings) {
        return List.of();
    }

    /**
     * Adds to what {@code blr compare} gives. The sentences, tables, charts, problems and JSON follow the command's own.
     *
     * @param solutions the reference and then the others, each on the lengths that all have; with {@code --unpaired},
     *     each on all of its own
     * @return such as {@link Report#of}; by default empty, and then the section takes no part
     * @since 1.3
     */
    default Optional<Report> inComparison(List<Findings> solutions) {
        return Optional.empty();
    }

    /**
     * Adds to what {@code blr series} gives, in the same way.
     *
     * @param findings those of the whole solution, of which only what is asked for is computed
     * @param subject the baseline or the station
     * @return such as {@link Report#of}; by default empty, and then the section takes no part
     * @since 1.3
     */
    default Optional<Report> inSeries(Findings findings, Subject subject) {
        return Optional.empty();
    }
}
