package org.blr.results.series;

/**
 * The weighted least-squares fit of a series' motion, and what is left over.
 *
 * @param rateMmPerYear NaN if none is fitted; {@link RateErrors} gives its errors
 */
public record Motion(BaselineSeries series, Trajectory trajectory, Scatter scatter, double rateMmPerYear) {

    /** With less, the others' scatter is too uncertain to divide by. */
    private static final int LEAST_FREEDOM_TO_STUDENTISE = 8;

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
}
