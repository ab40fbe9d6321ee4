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

    /** Adds a multiple of the values to the sums. */
    public static void add(double[] sums, double factor, double[] values) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += factor * values[i];
        }
    }

    /** Element by element. */
    public static double[] product(double[] a, double[] b) {
        double[] product = new double[a.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = a[i] * b[i];
        }
        return product;
    }

    public static Position cross(Position a, Position b) {
        return new Position(
                a.yM() * b.zM() - a.zM() * b.yM(),
                a.zM() * b.xM() - a.xM() * b.zM(),
                a.xM() * b.yM() - a.yM() * b.xM());
    }
}
