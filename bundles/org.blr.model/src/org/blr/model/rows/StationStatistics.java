package org.blr.model.rows;

/**
 * How well a station observed in one session, as the program that solved it says.
 *
 * @param observations how many of its observations were used
 * @param delayWrmsPs the WRMS of their delay residuals, in picoseconds
 * @since 1.2
 */
public record StationStatistics(int observations, double delayWrmsPs) {}
