package org.blr.io.cells;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.blr.io.text.NumberScanner;

/** Reads one column of numbers, with the decimal mark that the table shows. */
final class NumberColumn {
    private static final char UNKNOWN = 0;
    private static final Pattern EITHER_WAY = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?\\d{1,3}([.,'’\\h])\\d{3}(?:\\1\\d{3})*+(?:([.,])\\d*)?");

    private static final Heading METRES = Heading.of(0, "x_m");

    private final Heading heading;
    private final char decimalMark;

    /** @param tableMark what {@link #markOf} finds in the whole table */
    NumberColumn(Heading heading, Stream<String> cells, char tableMark) {
        this.heading = heading;
        char own = markOf(cells, UNKNOWN);
        decimalMark = own == UNKNOWN ? tableMark : own;
    }

    /** The decimal mark of the first cell that leaves no doubt. */
    static char markOf(Stream<String> cells, char otherwise) {
        return cells.map(NumberColumn::markOf)
                .filter(mark -> mark != UNKNOWN)
                .findFirst()
                .orElse(otherwise);
    }

    static char markOfTable(List<String> cells, Separator separator) {
        boolean commas = cells.stream().anyMatch(cell -> cell.contains(","));
        char usual = separator == Separator.SEMICOLON ? ',' : UNKNOWN;
        return markOf(cells.stream(), commas ? usual : '.');
    }

    private static char markOf(String cell) {
        if (EITHER_WAY.matcher(cell).matches()) {
            return UNKNOWN;
        }
        Matcher grouped = GROUPED.matcher(cell);
        if (grouped.matches() && !cell.matches("[-+]?0.*")) {
            int group = ".,".indexOf(grouped.group(1));
            return grouped.group(2) != null ? grouped.group(2).charAt(0) : group < 0 ? UNKNOWN : ",.".charAt(group);
        }
        return cell.matches("[-+]?\\d*[.,]\\d+([eEdD][-+]?\\d+)?")
                ? cell.replaceAll("[^.,]", "").charAt(0)
                : UNKNOWN;
    }

    /** In mm if the column has a unit. Throws {@code IllegalArgumentException} at a cell that is no clear number. */
    double read(String cell) {
        double value = parse(cell);
        if (Double.isNaN(value)) {
            throw new IllegalArgumentException("a cell is not a number: " + heading.quote(cell));
        }
        return Double.isNaN(heading.mmPerUnit()) ? value : value * heading.mmPerUnit();
    }

    /** NaN if the cell is no number. A mark that could be either is taken as decimal. */
    static double alone(String cell) {
        char mark = cell.contains(",") && !cell.contains(".") ? ',' : '.';
        return new NumberColumn(METRES, Stream.of(cell), mark).parse(cell);
    }

    private double parse(String cell) {
        double value = decimalMark == '.' ? NumberScanner.parse(cell) : Double.NaN;
        return Double.isNaN(value)
                ? NumberScanner.parse(plain(heading.withoutUnit(
                        Normalizer.normalize(cell, Normalizer.Form.NFKC).replace('\u2212', '-'))))
                : value;
    }

    private String plain(String cell) {
        char own = markOf(cell);
        char mark = own == UNKNOWN ? decimalMark : own;
        if (mark == UNKNOWN && EITHER_WAY.matcher(cell).matches()) {
            throw new IllegalArgumentException("a number is ambiguous: " + heading.quote(cell)
                    + " may have a decimal mark or a thousands separator");
        }
        Matcher grouped = GROUPED.matcher(cell);
        boolean hasGroups = grouped.matches() && grouped.group(1).charAt(0) != mark;
        return (hasGroups ? cell.replace(grouped.group(1), "") : cell).replace(',', '.');
    }
}
