package org.blr.report.draw;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Geometry of lines and polygons, which are x and y in turn. */
final class Polylines {
    private Polylines() {}

    /** Without the corners that lie within a step of the last one kept. The ends stay. */
    static double[] coarse(double[] line, double step) {
        DoubleStream.Builder kept = DoubleStream.builder();
        int last = 0;
        for (int i = 0; i < line.length; i += 2) {
            if (i == 0
                    || i == line.length - 2
                    || Math.abs(line[i] - line[last]) + Math.abs(line[i + 1] - line[last + 1]) >= step) {
                kept.add(line[i]).add(line[i + 1]);
                last = i;
            }
        }
        return kept.build().toArray();
    }

    /** How far a place is from the nearest part of a line. */
    static double distance(double[] line, double x, double y) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 2; i < line.length; i += 2) {
            double alongX = line[i] - line[i - 2];
            double alongY = line[i + 1] - line[i - 1];
            double offX = x - line[i - 2];
            double offY = y - line[i - 1];
            double share = Math.clamp(
                    (offX * alongX + offY * alongY) / Math.max(1e-9, alongX * alongX + alongY * alongY), 0, 1);
            double awayX = offX - share * alongX;
            double awayY = offY - share * alongY;
            least = Math.min(least, awayX * awayX + awayY * awayY);
        }
        return Math.sqrt(least);
    }

    /**
     * Cuts a line down to a box. A deep zoom would otherwise overflow the numbers of a window system, and a regional map
     * would carry the whole world. What lay outside runs along the edge, so give a box that is larger than what is seen.
     */
    static double[] clipped(Box box, double[] corners) {
        double[] across = cut(cut(corners, 0, box.left(), 1), 0, box.right(), -1);
        return cut(cut(across, 1, box.top(), 1), 1, box.bottom(), -1);
    }

    /**
     * @param axis 0 for an upright edge, 1 for a level one
     * @param inwards the sign of the side that is kept
     */
    private static double[] cut(double[] corners, int axis, double edge, int inwards) {
        DoubleStream.Builder kept = DoubleStream.builder();
        for (int i = 0; i < corners.length; i += 2) {
            boolean inside = inwards * (corners[i + axis] - edge) >= 0;
            if (i > 0 && inside != inwards * (corners[i - 2 + axis] - edge) >= 0) {
                double share = (edge - corners[i - 2 + axis]) / (corners[i + axis] - corners[i - 2 + axis]);
                double along = corners[i - 1 - axis] + share * (corners[i + 1 - axis] - corners[i - 1 - axis]);
                kept.add(axis == 0 ? edge : along).add(axis == 0 ? along : edge);
            }
            if (inside) {
                kept.add(corners[i]).add(corners[i + 1]);
            }
        }
        double[] inside = kept.build().toArray();
        // A polygon that began outside must be closed again, or the next cut would miss its last side.
        return isClosed(corners) && inside.length > 0 && !isClosed(inside)
                ? DoubleStream.concat(Arrays.stream(inside), DoubleStream.of(inside[0], inside[1]))
                        .toArray()
                : inside;
    }

    private static boolean isClosed(double[] corners) {
        int count = corners.length;
        return count > 4
                && Math.abs(corners[0] - corners[count - 2]) + Math.abs(corners[1] - corners[count - 1]) < 1e-3;
    }
}
