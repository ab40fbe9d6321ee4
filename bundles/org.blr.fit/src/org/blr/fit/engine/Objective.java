package org.blr.fit.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.blr.fit.Baseline;
import org.blr.fit.Derivatives;
import org.blr.fit.Parameter;
import org.blr.fit.result.FitException;
import org.blr.numerics.SemidefiniteSolver;

/**
 * A loss summed over the baselines, as a function of the solver's coordinates. A coordinate is a parameter or,
 * for a standard deviation, its square: a variance has no slope at σ = 0, but has one at σ² = 0.
 */
final class Objective implements Derivatives {
    private static final double RELATIVE_STEP = 1e-5;
    private static final double LEAST_SIGMA = 1e-9;

    final double[] lower;
    final double[] upper;
    private final CheckedModel model;
    private final Loss loss;
    private final boolean[] squared;
    private final double[] typical;
    private int[] touched = new int[8];
    private double[] slopes = new double[8];
    private int touchedCount;

    /** The cost's gradient and the lower triangle of its approximate Hessian. */
    record Quadratic(double[] gradient, double[][] hessian) {}

    Objective(CheckedModel model, Loss loss, boolean inSquares) {
        this.model = model;
        this.loss = loss;
        List<Parameter> parameters = model.parameters();
        squared = new boolean[parameters.size()];
        for (int j = 0; j < squared.length; j++) {
            squared[j] = inSquares && parameters.get(j).squared();
        }
        lower = coordinates(parameters.stream().mapToDouble(Parameter::lower).toArray());
        upper = coordinates(parameters.stream().mapToDouble(Parameter::upper).toArray());
        typical = Arrays.stream(coordinates(model.start()))
                .map(x -> x == 0 ? 1e-2 : 1e-2 * Math.abs(x))
                .toArray();
    }

    double[] coordinates(double[] values) {
        double[] coordinates = values.clone();
        Arrays.setAll(coordinates, j -> squared[j] ? values[j] * values[j] : values[j]);
        return coordinates;
    }

    double[] values(double[] coordinates) {
        double[] values = coordinates.clone();
        Arrays.setAll(values, j -> value(j, coordinates[j]));
        return values;
    }

    private double value(int j, double coordinate) {
        return squared[j] ? Math.sqrt(coordinate) : coordinate;
    }

    double cost(double[] coordinates) {
        double[] values = values(coordinates);
        double cost = 0;
        for (int row : loss.rows) {
            cost += loss.cost(row, totalMm2(values, row));
        }
        if (!Arrays.equals(values, values(coordinates))) {
            throw new FitException(model.id(), "changes the array of values that it is given", null);
        }
        return cost;
    }

    private double totalMm2(double[] values, int row) {
        return loss.totalMm2(row, model.varianceMm2(values, loss.data.baselines()[row]));
    }

    /** What it would cost to miss every variance by a millionth. A lesser gain may be rounding. */
    double resolution(double[] coordinates) {
        double[] values = values(coordinates);
        double sum = 0;
        for (int row : loss.rows) {
            double totalMm2 = totalMm2(values, row);
            sum += loss.curvature(row, totalMm2) * (1e-12 * totalMm2 * totalMm2);
        }
        return sum;
    }

    /** The size by which a step in this coordinate is measured. */
    double size(int j, double coordinate) {
        return Math.max(Math.abs(coordinate), typical[j]);
    }

    Quadratic quadratic(double[] coordinates) {
        double[] values = values(coordinates);
        double[] offZero = values.clone();
        Arrays.setAll(offZero, j -> squared[j] ? Math.max(values[j], LEAST_SIGMA) : values[j]);
        Quadratic sum = new Quadratic(new double[values.length], SemidefiniteSolver.triangle(values.length));
        for (int row : loss.rows) {
            Baseline baseline = loss.data.baselines()[row];
            double totalMm2 = totalMm2(values, row);
            touchedCount = 0;
            if (model.derivatives(offZero, baseline, this)) {
                for (int k = 0; k < touchedCount; k++) {
                    slopes[k] /= squared[touched[k]] ? 2 * offZero[touched[k]] : 1;
                }
            } else {
                differentiate(coordinates, values, baseline);
            }
            accumulate(sum, loss.slope(row, totalMm2), loss.curvature(row, totalMm2));
        }
        if (!Arrays.stream(sum.gradient()).allMatch(Double::isFinite)) {
            throw new FitException(model.id(), "has a variance or derivative that is not finite", null);
        }
        return sum;
    }

    private void differentiate(double[] coordinates, double[] values, Baseline baseline) {
        touchedCount = 0;
        for (int j = 0; j < values.length; j++) {
            double step = RELATIVE_STEP * size(j, coordinates[j]);
            double above = Math.min(upper[j], coordinates[j] + step);
            double below = Math.max(lower[j], coordinates[j] - step);
            values[j] = value(j, above);
            double rise = model.varianceMm2(values, baseline);
            values[j] = value(j, below);
            rise -= model.varianceMm2(values, baseline);
            values[j] = value(j, coordinates[j]);
            if (rise != 0) {
                add(j, rise / (above - below));
            }
        }
    }

    private void accumulate(Quadratic sum, double slope, double curvature) {
        for (int k = 0; k < touchedCount; k++) {
            int parameter = touched[k];
            sum.gradient()[parameter] += slope * slopes[k];
            double[] row = sum.hessian()[parameter];
            double weighted = curvature * slopes[k];
            for (int m = 0; m < touchedCount; m++) {
                if (touched[m] <= parameter) {
                    row[touched[m]] += weighted * slopes[m];
                }
            }
        }
    }

    @Override
    public void add(int parameter, double derivative) {
        if (touchedCount == touched.length) {
            touched = Arrays.copyOf(touched, 2 * touchedCount);
            slopes = Arrays.copyOf(slopes, 2 * touchedCount);
        }
        touched[touchedCount] = Objects.checkIndex(parameter, squared.length);
        slopes[touchedCount++] = derivative;
    }
}
