package org.blr.io.sinex;

/** Symmetric matrices, of which the lower triangle is kept. */
final class Triangles {
    private Triangles() {}

    static double at(double[][] lower, int row, int column) {
        return lower[Math.max(row, column)][Math.min(row, column)];
    }

    /** Adds a multiple of one row to another, and does the same with their columns. */
    static void addRowAndColumn(double[][] lower, int target, int source, double factor) {
        double diagonal =
                lower[target][target] + factor * (2 * at(lower, target, source) + factor * lower[source][source]);
        for (int other = 0; other < lower.length; other++) {
            lower[Math.max(target, other)][Math.min(target, other)] += factor * at(lower, source, other);
        }
        lower[target][target] = diagonal;
    }

    static double[] times(double[][] lower, double[] vector) {
        double[] product = new double[vector.length];
        for (int i = 0; i < vector.length; i++) {
            for (int j = 0; j < vector.length; j++) {
                product[i] += at(lower, i, j) * vector[j];
            }
        }
        return product;
    }
}
