package org.blr.analysis.series;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.blr.model.study.Settings;
import org.blr.model.study.WrmsConvention;
import org.blr.numerics.SemidefiniteSolver;

/** The weighted least-squares fit of a series' motion, and what is left over. */
public final class Motion {
    /** A fitted value. Its error is scaled by the NRMS, and takes the noise as white. */
    public record Measured(double value, double sigma) {
        static final Measured NONE = new Measured(Double.NaN, Double.NaN);
    }

    public record Step(double epochMjd, Measured sizeMm) {}

    /** With less, the others' scatter is too uncertain to divide by. */
    private static final int LEAST_FREEDOM_TO_STUDENTISE = 8;

    private final BaselineSeries series;
    private final Design design;
    private final double referenceMm;
    private final double[] coefficients;
    private final Scatter scatter;

    Motion(BaselineSeries series, double[] breaksMjd, boolean linear, Settings settings) {
        this.series = series;
        int[] used = series.used();
        design = Design.of(series, used, breaksMjd, linear, settings.isAnnual());
        // Millimetres on 12,000 km would drown in the sums without a reference.
        referenceMm = series.correctedMm(used[0]);
        Sums sums = sums(used);
        SemidefiniteSolver solver = sums.factorise();
        coefficients = solver.solve(sums.right());
        double chiSquare = 0;
        for (int i : used) {
            double residual = residualMm(i);
            chiSquare += series.weight(i) * residual * residual;
        }
        scatter = sums.scatter(settings.getWrms(), chiSquare, solver.rank());
    }

    private Sums sums(int[] used) {
        Sums sums = new Sums(design.size());
        double[] row = new double[design.size()];
        for (int i : used) {
            sums.add(design.at(series.epochMjd(i), row), series.correctedMm(i) - referenceMm, series.weight(i));
        }
        return sums;
    }

    public BaselineSeries series() {
        return series;
    }

    public Scatter scatter() {
        return scatter;
    }

    Design design() {
        return design;
    }

    /** Found again when asked for, so that 150,000 baselines need not keep theirs. */
    SemidefiniteSolver solver() {
        return sums(series.used()).factorise();
    }

    private double offsetMm(double mjd) {
        return SemidefiniteSolver.dot(design.at(mjd, new double[coefficients.length]), coefficients);
    }

    public double fittedMm(double mjd) {
        return referenceMm + offsetMm(mjd);
    }

    public double residualMm(int index) {
        return series.correctedMm(index) - referenceMm - offsetMm(series.epochMjd(index));
    }

    /** The residual in units of the scatter that this length should have, given that of its baseline. */
    public double normalisedResidual(int index) {
        return residualMm(index) / series.sigmaMm(index) / Math.max(1, scatter.nrms());
    }

    /** Likewise, but against the scatter of the other lengths, so that a wild one cannot hide behind itself. */
    public double studentisedResidual(int index) {
        if (scatter.degreesOfFreedom() < LEAST_FREEDOM_TO_STUDENTISE) {
            return normalisedResidual(index);
        }
        double own = residualMm(index) / series.sigmaMm(index);
        return own / Math.sqrt(Math.max(1, (scatter.chiSquare() - own * own) / (scatter.degreesOfFreedom() - 1)));
    }

    /** At the weighted mean epoch. */
    public double lengthMm() {
        return fittedMm(design.meanMjd());
    }

    public Measured rateMmPerYear() {
        return design.linear() ? measure(design.rate(), -1) : Measured.NONE;
    }

    public List<Step> steps() {
        return IntStream.range(0, design.stepsMjd().length)
                .mapToObj(k -> new Step(design.stepsMjd()[k], measure(k + 1, k)))
                .toList();
    }

    public boolean isSeasonal() {
        return design.seasonal();
    }

    /** @param cyclesPerYear 1 or 2 */
    public double amplitudeMm(int cyclesPerYear) {
        int cosine = design.firstSeasonal() + 2 * (cyclesPerYear - 1);
        return design.seasonal() ? Math.hypot(coefficients[cosine], coefficients[cosine + 1]) : Double.NaN;
    }

    /** One coefficient less another, or less none. */
    private Measured measure(int plus, int minus) {
        double[] gradient = new double[coefficients.length];
        Arrays.setAll(gradient, j -> j == plus ? 1 : j == minus ? -1 : 0);
        SemidefiniteSolver solver = solver();
        if (solver.rank() < coefficients.length && Double.isInfinite(solver.inflation(plus))) {
            return Measured.NONE;
        }
        return new Measured(
                SemidefiniteSolver.dot(gradient, coefficients),
                Math.sqrt(solver.project(gradient).variance() * scatter.chiSquare() / scatter.degreesOfFreedom()));
    }

    /** Malkin's weighted Allan deviation of the residuals: the noise from one session to the next. */
    public double allanDeviationMm() {
        int[] used = series.used();
        double weights = 0;
        double squares = 0;
        for (int k = 1; k < used.length; k++) {
            double weight = 1 / (1 / series.weight(used[k - 1]) + 1 / series.weight(used[k]));
            weights += weight;
            squares += weight * Math.pow(residualMm(used[k]) - residualMm(used[k - 1]), 2);
        }
        return scatter.degreesOfFreedom() > 0 ? Math.sqrt(squares / (2 * weights)) : Double.NaN;
    }

    /** For every length, the WRMS of the used residuals in the window around it; NaN if it has under five. */
    public double[] movingWrmsMm(double windowDays) {
        int[] used = series.used();
        double[] weights = new double[used.length + 1];
        double[] squares = new double[used.length + 1];
        for (int k = 0; k < used.length; k++) {
            weights[k + 1] = weights[k] + series.weight(used[k]);
            squares[k + 1] = squares[k] + series.weight(used[k]) * Math.pow(residualMm(used[k]), 2);
        }
        double[] moving = new double[series.size()];
        int from = 0;
        int to = 0;
        for (int i = 0; i < moving.length; i++) {
            while (from < used.length && series.epochMjd(used[from]) < series.epochMjd(i) - windowDays / 2) {
                from++;
            }
            while (to < used.length && series.epochMjd(used[to]) <= series.epochMjd(i) + windowDays / 2) {
                to++;
            }
            moving[i] = to - from < 5
                    ? Double.NaN
                    : Math.sqrt((squares[to] - squares[from]) / (weights[to] - weights[from]));
        }
        return moving;
    }

    /** The scatter with each group of sessions left out in turn and the motion fitted again. */
    Scatter[] withoutEach(int[] groupOfSession, int groups, WrmsConvention convention) {
        Sums[] parts = new Sums[groups];
        double[] row = new double[design.size()];
        for (int i : series.used()) {
            int group = groupOfSession[series.session(i)];
            parts[group] = parts[group] == null ? new Sums(row.length) : parts[group];
            parts[group].add(design.at(series.epochMjd(i), row), residualMm(i), series.weight(i));
        }
        // Adding the other parts, rather than subtracting this one, leaves exact zeros where a level loses its data.
        Sums[] after = new Sums[groups + 1];
        after[groups] = new Sums(row.length);
        for (int group = groups - 1; group >= 0; group--) {
            after[group] = parts[group] == null ? after[group + 1] : parts[group].plus(after[group + 1]);
        }
        Scatter[] reduced = new Scatter[groups];
        Sums before = after[groups];
        for (int group = 0; group < groups; group++) {
            reduced[group] = parts[group] == null
                    ? scatter
                    : before.plus(after[group + 1]).scatter(convention);
            before = parts[group] == null ? before : before.plus(parts[group]);
        }
        return reduced;
    }
}
