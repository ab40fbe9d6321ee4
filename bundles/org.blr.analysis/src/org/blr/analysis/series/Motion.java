package org.blr.analysis.series;

import java.util.function.BiFunction;
import org.blr.model.study.Settings;
import org.blr.model.study.WrmsConvention;

/** The weighted least-squares fit of a series' motion, and what is left over. */
public final class Motion {

    /** With less, the others' scatter is too uncertain to divide by. */
    private static final int LEAST_FREEDOM_TO_STUDENTISE = 8;

    private final BaselineSeries series;
    private final Trajectory trajectory;
    private final Scatter scatter;
    private final double rateMmPerYear;

    Motion(BaselineSeries series, double[] breaksMjd, boolean linear, Settings settings) {
        this.series = series;
        MotionFit fit = fit(
                series, (epochsMjd, weights) -> Design.of(epochsMjd, weights, breaksMjd, linear, settings.isAnnual()));
        trajectory = fit.trajectory();
        scatter = fit.scatter(settings.getWrms());
        rateMmPerYear = fit.rateMmPerYear().value();
    }

    private static MotionFit fit(BaselineSeries series, BiFunction<double[], double[], Design> design) {
        int[] used = series.used();
        double[] epochsMjd = new double[used.length];
        double[] lengthsMm = new double[used.length];
        double[] weights = new double[used.length];
        for (int k = 0; k < used.length; k++) {
            epochsMjd[k] = series.epochMjd(used[k]);
            lengthsMm[k] = series.correctedMm(used[k]);
            weights[k] = series.weight(used[k]);
        }
        return MotionFit.of(design.apply(epochsMjd, weights), epochsMjd, lengthsMm, weights);
    }

    /** The fit of the used lengths. It is found again when asked for, so that 150,000 baselines need not keep theirs. */
    public MotionFit fit() {
        return fit(series, (epochsMjd, weights) -> trajectory.design());
    }

    public BaselineSeries series() {
        return series;
    }

    public Scatter scatter() {
        return scatter;
    }

    public double fittedMm(double mjd) {
        return trajectory.atMm(mjd);
    }

    public double residualMm(int index) {
        return trajectory.residualMm(series.epochMjd(index), series.correctedMm(index));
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
        return fittedMm(trajectory.design().meanMjd());
    }

    /** NaN if none is fitted. {@link RateErrors} gives its errors. */
    public double rateMmPerYear() {
        return rateMmPerYear;
    }

    public Design design() {
        return trajectory.design();
    }

    public boolean isSeasonal() {
        return trajectory.design().seasonal();
    }

    /** @param cyclesPerYear 1 or 2 */
    public double amplitudeMm(int cyclesPerYear) {
        return trajectory.amplitudeMm(cyclesPerYear);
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
        Design design = trajectory.design();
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
