package org.blr.fit.engine;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.blr.fit.engine.Objective.Quadratic;
import org.blr.numerics.SemidefiniteSolver;

/** The steps of one search. Each holds a coordinate that would cross a bound on that bound, and solves again for the others. */
final class BoundedStep {
    /**
     * Near the minimum the Hessian hardly changes, and factorising it is most of the work for many parameters. The last
     * factor serves while the diagonal stays within this share. The gradient alone decides where the search ends.
     */
    private static final double SAME_DIAGONAL = 0.05;

    private record Factor(int[] free, double[] diagonal, SemidefiniteSolver solver) {
        boolean serves(int[] nowFree, double[] nowDiagonal) {
            return Arrays.equals(free, nowFree)
                    && IntStream.range(0, free.length)
                            .allMatch(k -> Math.abs(nowDiagonal[k] - diagonal[k]) <= SAME_DIAGONAL * diagonal[k]);
        }
    }

    private Factor last;

    double[] target(Objective objective, Quadratic quadratic, double[] point, double damping) {
        int size = point.length;
        double[] target = point.clone();
        boolean[] held = new boolean[size];
        for (int j = 0; j < size; j++) {
            double slope = quadratic.gradient()[j];
            held[j] = point[j] <= objective.lower[j] && slope > 0 || point[j] >= objective.upper[j] && slope < 0;
        }
        boolean crossed = true;
        while (crossed) {
            int[] free = IntStream.range(0, size).filter(j -> !held[j]).toArray();
            double[] step =
                    solver(quadratic.hessian(), free, damping).solve(pull(quadratic, free, point, target, held));
            crossed = false;
            for (int k = 0; k < free.length; k++) {
                int j = free[k];
                target[j] = Math.clamp(point[j] + step[k], objective.lower[j], objective.upper[j]);
                held[j] = target[j] != point[j] + step[k];
                crossed |= held[j];
            }
        }
        return target;
    }

    /** The way down for the free coordinates, once the held ones have gone to their targets. */
    private static double[] pull(Quadratic quadratic, int[] free, double[] point, double[] target, boolean[] held) {
        double[] pull = new double[free.length];
        Arrays.setAll(pull, k -> -quadratic.gradient()[free[k]]);
        for (int j = 0; j < held.length; j++) {
            for (int k = 0; held[j] && k < free.length; k++) {
                pull[k] -= quadratic.hessian()[Math.max(free[k], j)][Math.min(free[k], j)] * (target[j] - point[j]);
            }
        }
        return pull;
    }

    private SemidefiniteSolver solver(double[][] hessian, int[] free, double damping) {
        double[] diagonal = new double[free.length];
        Arrays.setAll(diagonal, k -> hessian[free[k]][free[k]] * (1 + damping));
        if (damping == 0 && free.length > GaussNewton.FEW_PARAMETERS && last != null && last.serves(free, diagonal)) {
            return last.solver;
        }
        double[][] matrix = SemidefiniteSolver.triangle(free.length);
        for (int k = 0; k < free.length; k++) {
            double[] row = hessian[free[k]];
            for (int m = 0; m < k; m++) {
                matrix[k][m] = row[free[m]];
            }
            matrix[k][k] = diagonal[k];
        }
        SemidefiniteSolver solver = new SemidefiniteSolver(matrix, GaussNewton.RANK_TOLERANCE);
        last = damping == 0 ? new Factor(free, diagonal, solver) : null;
        return solver;
    }
}
