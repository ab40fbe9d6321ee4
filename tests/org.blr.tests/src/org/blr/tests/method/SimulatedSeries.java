package org.blr.tests.method;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.blr.analysis.series.MotionFit;
import org.blr.analysis.series.Outliers;
import org.blr.results.series.Design;

/** A seeded series on uneven epochs, with uneven formal errors and a known rate. */
record SimulatedSeries(double[] epochsMjd, double[] valuesMm, double[] weights) {
    static final double RATE_MM_PER_YEAR = 10;
    static final double SIGMA_MM = 3;

    /**
     * The flicker noise is made day by day by fractional integration, and so owes nothing to the model that is fitted.
     *
     * @param flickerMm the size of the daily noise that drives it
     */
    static SimulatedSeries of(long seed, int sessions, int meanGapDays, double flickerMm) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] days = new int[sessions];
        for (int i = 1; i < sessions; i++) {
            days[i] = days[i - 1] + 1 + (int) Math.round((meanGapDays - 1) * random.nextExponential());
        }
        double[] flicker = flickerMm > 0 ? flicker(random, days) : new double[sessions];
        double[] valuesMm = new double[sessions];
        double[] weights = new double[sessions];
        for (int i = 0; i < sessions; i++) {
            double sigmaMm = SIGMA_MM * Math.exp(0.3 * random.nextGaussian());
            weights[i] = 1 / (sigmaMm * sigmaMm);
            valuesMm[i] = 6e9
                    + RATE_MM_PER_YEAR * days[i] / 365.25
                    + sigmaMm * random.nextGaussian()
                    + flickerMm * flicker[i];
        }
        return new SimulatedSeries(
                Arrays.stream(days).mapToDouble(day -> 50_000 + day).toArray(), valuesMm, weights);
    }

    private static double[] flicker(SplittableRandom random, int[] days) {
        int leadDays = days[days.length - 1];
        double[] drive = DoubleStream.generate(random::nextGaussian)
                .limit(2 * leadDays + 1)
                .toArray();
        double[] response = new double[drive.length];
        Arrays.setAll(response, lag -> lag == 0 ? 1 : response[lag - 1] * (lag - 0.5) / lag);
        return Arrays.stream(days)
                .mapToDouble(day -> {
                    double sum = 0;
                    for (int lag = 0; lag <= leadDays + day; lag++) {
                        sum += response[lag] * drive[leadDays + day - lag];
                    }
                    return sum;
                })
                .toArray();
    }

    /** A copy in which each value is moved by so many millimetres. */
    SimulatedSeries plus(IntToDoubleFunction shiftMm) {
        return new SimulatedSeries(
                epochsMjd,
                IntStream.range(0, valuesMm.length)
                        .mapToDouble(i -> valuesMm[i] + shiftMm.applyAsDouble(i))
                        .toArray(),
                weights);
    }

    /** The indices that {@code --outliers 4} drops from a line with these breaks. */
    List<Integer> outliers(double... breaksMjd) {
        return Outliers.in(Design.of(epochsMjd, weights, breaksMjd, true, false), epochsMjd, valuesMm, weights, 4)
                .stream()
                .boxed()
                .toList();
    }

    /** A copy whose formal errors are too small by this factor, as real ones are. */
    SimulatedSeries understated(double factor) {
        return new SimulatedSeries(
                epochsMjd,
                valuesMm,
                Arrays.stream(weights).map(weight -> weight * factor * factor).toArray());
    }

    /** A line with these breaks. */
    MotionFit fit(double... breaksMjd) {
        return MotionFit.of(Design.of(epochsMjd, weights, breaksMjd, true, false), epochsMjd, valuesMm, weights);
    }
}
