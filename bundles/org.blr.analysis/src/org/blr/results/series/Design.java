package org.blr.results.series;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.blr.base.support.Epochs;

/**
 * The functions of time that are fitted to a series: a level between each two steps, a rate, and seasonal terms.
 *
 * @param stepsMjd in order, each with data on both sides
 */
public record Design(double[] stepsMjd, boolean linear, boolean seasonal, double meanMjd) {
    /** Over less, seasonal terms trade off against the rate. */
    static final double SEASONAL_SPAN_DAYS = 2 * Epochs.DAYS_PER_YEAR;

    static final int SEASONAL_TERMS = 4;
    private static final int LEAST_SPARE_VALUES = 6;
    private static final double[] NO_STEPS = {};

    /**
     * @param epochsMjd at least one, in order
     * @param breaksMjd in order; those without data on both sides make no step
     * @param seasonal whether seasonal terms are wanted; a series that is too short gets none
     */
    public static Design of(
            double[] epochsMjd, double[] weights, double[] breaksMjd, boolean linear, boolean seasonal) {
        double firstMjd = epochsMjd[0];
        double weightSum = 0;
        double weightedDays = 0;
        for (int i = 0; i < epochsMjd.length; i++) {
            weightSum += weights[i];
            weightedDays += weights[i] * (epochsMjd[i] - firstMjd);
        }
        double[] steps = breaksMjd.length == 0 ? NO_STEPS : stepsBetween(epochsMjd, breaksMjd);
        boolean longEnough = epochsMjd[epochsMjd.length - 1] - firstMjd >= SEASONAL_SPAN_DAYS
                && epochsMjd.length >= steps.length + 2 + SEASONAL_TERMS + LEAST_SPARE_VALUES;
        return new Design(steps, linear, seasonal && longEnough, firstMjd + weightedDays / weightSum);
    }

    /** Breaks with no epoch between them make one step. */
    private static double[] stepsBetween(double[] epochsMjd, double[] breaksMjd) {
        DoubleStream.Builder steps = DoubleStream.builder();
        int before = 0;
        for (double breakMjd : breaksMjd) {
            int reached = before;
            while (reached < epochsMjd.length && epochsMjd[reached] < breakMjd) {
                reached++;
            }
            if (reached > before && reached < epochsMjd.length) {
                steps.add(breakMjd);
            }
            before = reached;
        }
        return steps.build().toArray();
    }

    public int size() {
        return firstSeasonal() + (seasonal ? SEASONAL_TERMS : 0);
    }

    /** The number of steps up to an epoch. */
    public int level(double mjd) {
        int level = 0;
        while (level < stepsMjd.length && mjd >= stepsMjd[level]) {
            level++;
        }
        return level;
    }

    public int rate() {
        return stepsMjd.length + 1;
    }

    public int firstSeasonal() {
        return rate() + (linear ? 1 : 0);
    }

    /** For each function, its values at these epochs. */
    public double[][] columns(double[] epochsMjd) {
        double[][] columns = new double[size()][];
        for (int j = 0; j < columns.length; j++) {
            columns[j] = new double[epochsMjd.length];
        }
        for (int i = 0; i < epochsMjd.length; i++) {
            columns[level(epochsMjd[i])][i] = 1;
        }
        for (int i = 0; linear && i < epochsMjd.length; i++) {
            columns[rate()][i] = years(epochsMjd[i]);
        }
        for (int i = 0; seasonal && i < epochsMjd.length; i++) {
            double[] terms = seasonalTerms(epochsMjd[i]);
            for (int j = 0; j < SEASONAL_TERMS; j++) {
                columns[firstSeasonal() + j][i] = terms[j];
            }
        }
        return columns;
    }

    /** The sum of the functions, each times its coefficient. */
    public double sumAt(double mjd, double[] coefficients) {
        double sum = coefficients[level(mjd)] + (linear ? coefficients[rate()] * years(mjd) : 0);
        if (seasonal) {
            double[] terms = seasonalTerms(mjd);
            for (int j = 0; j < SEASONAL_TERMS; j++) {
                sum += coefficients[firstSeasonal() + j] * terms[j];
            }
        }
        return sum;
    }

    /** Fills the row with each function's value, and returns it. */
    public double[] at(double mjd, double[] row) {
        Arrays.fill(row, 0, rate(), 0);
        row[level(mjd)] = 1;
        if (linear) {
            row[rate()] = years(mjd);
        }
        if (seasonal) {
            System.arraycopy(seasonalTerms(mjd), 0, row, firstSeasonal(), SEASONAL_TERMS);
        }
        return row;
    }

    private double years(double mjd) {
        return (mjd - meanMjd) / Epochs.DAYS_PER_YEAR;
    }

    private static double[] seasonalTerms(double mjd) {
        double angle = 2 * Math.PI * (Epochs.decimalYear(mjd) % 1);
        double cosine = Math.cos(angle);
        double sine = Math.sin(angle);
        return new double[] {cosine, sine, cosine * cosine - sine * sine, 2 * sine * cosine};
    }
}
