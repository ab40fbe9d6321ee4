package org.blr.fit.result;

import org.blr.base.Interval;

/**
 * A fitted parameter, or a value derived from them.
 *
 * @param value NaN if the baselines do not determine it
 * @param inflation how many times the other parameters raise its variance; NaN for a derived value
 */
public record Estimate(
        String key, String name, String unit, double value, Interval interval, boolean atBound, double inflation) {
    public Estimate with(Interval newInterval) {
        return new Estimate(key, name, unit, value, newInterval, atBound, inflation);
    }
}
