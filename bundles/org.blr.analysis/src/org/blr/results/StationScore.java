package org.blr.results;

/**
 * How a station's baselines stand to the curve of the whole network.
 *
 * @param ratio the root mean square of their WRMS over the curve
 */
public record StationScore(String station, double ratio) {}
