package org.blr.numerics;

/**
 * Solves normal equations that may lack full rank, by Cholesky factorisation with diagonal pivoting.
 * Hipparchus's solvers either refuse such a matrix or need an eigendecomposition, at ten times the work.
 */
public final class SemidefiniteSolver {
    private static final double CLEARLY_NEGATIVE = -1e-6;

    private final int size;
    private final double[] scale;
    private final double[][] factor;
    private final int[] order;
    private int rank;
    private boolean indefinite;

    /**
     * @param lower the lower triangle of a symmetric matrix, which is left as it is
     * @param tolerance an unknown is dependent once the others explain all but this share of its diagonal
     */
    public SemidefiniteSolver(double[][] lower, double tolerance) {
        size = lower.length;
        scale = new double[size];
        factor = new double[size][];
        order = new int[size];
        double[] remaining = new double[size];
        for (int i = 0; i < size; i++) {
            order[i] = i;
            factor[i] = new double[size];
            // Unit diagonals make one tolerance serve metres and radians alike.
            scale[i] = lower[i][i] > 0 ? 1 / Math.sqrt(lower[i][i]) : 0;
            remaining[i] = lower[i][i] > 0 ? 1 : 0;
            indefinite |= lower[i][i] < 0;
        }
        while (rank < size && remaining[pivotToFront(remaining)] > tolerance) {
            eliminate(lower, remaining);
            rank++;
        }
        for (int k = rank; k < size; k++) {
            indefinite |= !(remaining[order[k]] >= CLEARLY_NEGATIVE);
        }
    }

    public static double[][] triangle(int size) {
        double[][] lower = new double[size][];
        for (int i = 0; i < size; i++) {
            lower[i] = new double[i + 1];
        }
        return lower;
    }

    private int pivotToFront(double[] remaining) {
        int best = rank;
        for (int k = rank + 1; k < size; k++) {
            if (remaining[order[k]] > remaining[order[best]]) {
                best = k;
            }
        }
        int pivot = order[best];
        order[best] = order[rank];
        order[rank] = pivot;
        return pivot;
    }

    private void eliminate(double[][] lower, double[] remaining) {
        int pivot = order[rank];
        double root = Math.sqrt(remaining[pivot]);
        factor[pivot][rank] = root;
        double[] explained = explainedWith(factor[pivot]);
        for (int k = rank + 1; k < size; k++) {
            int i = order[k];
            double entry = (i > pivot ? lower[i][pivot] : lower[pivot][i]) * scale[i] * scale[pivot];
            double value = (entry - explained[k]) / root;
            factor[i][rank] = value;
            remaining[i] -= value * value;
        }
    }

    /** The dot product of each later row with the pivot's. Four rows at a time share their reads of it. */
    private double[] explainedWith(double[] pivot) {
        double[] dots = new double[size];
        int count = rank;
        int k = rank + 1;
        for (; k + 3 < size; k += 4) {
            double[] row0 = factor[order[k]];
            double[] row1 = factor[order[k + 1]];
            double[] row2 = factor[order[k + 2]];
            double[] row3 = factor[order[k + 3]];
            double sum0 = 0;
            double sum1 = 0;
            double sum2 = 0;
            double sum3 = 0;
            for (int j = 0; j < count; j++) {
                double shared = pivot[j];
                sum0 += row0[j] * shared;
                sum1 += row1[j] * shared;
                sum2 += row2[j] * shared;
                sum3 += row3[j] * shared;
            }
            dots[k] = sum0;
            dots[k + 1] = sum1;
            dots[k + 2] = sum2;
            dots[k + 3] = sum3;
        }
        for (; k < size; k++) {
            dots[k] = dot(factor[order[k]], pivot, count);
        }
        return dots;
    }

    public int rank() {
        return rank;
    }

    /** Of the unknowns that are not dependent: of the whole matrix, if it has full rank. */
    public double logDeterminant() {
        double sum = 0;
        for (int k = 0; k < rank; k++) {
            sum += 2 * Math.log(factor[order[k]][k] / scale[order[k]]);
        }
        return sum;
    }

