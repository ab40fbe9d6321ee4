package org.blr.results;

import org.blr.fit.result.Estimate;

/**
 * One station in a fit of the stations model.
 *
 * @param separable whether its baselines tell the horizontal error from the vertical
 */
public record StationErrors(String station, Estimate horizontal, Estimate vertical, boolean separable) {
    public static final String MODEL = "stations";
}
