package org.blr.analysis.judge;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.blr.numerics.SemidefiniteSolver;
import org.blr.results.series.Measured;

/**
 * How likely the values of one session are, once some unknowns that they share are integrated out. A change to a few
 * values costs little, however many there are.
 */
final class Misfit {
    private static final double RANK_TOLERANCE = 1e-15;

    /** @param unknowns the indices of those that the value depends on, in ascending order, each with its partial */
    record Row(double mm, double varianceMm2, int[] unknowns, double[] partials) {
        Row widened(double addedMm2) {
            return new Row(mm, varianceMm2 + addedMm2, unknowns, partials);
        }
    }

    private final double[][] normal;
    private final double[] right;
    private double squares;
    private double logVariances;
    private SemidefiniteSolver solver;
    private double[] solution;

    /** @param priorWeight of each unknown, about zero */
    Misfit(List<Row> rows, int unknowns, double priorWeight) {
        normal = SemidefiniteSolver.triangle(unknowns);
        right = new double[unknowns];
        for (int j = 0; j < unknowns; j++) {
            normal[j][j] = priorWeight;
        }
        change(List.of(), rows);
    }

    private Misfit(Misfit other) {
        normal = new double[other.normal.length][];
        Arrays.setAll(normal, j -> other.normal[j].clone());
        right = other.right.clone();
        squares = other.squares;
        logVariances = other.logVariances;
    }

    Misfit replacing(List<Row> removed, List<Row> added) {
        Misfit changed = new Misfit(this);
        changed.change(removed, added);
        return changed;
    }

    private void change(List<Row> removed, List<Row> added) {
        added.forEach(row -> add(row, 1));
        removed.forEach(row -> add(row, -1));
        solver = new SemidefiniteSolver(normal, RANK_TOLERANCE);
        solution = solver.solve(right);
    }

    private void add(Row row, int sign) {
        double weight = sign / row.varianceMm2;
        squares += weight * row.mm * row.mm;
        logVariances += sign * Math.log(row.varianceMm2);
        for (int j = 0; j < row.unknowns.length; j++) {
            double weighted = weight * row.partials[j];
            right[row.unknowns[j]] += weighted * row.mm;
            for (int k = 0; k <= j; k++) {
                normal[row.unknowns[j]][row.unknowns[k]] += weighted * row.partials[k];
            }
        }
    }

    double chiSquare() {
        return Math.max(0, squares - SemidefiniteSolver.dot(right, solution));
    }

    /** But for a constant. */
    double logLikelihood() {
        return -(chiSquare() + logVariances + solver.logDeterminant()) / 2;
    }

    /** What the unknowns leave of any value. */
    double residualMm(Row row) {
        double mm = row.mm;
        for (int j = 0; j < row.unknowns.length; j++) {
            mm -= row.partials[j] * solution[row.unknowns[j]];
        }
        return mm;
    }

    /** Likewise, with its error, of a value that is not among the rows and depends on every unknown. */
    Measured against(Row row) {
        return new Measured(
                residualMm(row),
                Math.sqrt(row.varianceMm2 + solver.project(row.partials).variance()));
    }

    /**
     * Fits one more unknown. Its error is infinite if the others can stand in for it.
     *
     * @param rows some of this misfit's; the unknown moves no other
     */
    Measured fit(List<Row> rows, IntToDoubleFunction partialOfRow) {
        double[] shared = new double[right.length];
        double weight = 0;
        double pull = 0;
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            double partial = partialOfRow.applyAsDouble(i);
            weight += partial * partial / row.varianceMm2;
            pull += partial * residualMm(row) / row.varianceMm2;
            for (int j = 0; j < row.unknowns.length; j++) {
                shared[row.unknowns[j]] += partial * row.partials[j] / row.varianceMm2;
            }
        }
        weight -= solver.project(shared).variance();
        return weight > 0
                ? new Measured(pull / weight, 1 / Math.sqrt(weight))
                : new Measured(0, Double.POSITIVE_INFINITY);
    }

    /** The log likelihood ratio for a fitted quantity that is expected to be about this large, against zero. */
    static double logRatio(Measured fitted, double expected) {
        double ratio = Math.pow(expected / fitted.sigma(), 2);
        return (Math.pow(fitted.significance(), 2) * ratio / (1 + ratio) - Math.log1p(ratio)) / 2;
    }
}
