package org.blr.results.series;

import java.util.List;

/**
 * The rate and steps of a series with both kinds of error, small enough to keep for every baseline.
 *
 * @param rateMmPerYear with its error under white and flicker noise
 * @param whiteRateSigmaMmPerYear its error if the noise were white
 * @param isWhite whether the series shows no flicker noise, so that the two are the same
 */
public record RateErrors(
        Measured rateMmPerYear, double whiteRateSigmaMmPerYear, List<StepErrors> steps, boolean isWhite) {
    /** @param sizeMm with its error under white and flicker noise */
    public record StepErrors(double epochMjd, Measured sizeMm, double whiteSigmaMm) {}

    /** Of a series with neither a rate nor a step, or whose errors nobody asked for. */
    public static final RateErrors NONE = new RateErrors(Measured.NONE, Double.NaN, List.of(), true);

    /** How many times the rate's error is that for white noise; NaN if it has none. */
    public double widening() {
        return rateMmPerYear.sigma() / whiteRateSigmaMmPerYear;
    }
}