    /** Whether the matrix cannot have come from a sum of squares. */
    public boolean isIndefinite() {
        return indefinite;
    }

    /** One solution of N x = right: dependent unknowns are zero. */
    public double[] solve(double[] right) {
        double[] reduced = project(right).whitened();
        double[] solution = new double[size];
        for (int k = rank - 1; k >= 0; k--) {
            double[] row = factor[order[k]];
            double value = reduced[k] / row[k];
            for (int j = 0; j < k; j++) {
                reduced[j] -= row[j] * value;
            }
            solution[order[k]] = value * scale[order[k]];
        }
        return solution;
    }

    /**
     * A linear function g·x of the unknowns, split by what the equations know of it. Both parts are linear in g.
     *
     * @param whitened the dot product of two of these is the covariance of their functions
     * @param undetermined zero, to rounding, if the equations determine the function
     */
    public record Projection(double[] whitened, double[] undetermined) {
        public double variance() {
            return dot(whitened, whitened);
        }
    }

    /**
     * The variance of each of many functions. Long loops over the functions take far less time than a short one for each.
     *
     * @param gradients for each unknown, its part in every function
     */
    public double[] variances(double[][] gradients) {
        double[] variances = new double[gradients[0].length];
        for (double[] column : whitened(gradients)) {
            for (int i = 0; i < variances.length; i++) {
                variances[i] += column[i] * column[i];
            }
        }
        return variances;
    }

    /** {@link Projection#whitened} of many functions, laid out as for {@link #variances}. */
    public double[][] whitened(double[][] gradients) {
        double[][] whitened = new double[rank][];
        for (int k = 0; k < rank; k++) {
            double[] row = factor[order[k]];
            whitened[k] = new double[gradients[0].length];
            Vectors.add(whitened[k], scale[order[k]] / row[k], gradients[order[k]]);
            for (int j = 0; j < k; j++) {
                if (row[j] != 0) {
                    Vectors.add(whitened[k], -row[j] / row[k], whitened[j]);
                }
            }
        }
        return whitened;
    }

    public Projection project(double[] gradient) {
        double[] whitened = new double[rank];
        double[] undetermined = new double[size - rank];
        for (int k = 0; k < size; k++) {
            int i = order[k];
            double rest = gradient[i] * (scale[i] > 0 ? scale[i] : 1) - dot(factor[i], whitened, Math.min(k, rank));
            if (k < rank) {
                whitened[k] = rest / factor[i][k];
            } else {
                undetermined[k - rank] = rest;
            }
        }
        return new Projection(whitened, undetermined);
    }

    public Projection projectUnknown(int index) {
        double[] unit = new double[size];
        unit[index] = 1;
        return project(unit);
    }

    /** How many times the other unknowns raise this one's variance: infinite if it is not determined. */
    public double inflation(int index) {
        Projection unknown = projectUnknown(index);
        double own = scale[index] * scale[index];
        boolean determined = own > 0 && dot(unknown.undetermined(), unknown.undetermined()) < 1e-6 * own;
        return determined ? unknown.variance() / own : Double.POSITIVE_INFINITY;
    }

    public static double dot(double[] a, double[] b) {
        return dot(a, b, a.length);
    }

    private static double dot(double[] a, double[] b, int count) {
        // Four running sums keep the processor's adders busy; the order is fixed, so results are too.
        double sum0 = 0;
        double sum1 = 0;
        double sum2 = 0;
        double sum3 = 0;
        int k = 0;
        for (; k + 3 < count; k += 4) {
            sum0 += a[k] * b[k];
            sum1 += a[k + 1] * b[k + 1];
            sum2 += a[k + 2] * b[k + 2];
            sum3 += a[k + 3] * b[k + 3];
        }
        for (; k < count; k++) {
            sum0 += a[k] * b[k];
        }
        return sum0 + sum1 + sum2 + sum3;
    }
}
