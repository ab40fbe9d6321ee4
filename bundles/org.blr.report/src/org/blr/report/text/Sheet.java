package org.blr.report.text;

import java.util.List;
import java.util.stream.Stream;
import org.blr.report.Table;
import org.blr.report.chart.Chart;

/**
 * A short page for a reader who does not know the product. It shows all that it holds, so that it can be printed.
 *
 * @param lead the sentences that stand first, and apart
 */
public record Sheet(String title, List<String> lead, List<Part> parts) {
    /** What stands under one heading, in this order. A part with nothing in it is left out. */
    public record Part(
            String heading, List<String> sentences, List<Chart> charts, List<WeekGrid> grids, List<Table> tables) {
        public static Part of(String heading, List<String> sentences, Table... tables) {
            return new Part(
                    heading,
                    sentences,
                    List.of(),
                    List.of(),
                    Stream.of(tables).filter(table -> table.size() > 0).toList());
        }

        public static Part ofCharts(String heading, List<Chart> charts) {
            return new Part(heading, List.of(), charts, List.of(), List.of());
        }

        public static Part ofGrids(String heading, List<String> sentences, List<WeekGrid> grids) {
            return new Part(heading, sentences, List.of(), grids, List.of());
        }

        public boolean isEmpty() {
            return sentences.isEmpty() && charts.isEmpty() && grids.isEmpty() && tables.isEmpty();
        }
    }
}
