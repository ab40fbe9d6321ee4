package org.blr.tests.method;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.analysis.series.FlickerNoise;
import org.blr.analysis.series.Measured;
import org.blr.analysis.series.MotionFit;
import org.blr.analysis.series.StepSearch;

/** How often the errors of rates, the search for steps and that for outliers are right on seeded single series. */
record SeriesCalibration(int trials, int sessions, int meanGapDays, double flickerMm) {
    private Stream<SimulatedSeries> series() {
        return IntStream.range(0, trials)
                .parallel()
                .mapToObj(seed -> SimulatedSeries.of(seed, sessions, meanGapDays, flickerMm));
    }

    private double share(Predicate<SimulatedSeries> succeeds) {
        return (double) series().filter(succeeds).count() / trials;
    }

    /** The share in which the rate lies within 1.96 of its errors of the truth. */
    double rateHeld(Function<MotionFit, Measured> estimator) {
        return share(series -> {
            Measured rate = estimator.apply(series.fit());
            return Math.abs(rate.value() - SimulatedSeries.RATE_MM_PER_YEAR) <= 1.96 * rate.sigma();
        });
    }

    /** The median of the rate's coloured error over its white one. */
    double medianWidening() {
        return series().map(SimulatedSeries::fit)
                .mapToDouble(fit -> FlickerNoise.in(fit).rateMmPerYear().sigma()
                        / fit.rateMmPerYear().sigma())
                .sorted()
                .toArray()[trials / 2];
    }

    /** The share of the values of clean series that are dropped, when the formal errors are half the true ones. */
    double cleanValuesLost() {
        return series().mapToInt(series -> series.understated(2).outliers().size())
                        .average()
                        .orElseThrow()
                / sessions;
    }

    /** The share in which the values at all these places are dropped, when they are off by so much. */
    double blundersFound(List<Integer> places, double sizeMm) {
        return share(series -> series.plus(i -> places.contains(i) ? sizeMm : 0)
                .understated(2)
                .outliers()
                .containsAll(places));
    }

    /** The share that gets a suggested break, with a step of this size after two fifths of the sessions. */
    double stepSuggested(double stepMm) {
        return share(series -> StepSearch.in(
                        series.plus(i -> 5 * i >= 2 * sessions ? stepMm : 0).fit(), new double[0], 0.02)
                .isPresent());
    }
}
