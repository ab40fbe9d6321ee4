package org.blr.report.draw;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.blr.base.Interval;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Series;

/** Keeps a series of very many symbols quick to draw and readable. */
public final class Crowd {
    private static final int CROWDED = 2500;

    private Crowd() {}
    /** The dots worth drawing in this frame. In a crowd, that is one to a cell of a grid, which keeps every stray. */
    public static List<Dot> visible(Series series, Interval x, Interval y) {
        List<Dot> dots = series.dots();
        if (!series.mark().isSymbol() || dots.size() <= CROWDED) {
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
    public static double symbolScale(Series series) {
        List<Dot> dots = series.dots();
        return dots.size() > 1000 ? 0.55 : dots.size() > 200 ? 0.75 : 1;
    }
}
