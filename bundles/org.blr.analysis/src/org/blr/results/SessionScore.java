package org.blr.results;

import java.util.List;
import org.blr.model.study.Session;

/**
 * How well one session agrees with the others.
 *
 * @param rms of its normalised residuals: about 1 for an ordinary session, and NaN for one that is not used
 * @param leastRms the lower end of its interval, by which sessions rank
 * @param rmsWithout the value without the stations that the judge names
 * @param outliers how many more lengths it has, which the settings drop as outliers
 */
public record SessionScore(
        Session session, int lengths, double rms, double leastRms, Blame blame, double rmsWithout, int outliers) {
    /** Those at fault, the clearest first. */
    public List<String> stations() {
        return blame.named();
    }

    /** The clearest of the stations at fault; null if there is none. */
    public String station() {
        return stations().isEmpty() ? null : stations().getFirst();
    }

    /** Whether the search for outliers has left it no length. */
    public boolean isEmptied() {
        return lengths == 0 && outliers > 0;
    }
}
