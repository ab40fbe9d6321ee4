package org.blr.io.cells;

import java.util.HashSet;
import java.util.Set;

/** Tells a file that merely lacks its last line end from one that was cut off, by the cells above. */
public final class LastCell {
    private final Set<String> names = new HashSet<>();
    private int fewestDecimals = Integer.MAX_VALUE;
    private int mostDecimals;
    private int previousLength = Integer.MAX_VALUE;

    public void learn(String cell) {
        int decimals = decimals(cell);
        mostDecimals = Math.max(mostDecimals, decimals);
        fewestDecimals = Math.min(fewestDecimals, decimals);
        previousLength = cell.length();
        if (!cell.isEmpty() && Character.isLetter(cell.charAt(0))) {
            names.add(cell);
        }
    }

    boolean hasLearnt() {
        return previousLength < Integer.MAX_VALUE;
    }

    public boolean looksWhole(String cell) {
        if (names.contains(cell)) {
            return names.stream().noneMatch(name -> name.length() > cell.length() && name.startsWith(cell));
        }
        return mostDecimals > 0 ? decimals(cell) >= mostDecimals : cell.length() >= previousLength;
    }

    /** Where the cells above differ in their decimals, one with as few as any of them is likely whole. */
    boolean mayBeWhole(String cell) {
        return decimals(cell) >= Math.max(1, fewestDecimals);
    }

    /** The characters after the decimal mark, an exponent's included. */
    private static int decimals(String cell) {
        int mark = cell.length() - 1;
        while (mark >= 0 && cell.charAt(mark) != '.' && cell.charAt(mark) != ',') {
            mark--;
        }
        return mark < 0 ? 0 : cell.length() - mark - 1;
    }
}
