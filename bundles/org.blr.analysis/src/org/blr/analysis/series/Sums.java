package org.blr.analysis.series;

import java.util.Arrays;
import org.blr.model.study.WrmsConvention;
import org.blr.numerics.SemidefiniteSolver;
import org.blr.results.series.Scatter;

/** The normal equations of part of a series. Parts add, so the jackknife never goes back to the lengths. */
final class Sums {
    static final double RANK_TOLERANCE = 1e-10;
    private static final double CLEAR_SHARE = 1e-4;

    private final int size;

    /** The lower triangle of the normal matrix row by row, and then the right side. */
    private final double[] products;

    private int count;
    private double weights;
    private double squaredWeights;
    private double squares;

    Sums(int parameters) {
        size = parameters;
        products = new double[size * (size + 3) / 2];
    }

    void add(double[] row, double valueMm, double weight) {
        count++;
        weights += weight;
        squaredWeights += weight * weight;
        squares += weight * valueMm * valueMm;
        for (int i = 0; i < size; i++) {
            if (row[i] != 0) {
                products[products.length - size + i] += weight * row[i] * valueMm;
                for (int j = 0; j <= i; j++) {
                    products[i * (i + 1) / 2 + j] += weight * row[i] * row[j];
                }
            }
        }
    }

    Sums plus(Sums other) {
        Sums sum = new Sums(size);
        sum.count = count + other.count;
        sum.weights = weights + other.weights;
        sum.squaredWeights = squaredWeights + other.squaredWeights;
        sum.squares = squares + other.squares;
        for (int k = 0; k < products.length; k++) {
            sum.products[k] = products[k] + other.products[k];
        }
        return sum;
    }

    SemidefiniteSolver factorise() {
        double[][] normal = new double[size][];
        for (int i = 0; i < size; i++) {
            normal[i] = Arrays.copyOfRange(products, i * (i + 1) / 2, (i + 1) * (i + 2) / 2);
        }
        return new SemidefiniteSolver(normal, RANK_TOLERANCE);
    }

    /** What a fit to these sums leaves. It is exact only if the values are near their residuals. */
    double chiSquare(SemidefiniteSolver solver) {
        return Math.max(
                0,
                squares
                        - solver.project(Arrays.copyOfRange(products, products.length - size, products.length))
                                .variance());
    }

    Scatter scatter(WrmsConvention convention) {
        double explained = explainedAtFullRank();
        if (!Double.isNaN(explained)) {
            return scatter(convention, count, size, weights, squaredWeights, Math.max(0, squares - explained));
        }
        SemidefiniteSolver solver = factorise();
        return scatter(convention, count, solver.rank(), weights, squaredWeights, chiSquare(solver));
    }

    /** In closed form for a mean or a line, which the jackknife fits a million times. NaN for any other design, or near a loss of rank. */
    private double explainedAtFullRank() {
        if (size == 1 && products[0] > 0) {
            return products[1] * products[1] / products[0];
        }
        if (size != 2) {
            return Double.NaN;
        }
        double share = products[1] / products[0];
        double left = products[2] - share * products[1];
        double rest = products[4] - share * products[3];
        return left > CLEAR_SHARE * products[2]
                ? products[3] * products[3] / products[0] + rest * rest / left
                : Double.NaN;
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
