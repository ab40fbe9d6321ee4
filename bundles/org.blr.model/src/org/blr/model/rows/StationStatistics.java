package org.blr.model.rows;

/**
 * How well a station observed in one session, as the program that solved it says.
 *
 * @param observations how many of its observations were used
 * @param delayWrmsPs the WRMS of their delay residuals, in picoseconds
 * @param recoverable how many of its observations could have been used; zero if that is not known (since 1.3)
 * @since 1.2
 */
public record StationStatistics(int observations, double delayWrmsPs, int recoverable) {
    /**
     * For a program that does not say how many observations were recoverable.
     *
     * @param observations how many of its observations were used
     * @param delayWrmsPs the WRMS of their delay residuals, in picoseconds
     */
    public StationStatistics(int observations, double delayWrmsPs) {
        this(observations, delayWrmsPs, 0);
    }
}
