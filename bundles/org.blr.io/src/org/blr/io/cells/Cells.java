package org.blr.io.cells;

import java.util.List;
import java.util.regex.Pattern;

/** One row of a table. What is no clear number or epoch throws {@code IllegalArgumentException}. */
public final class Cells {
    private static final Pattern MISSING = Pattern.compile("(?i)|-+|#?n/?a|nan|nat|null|none");

    private final int line;
    private final List<String> cells;
    private final Columns columns;

    Cells(int line, List<String> cells, Columns columns) {
        this.line = line;
        this.cells = cells;
        this.columns = columns;
    }

    static boolean isMissing(String cell) {
        return MISSING.matcher(cell).matches();
    }

    /** A cell as a number without a unit, by what it shows of its decimal mark. NaN if it is none. */
    public static double plainNumber(String cell) {
        return NumberColumn.alone(cell);
    }

    /** Whether a cell is a year, an MJD or a Julian Date. */
    public static boolean isEpochNumber(String cell) {
        return DateColumn.isNumber(cell);
    }

    public int line() {
        return line;
    }

    /** Whether the table has this column, and it is among those that are read. */
    public boolean hasColumn(Role role) {
        return columns.has(role);
    }

    /** False for an empty cell, a dash, n/a and the like. */
    public boolean hasValue(Role role) {
        return !isMissing(role == Role.EPOCH ? columns.dateText(cells) : text(role));
    }

    /** Empty if there is no such column. Drops the apostrophe that keeps a spreadsheet from taking a name for a formula. */
    public String text(Role role) {
        String cell = columns.cell(role, cells);
        return cell.length() > 1 && cell.charAt(0) == '\'' && "=+-@".indexOf(cell.charAt(1)) >= 0
                ? cell.substring(1)
                : cell;
    }

    /** In mm if the column has a unit. */
    public double number(Role role) {
        return columns.number(role, cells);
    }

    /** For a list, whose columns are in metres unless they name a unit. */
    public double metres(Role role) {
        return columns.hasUnit(role) ? number(role) / 1000 : number(role);
    }

    /** The epoch, from all the columns that hold a part of it. */
    public double mjd() {
        return columns.mjd(cells);
    }

    /** The start or end of the time for which the row holds. NaN if it is open. */
    public double limitMjd(Role role) {
        return !hasValue(role) || text(role).matches("[0:.]+|99999(\\.0*)?")
                ? Double.NaN
                : columns.limitMjd(role, cells);
    }
}
