package org.blr.analysis.series;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.blr.model.study.WrmsConvention;
import org.blr.numerics.SemidefiniteSolver;
import org.blr.numerics.Vectors;
import org.blr.results.series.Design;
import org.blr.results.series.Measured;
import org.blr.results.series.Scatter;
import org.blr.results.series.Trajectory;

/**
 * The weighted least-squares fit of a design to values in time: the lengths of a baseline, or one component of a
 * station's position. The arrays that it is given are kept, and must not change while it is in use.
 */
public final class MotionFit {
    private final Design design;
    private final double[] epochsMjd;
    private final double[] valuesMm;
    private final double[] weights;
    private final double[][] columns;
    private final SemidefiniteSolver solver;
    private final double referenceMm;
    private final double[] coefficients;
    private final double[] residualsMm;
    private final double chiSquare;

    private MotionFit(
            Design design,
            double[] epochsMjd,
            double[] weights,
            double[][] columns,
            SemidefiniteSolver solver,
            double[] valuesMm) {
        this.design = design;
        this.epochsMjd = epochsMjd;
        this.valuesMm = valuesMm;
        this.weights = weights;
        this.columns = columns;
        this.solver = solver;
        // Millimetres on 12,000 km would drown in the sums without a reference.
        referenceMm = valuesMm[0];
        residualsMm = new double[valuesMm.length];
        double[] weightedMm = new double[valuesMm.length];
        for (int i = 0; i < valuesMm.length; i++) {
            residualsMm[i] = valuesMm[i] - referenceMm;
            weightedMm[i] = weights[i] * residualsMm[i];
        }
        coefficients = coefficients(weightedMm);
        for (int j = 0; j < columns.length; j++) {
            Vectors.add(residualsMm, -coefficients[j], columns[j]);
        }
        double squares = 0;
        for (int i = 0; i < valuesMm.length; i++) {
            squares += weights[i] * residualsMm[i] * residualsMm[i];
        }
        chiSquare = squares;
    }

    /** @param weights positive, in 1/mm² */
    public static MotionFit of(Design design, double[] epochsMjd, double[] valuesMm, double[] weights) {
        double[][] columns = design.columns(epochsMjd);
        double[][] normal = SemidefiniteSolver.triangle(columns.length);
        for (int j = 0; j < columns.length; j++) {
            double[] weighted = Vectors.product(columns[j], weights);
            // No two levels share an epoch.
            for (int k = j < design.rate() ? j : 0; k <= j; k++) {
                normal[j][k] = SemidefiniteSolver.dot(weighted, columns[k]);
            }
        }
        return new MotionFit(
                design, epochsMjd, weights, columns, new SemidefiniteSolver(normal, Sums.RANK_TOLERANCE), valuesMm);
    }

    /** Of a mean, and perhaps a rate. */
    public static MotionFit withoutSteps(boolean linear, double[] epochsMjd, double[] valuesMm, double[] weights) {
        return of(Design.of(epochsMjd, weights, new double[0], linear, false), epochsMjd, valuesMm, weights);
    }

    /** The fit of other values with the same epochs and weights, which need not be factorised again. */
    public MotionFit withValues(double[] valuesMm) {
        return new MotionFit(design, epochsMjd, weights, columns, solver, valuesMm);
    }

    /** Fills in the fitted values of other, small values with the same epochs and weights. The two arrays must differ. */
    public void fillFitted(double[] otherMm, double[] fittedMm) {
        for (int i = 0; i < fittedMm.length; i++) {
            fittedMm[i] = weights[i] * otherMm[i];
        }
        double[] own = coefficients(fittedMm);
        Arrays.fill(fittedMm, 0);
        for (int j = 0; j < own.length; j++) {
            Vectors.add(fittedMm, own[j], columns[j]);
        }
    }

    private double[] coefficients(double[] weightedMm) {
        double[] right = new double[columns.length];
        for (int j = 0; j < right.length; j++) {
            right[j] = SemidefiniteSolver.dot(columns[j], weightedMm);
        }
        return solver.solve(right);
    }

