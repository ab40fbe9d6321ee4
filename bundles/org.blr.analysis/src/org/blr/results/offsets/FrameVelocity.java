package org.blr.results.offsets;

import org.blr.results.series.Measured;

/**
 * How fast a station moves in one direction, in the reference frame and without its post-seismic motion.
 *
 * @param mmPerYear as the solution has it, with its error under white and flicker noise
 * @param referenceMmPerYear as the frame itself has it, on average over the station's sessions; NaN if it has none
 */
public record FrameVelocity(Measured mmPerYear, double whiteSigmaMmPerYear, double referenceMmPerYear) {
    public static final FrameVelocity NONE = new FrameVelocity(Measured.NONE, Double.NaN, Double.NaN);

    /** Whether it differs from the frame's by as many errors as an offset must. */
    public boolean standsOut() {
        return Math.abs(mmPerYear.value() - referenceMmPerYear) > StationOffset.LIMIT * mmPerYear.sigma();
    }
}
