package org.blr.report.text;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/**
 * Rows of one year each, with a cell for each of its weeks.
 *
 * @param corner stands above the rows' labels
 * @param legend what each shade means
 */
public record WeekGrid(String corner, List<Row> rows, SortedMap<Shade, String> legend) {
    public static final int WEEKS = 53;

    /** They differ in lightness or pattern as well as colour, for print and for colour-blind readers. */
    public enum Shade {
        ALARM,
        WARNING,
        DOUBT,
        DARK,
        OUTLINED,
        GOOD,
        NEUTRAL,
        BLANK
    }

    /** @param cells by the number of the week, from one; a week without a cell is blank */
    public record Row(String label, Map<Integer, Cell> cells) {}

    /** @param note shows when the mouse rests on it */
    public record Cell(Shade shade, String note) {}
}
