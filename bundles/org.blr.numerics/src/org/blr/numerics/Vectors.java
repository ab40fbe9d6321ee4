package org.blr.numerics;

import org.blr.base.Position;

/** What the JDK lacks for arrays of numbers. */
public final class Vectors {
    private Vectors() {}

    /** The values at these indices. */
    public static double[] pick(double[] values, int[] indices) {
        double[] picked = new double[indices.length];
        for (int k = 0; k < picked.length; k++) {
            picked[k] = values[indices[k]];
        }
        return picked;
    }

    public static Position cross(Position a, Position b) {
        return new Position(
                a.yM() * b.zM() - a.zM() * b.yM(),
                a.zM() * b.xM() - a.xM() * b.zM(),
                a.xM() * b.yM() - a.yM() * b.xM());
    }
}
