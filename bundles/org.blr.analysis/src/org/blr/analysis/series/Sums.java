package org.blr.analysis.series;

import org.blr.model.study.WrmsConvention;
import org.blr.numerics.SemidefiniteSolver;
import org.blr.results.series.Scatter;

/** The normal equations of part of a series. Parts add, so the jackknife never goes back to the lengths. */
final class Sums {
    static final double RANK_TOLERANCE = 1e-10;

    private final double[][] normal;
    private final double[] right;
    private int count;
    private double weights;
    private double squaredWeights;
    private double squares;

    Sums(int parameters) {
        normal = SemidefiniteSolver.triangle(parameters);
        right = new double[parameters];
    }

    void add(double[] row, double valueMm, double weight) {
        count++;
        weights += weight;
        squaredWeights += weight * weight;
        squares += weight * valueMm * valueMm;
        for (int i = 0; i < row.length; i++) {
            if (row[i] != 0) {
                right[i] += weight * row[i] * valueMm;
                for (int j = 0; j <= i; j++) {
                    normal[i][j] += weight * row[i] * row[j];
                }
            }
        }
    }

    Sums plus(Sums other) {
        Sums sum = new Sums(right.length);
        sum.count = count + other.count;
        sum.weights = weights + other.weights;
        sum.squaredWeights = squaredWeights + other.squaredWeights;
        sum.squares = squares + other.squares;
        for (int i = 0; i < right.length; i++) {
            sum.right[i] = right[i] + other.right[i];
            for (int j = 0; j <= i; j++) {
                sum.normal[i][j] = normal[i][j] + other.normal[i][j];
            }
        }
        return sum;
    }

    SemidefiniteSolver factorise() {
        return new SemidefiniteSolver(normal, RANK_TOLERANCE);
    }

    /** What a fit to these sums leaves. It is exact only if the values are near their residuals. */
    double chiSquare(SemidefiniteSolver solver) {
        return Math.max(0, squares - solver.project(right).variance());
    }

    Scatter scatter(WrmsConvention convention) {
        SemidefiniteSolver solver = factorise();
        return scatter(convention, count, solver.rank(), weights, squaredWeights, chiSquare(solver));
    }

    static Scatter scatter(
            WrmsConvention convention,
            int count,
            int parameters,
            double weights,
            double squaredWeights,
            double chiSquare) {
        int freedom = count - parameters;
        double divisor =
                switch (convention) {
                    case DOF -> weights * freedom / count;
                    case PLAIN -> weights;
                    case EFFECTIVE -> weights - squaredWeights / weights;
                };
        return new Scatter(
                count,
                freedom,
                freedom > 0 && divisor > 0 ? Math.sqrt(chiSquare / divisor) : Double.NaN,
                Math.sqrt(count / weights),
                chiSquare);
    }
}
