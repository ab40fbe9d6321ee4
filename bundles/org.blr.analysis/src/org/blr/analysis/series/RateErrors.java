package org.blr.analysis.series;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The rate and steps of a series with both kinds of error, small enough to keep for every baseline.
 *
 * @param rateMmPerYear with its error under white and flicker noise
 * @param whiteRateSigmaMmPerYear its error if the noise were white
 * @param isWhite whether the series shows no wander, so that the two are the same
 */
public record RateErrors(
        Measured rateMmPerYear, double whiteRateSigmaMmPerYear, List<StepErrors> steps, boolean isWhite) {
    /** @param sizeMm with its error under white and flicker noise */
    public record StepErrors(double epochMjd, Measured sizeMm, double whiteSigmaMm) {}

    /** Of a series with neither a rate nor a step, or whose errors nobody asked for. */
    public static final RateErrors NONE = new RateErrors(Measured.NONE, Double.NaN, List.of(), true);

    public static RateErrors of(MotionFit fit) {
        List<Step> white = fit.steps();
        if (!fit.design().linear() && white.isEmpty()) {
            return NONE;
        }
        FlickerNoise noise = FlickerNoise.in(fit);
        List<Step> coloured = noise.steps();
        List<StepErrors> steps = IntStream.range(0, white.size())
                .mapToObj(k -> new StepErrors(
                        white.get(k).epochMjd(),
                        coloured.get(k).sizeMm(),
                        white.get(k).sizeMm().sigma()))
                .toList();
        return new RateErrors(noise.rateMmPerYear(), fit.rateMmPerYear().sigma(), steps, noise.isWhite());
    }

    /** How many times the rate's error is that for white noise; NaN if it has none. */
    public double widening() {
        return rateMmPerYear.sigma() / whiteRateSigmaMmPerYear;
    }
}
