package org.blr.report.chart;

import java.util.List;

/**
 * How the dots of a series are drawn.
 *
 * @since 1.1
 */
public enum Mark {
    /** A disc at each dot. */
    CIRCLE,
    /** A square at each dot. */
    SQUARE,
    /** A triangle at each dot. */
    TRIANGLE,
    /** A diamond at each dot. */
    DIAMOND,
    /** A cross at each dot. */
    CROSS,
    /** A solid line through the dots. */
    LINE,
    /** A dashed line through the dots. */
    DASHED,
    /** A dotted line through the dots. */
    DOTTED,
    /** A pale area between the ends of the dots' bars. */
    BAND,
    /** A line from each dot to {@linkplain Dot#withEnd its end}. On a map it follows the great circle. */
    ARC,
    /** A rectangle of one unit by one about each dot. Between two axes of names, these make a heat map. */
    CELL;

    private static final List<Mark> SYMBOLS = List.of(CIRCLE, SQUARE, TRIANGLE, DIAMOND);
    private static final List<Mark> LINES = List.of(LINE, DASHED, DOTTED);

    /**
     * {@return the symbol for one of several like series, so that they differ in print without colour}
     *
     * @param index counts from 0
     */
    public static Mark symbol(int index) {
        return SYMBOLS.get(Math.floorMod(index, SYMBOLS.size()));
    }

    /**
     * {@return the line for one of several like series, so that they differ in print without colour}
     *
     * @param index counts from 0
     */
    public static Mark line(int index) {
        return LINES.get(Math.floorMod(index, LINES.size()));
    }

    /** {@return whether each dot gets a symbol of its own} */
    public boolean isSymbol() {
        return this == CROSS || SYMBOLS.contains(this);
    }

    /** {@return whether one line runs through all the dots} */
    public boolean isLine() {
        return LINES.contains(this);
    }
}
