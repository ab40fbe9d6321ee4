package org.blr.tests.method;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.blr.analysis.series.FlickerNoise;
import org.blr.analysis.series.MotionFit;
import org.blr.analysis.series.StepSearch;
import org.blr.results.series.Measured;

/** How often the errors of rates, the search for steps and that for outliers are right on seeded single series. */
final class SeriesCalibration {
    private static final double[] NONE_DISMISSED = {};
    private static final double FALSE_ALARM = 0.02;

    private final int trials;
    private final int sessions;
    private final List<SimulatedSeries> series;

    SeriesCalibration(int trials, int sessions, int meanGapDays, double flickerMm) {
        this.trials = trials;
        this.sessions = sessions;
        series = IntStream.range(0, trials)
                .parallel()
                .mapToObj(seed -> SimulatedSeries.of(seed, sessions, meanGapDays, flickerMm))
                .toList();
    }

    private double share(Predicate<SimulatedSeries> succeeds) {
        return (double) series.parallelStream().filter(succeeds).count() / trials;
    }

    /** The share in which the rate lies within 1.96 of its errors of the truth. */
    double rateHeld(Function<MotionFit, Measured> estimator) {
        return share(one -> {
            Measured rate = estimator.apply(one.fit());
            return Math.abs(rate.value() - SimulatedSeries.RATE_MM_PER_YEAR) <= 1.96 * rate.sigma();
        });
    }

    /** The median of the rate's coloured error over its white one. */
    double medianWidening() {
        return series.parallelStream()
                .map(SimulatedSeries::fit)
                .mapToDouble(fit -> FlickerNoise.in(fit).rateMmPerYear().sigma()
                        / fit.rateMmPerYear().sigma())
                .sorted()
                .toArray()[trials / 2];
    }

    /** The share of the values of clean series that are dropped, when the formal errors are half the true ones. */
    double cleanValuesLost() {
        return series.parallelStream()
                        .mapToInt(one -> one.understated(2).outliers().size())
                        .average()
                        .orElseThrow()
                / sessions;
    }

    /** The share in which the values at all these places are dropped, when they are off by so much. */
    double blundersFound(List<Integer> places, double sizeMm) {
        return share(one -> one.plus(i -> places.contains(i) ? sizeMm : 0)
                .understated(2)
                .outliers()
                .containsAll(places));
    }

    /** The share that gets a suggested break, with a step of this size after two fifths of the sessions. */
    double stepSuggested(double stepMm) {
        return share(one -> !StepSearch.in(
                        one.plus(i -> 5 * i >= 2 * sessions ? stepMm : 0).fit(), NONE_DISMISSED, FALSE_ALARM)
                .isEmpty());
    }

    /** The share of studies that get any suggested break, when each has so many of the series. */
    double falseBreaksAmong(int baselines) {
        return IntStream.range(0, trials / baselines)
                .parallel()
                .mapToObj(study -> series.subList(study * baselines, (study + 1) * baselines))
                .mapToInt(study -> study.stream()
                                .anyMatch(one -> !StepSearch.in(one.fit(), NONE_DISMISSED, FALSE_ALARM / baselines)
                                        .isEmpty())
                        ? 1
                        : 0)
                .average()
                .orElseThrow();
    }
}
