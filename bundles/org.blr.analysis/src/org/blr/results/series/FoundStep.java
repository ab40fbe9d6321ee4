package org.blr.results.series;

/**
 * A step that noise does not explain.
 *
 * @param fromMjd the last epoch before it
 * @param toMjd the first epoch after it
 * @param sizeMm with its error under white and flicker noise
 */
public record FoundStep(double fromMjd, double toMjd, Measured sizeMm, double whiteSigmaMm) {
    public double significance() {
        return sizeMm.significance();
    }
}