    /** The fit of the same values with steps at these breaks too, and with a rate if it had one or is to get one. */
    MotionFit widened(boolean linear, double[] breaksMjd) {
        double[] all = DoubleStream.concat(Arrays.stream(design.stepsMjd()), Arrays.stream(breaksMjd))
                .sorted()
                .toArray();
        return of(
                Design.of(epochsMjd, weights, all, design.linear() || linear, design.seasonal()),
                epochsMjd,
                valuesMm,
                weights);
    }

    public Design design() {
        return design;
    }

    /** The number of values. */
    public int size() {
        return valuesMm.length;
    }

    /** The number of parameters that the epochs determine. */
    public int rank() {
        return solver.rank();
    }

    public int degreesOfFreedom() {
        return size() - rank();
    }

    public double chiSquare() {
        return chiSquare;
    }

    public double epochMjd(int index) {
        return epochsMjd[index];
    }

    public double weight(int index) {
        return weights[index];
    }

    public double residualMm(int index) {
        return residualsMm[index];
    }

    /** The share that each value has in its own fitted value. They add up to the rank. */
    public double[] leverages() {
        return Vectors.product(solver.variances(columns), weights);
    }

    /** The variance of the fitted value at any epoch, if the weights were the whole story. */
    public double formalVarianceMm2(double mjd) {
        return solver.project(design.at(mjd, new double[design.size()])).variance();
    }

    /** Of a fit with a rate, in mm²/yr², if the weights were the whole story. */
    public double formalRateVariance() {
        double[] gradient = new double[coefficients.length];
        gradient[design.rate()] = 1;
        return solver.project(gradient).variance();
    }

    /** The fitted function alone, which is small enough to keep for every baseline. */
    public Trajectory trajectory() {
        return new Trajectory(design, referenceMm, coefficients);
    }

    public Scatter scatter(WrmsConvention convention) {
        double weightSum = 0;
        double squaredWeights = 0;
        for (double weight : weights) {
            weightSum += weight;
            squaredWeights += weight * weight;
        }
        return Sums.scatter(convention, size(), rank(), weightSum, squaredWeights, chiSquare);
    }

    /** Its error is scaled by the NRMS, and takes the noise as white. {@link FlickerNoise} does better. */
    public Measured rateMmPerYear() {
        return rateMmPerYear(this::whiteVariance);
    }

    /** Their errors are scaled by the NRMS, and take the noise as white. {@link FlickerNoise} does better. */
    public List<Step> steps() {
        return steps(this::whiteVariance);
    }

    /** @param variance of the function of the coefficients that has this gradient */
    Measured rateMmPerYear(ToDoubleFunction<double[]> variance) {
        return design.linear() ? measure(design.rate(), -1, variance) : Measured.NONE;
    }

    List<Step> steps(ToDoubleFunction<double[]> variance) {
        return IntStream.range(0, design.stepsMjd().length)
                .mapToObj(k -> new Step(design.stepsMjd()[k], measure(k + 1, k, variance)))
                .toList();
    }

    /** One coefficient less another, or less none. */
    private Measured measure(int plus, int minus, ToDoubleFunction<double[]> variance) {
        double[] gradient = new double[coefficients.length];
        Arrays.setAll(gradient, j -> j == plus ? 1 : j == minus ? -1 : 0);
        if (solver.rank() < coefficients.length && Double.isInfinite(solver.inflation(plus))) {
            return Measured.NONE;
        }
        return new Measured(
                SemidefiniteSolver.dot(gradient, coefficients),
                degreesOfFreedom() > 0 ? Math.sqrt(variance.applyAsDouble(gradient)) : Double.NaN);
    }

    private double whiteVariance(double[] gradient) {
        return solver.project(gradient).variance() * chiSquare / degreesOfFreedom();
    }

    /** Of the design, at the epochs. */
    double[][] columns() {
        return columns;
    }

    SemidefiniteSolver solver() {
        return solver;
    }
}
