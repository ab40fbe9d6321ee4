package org.blr.results.positions;

import org.blr.results.series.Measured;
import org.blr.results.series.RateErrors;
import org.blr.results.series.Trajectory;

/**
 * How a station moves in one direction, in the frame that the files hold on average.
 *
 * @param trajectory from the station's median position, without the post-seismic motion
 * @param relativeRateSigmaMmPerYear the rate's error against the other stations, which no frame adds to
 */
public record ComponentMotion(Trajectory trajectory, RateErrors terms, double relativeRateSigmaMmPerYear) {

    /** With its error under white and flicker noise; none where only a mean is fitted. */
    public Measured rateMmPerYear() {
        return terms.rateMmPerYear();
    }

    /** Whether the files' frame jumps so much from session to session that it makes most of the rate's error. */
    public boolean isFrameUncertain() {
        return rateMmPerYear().sigma() > 2 * relativeRateSigmaMmPerYear;
    }
}
