package org.blr.report.chart;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.blr.base.Interval;

/** @param label null to keep it out of the legend */
public record Series(String label, Mark mark, Ink ink, List<Dot> dots) {
    private static final int CROWDED = 2500;

    public enum Mark {
        CIRCLE,
        SQUARE,
        TRIANGLE,
        DIAMOND,
        CROSS,
        LINE,
        DASHED,
        DOTTED,
        BAND;

        public static Mark symbol(int index) {
            return values()[index % CROSS.ordinal()];
        }

        public static Mark line(int index) {
            return values()[LINE.ordinal() + index % 3];
        }

        public boolean isSymbol() {
            return compareTo(LINE) < 0;
        }
    }

    public Series {
        dots = dots.stream()
                .filter(dot -> Double.isFinite(dot.x()) && Double.isFinite(dot.y()))
                .toList();
    }

    /** The dots worth drawing in this frame. In a crowd, that is one to a cell of a grid, which keeps every stray. */
    public List<Dot> visible(Interval x, Interval y) {
        if (!mark.isSymbol() || dots.size() <= CROWDED) {
            return dots;
        }
        List<Dot> inside = dots.stream()
                .filter(dot -> x.holds(dot.x()) && y.holds(dot.y()))
                .toList();
        BitSet taken = new BitSet();
        List<Dot> kept = new ArrayList<>();
        for (Dot dot : inside) {
            int cell = (int) (110 * (dot.x() - x.low()) / (x.high() - x.low())) * 128
                    + (int) (70 * (dot.y() - y.low()) / (y.high() - y.low()));
            if (!taken.get(cell) || inside.size() <= CROWDED) {
                taken.set(cell);
                kept.add(dot);
            }
        }
        return kept;
    }

    /** Symbols shrink as they grow in number. */
    public double symbolScale() {
        return dots.size() > 1000 ? 0.55 : dots.size() > 200 ? 0.75 : 1;
    }
}
