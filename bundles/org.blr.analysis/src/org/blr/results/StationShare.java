package org.blr.results;

import org.blr.base.Interval;

/**
 * What a station adds to the scatter of its own baselines. That is well determined even where its horizontal and its
 * vertical error are not.
 *
 * @param determined false if its baselines cannot tell its share from their other ends', so that only the interval holds
 * @param partnersMm what the other ends add to the same baselines, each counted by its sessions
 * @param sessions those of its fullest baseline, less the parameters of the motion
 */
public record StationShare(
        String station,
        int baselines,
        double valueMm,
        Interval interval,
        boolean determined,
        double partnersMm,
        double sessions) {}
