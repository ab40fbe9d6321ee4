package org.blr.results;

import java.util.Map;
import java.util.Optional;
import org.blr.fit.Baseline;
import org.blr.fit.result.Fit;

/**
 * What a solution lets one expect of other sessions.
 *
 * @param fit the one to quote
 * @param curve that fit if it depends on the length alone, and else the memo's model
 * @param stations each one's own errors; empty if they could not be fitted
 * @param spread the RMS of log(observed / expected) when each half of the sessions predicts the other; NaN if they are too few
 */
public record Outlook(Fit fit, Optional<Fit> curve, Map<String, Errors> stations, double spread) {
    /** @param horizontalMm of east, and of north */
    public record Errors(double horizontalMm, double verticalMm) {
        /** What a station adds to the variance of a baseline, by the memo's formula. */
        public double shareMm2(double lengthKm) {
            double vertical = new Baseline(lengthKm, -1, -1).verticalShare();
            return horizontalMm * horizontalMm * (1 - vertical) + verticalMm * verticalMm * vertical;
        }
    }
}
