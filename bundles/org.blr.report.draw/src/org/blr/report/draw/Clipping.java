package org.blr.report.draw;

import java.util.stream.DoubleStream;

/**
 * Cuts lines and polygons down to what a box can show. A deep zoom would otherwise overflow the numbers of a window
 * system, and a regional map would carry the whole world.
 */
final class Clipping {
    private Clipping() {}

    /** What lay outside runs along the edge, so give a box that is larger than what is seen. */
    static double[] to(Box box, double[] corners) {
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
        return kept.build().toArray();
    }
}
