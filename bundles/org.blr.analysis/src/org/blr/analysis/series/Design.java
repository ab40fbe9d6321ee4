package org.blr.analysis.series;

import java.util.stream.DoubleStream;
import org.blr.base.support.Epochs;

/**
 * The functions of time that are fitted to a series: a level between each two steps, a rate, and seasonal terms.
 *
 * @param stepsMjd in order, each with data on both sides
 */
record Design(double[] stepsMjd, boolean linear, boolean seasonal, double meanMjd) {
    /** Over less, seasonal terms trade off against the rate. */
    static final double SEASONAL_SPAN_DAYS = 2 * Epochs.DAYS_PER_YEAR;

    static final int SEASONAL_TERMS = 4;
    private static final int LEAST_SPARE_LENGTHS = 6;
    private static final double[] NO_STEPS = {};

    /** @param breaksMjd those of both stations, in order */
    static Design of(BaselineSeries series, int[] used, double[] breaksMjd, boolean linear, boolean seasonal) {
        double firstMjd = series.epochMjd(used[0]);
        double weights = 0;
        double weightedDays = 0;
        for (int i : used) {
            weights += series.weight(i);
            weightedDays += series.weight(i) * (series.epochMjd(i) - firstMjd);
        }
        double[] steps = breaksMjd.length == 0 ? NO_STEPS : stepsBetween(series, used, breaksMjd);
        boolean longEnough = series.epochMjd(used[used.length - 1]) - firstMjd >= SEASONAL_SPAN_DAYS
                && used.length >= steps.length + 2 + SEASONAL_TERMS + LEAST_SPARE_LENGTHS;
        return new Design(steps, linear, seasonal && longEnough, firstMjd + weightedDays / weights);
    }

    /** Breaks with no length between them make one step. */
    private static double[] stepsBetween(BaselineSeries series, int[] used, double[] breaksMjd) {
        DoubleStream.Builder steps = DoubleStream.builder();
        int before = 0;
        for (double breakMjd : breaksMjd) {
            int reached = before;
            while (reached < used.length && series.epochMjd(used[reached]) < breakMjd) {
                reached++;
            }
            if (reached > before && reached < used.length) {
                steps.add(breakMjd);
            }
            before = reached;
        }
        return steps.build().toArray();
    }

    int size() {
        return firstSeasonal() + (seasonal ? SEASONAL_TERMS : 0);
    }

    int rate() {
        return stepsMjd.length + 1;
    }

    int firstSeasonal() {
        return rate() + (linear ? 1 : 0);
    }

    /** Fills the row with each function's value, and returns it. */
    double[] at(double mjd, double[] row) {
        for (int level = 0; level <= stepsMjd.length; level++) {
            row[level] =
                    (level == 0 || mjd >= stepsMjd[level - 1]) && (level == stepsMjd.length || mjd < stepsMjd[level])
                            ? 1
                            : 0;
        }
        if (linear) {
            row[rate()] = (mjd - meanMjd) / Epochs.DAYS_PER_YEAR;
        }
        if (seasonal) {
            double angle = 2 * Math.PI * (Epochs.decimalYear(mjd) % 1);
            double cosine = Math.cos(angle);
            double sine = Math.sin(angle);
            row[firstSeasonal()] = cosine;
            row[firstSeasonal() + 1] = sine;
            row[firstSeasonal() + 2] = cosine * cosine - sine * sine;
            row[firstSeasonal() + 3] = 2 * sine * cosine;
        }
        return row;
    }
}
