package org.blr.report.draw;

import java.util.List;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Series;

/** A dot where it is drawn. */
public sealed interface Glyph {
    Series series();

    Dot dot();

    /** Where a pointer would point at it. */
    double x();

    double y();

    /** How far a pixel is from it. */
    double distance(double fromX, double fromY);

    /** @param pinned whether the dot lies outside the plot, and this is an arrowhead at its edge */
    record Symbol(Series series, Dot dot, double x, double y, double radius, boolean pinned) implements Glyph {
        @Override
        public double distance(double fromX, double fromY) {
            // Large symbols are hit anywhere, and of several the one with the nearest centre.
            double fromCentre = Math.hypot(fromX - x, fromY - y);
            return Math.max(fromCentre / 10, fromCentre - radius);
        }
    }

    record Cell(Series series, Dot dot, Box box) implements Glyph {
        @Override
        public double x() {
            return box.centreX();
        }

        @Override
        public double y() {
            return box.centreY();
        }

        @Override
        public double distance(double fromX, double fromY) {
            return box.grown(Math.max(0, 1 - box.width() / 2)).holds(fromX, fromY)
                    ? Math.abs(fromX - x()) / 100
                    : Double.POSITIVE_INFINITY;
        }
    }

    /** @param lines in pixels: two, if it leaves a map on one side and comes back on the other */
    record Arc(Series series, Dot dot, List<double[]> lines, double x, double y) implements Glyph {
        @Override
        public double distance(double fromX, double fromY) {
            return lines.stream()
                    .mapToDouble(line -> Polylines.distance(line, fromX, fromY))
                    .min()
                    .orElseThrow();
        }
    }
}
