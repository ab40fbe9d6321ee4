package org.blr.results;

import org.blr.model.study.Session;

/**
 * How well one session agrees with the others.
 *
 * @param rms of its normalised residuals: about 1 for an ordinary session, and NaN for one that is not used
 * @param station null unless one station's baselines explain a high value
 * @param rmsWithout the value without that station
 */
public record SessionScore(Session session, int lengths, double rms, String station, double rmsWithout) {}
