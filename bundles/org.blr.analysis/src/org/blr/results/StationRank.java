package org.blr.results;

import org.blr.base.Interval;

/**
 * A station's place in the one order of who is at fault. Those that stand out come first, by their share of the
 * network's variance, so that six poor sessions do not outrank sixty. The others follow by {@link #leastOverUsual}.
 *
 * @param errorMm its 3-D error if that is from positions, and else what it adds to its baselines
 * @param usualMm the same of an ordinary station
 * @param varianceShare its sessions times its squared error, over the sum of that for all stations
 */
public record StationRank(
        String station,
        boolean fromPositions,
        double errorMm,
        Interval interval,
        double usualMm,
        double varianceShare) {
    /** To stand out, the whole interval of an error must lie above this many times the usual. */
    public static final double STANDS_OUT = 1.25;

    private static final double SUSPECT = 1.75;

    /** Zero where nothing says how well the error is known. */
    public double leastMm() {
        return interval.isKnown() ? interval.low() : 0;
    }

    /** A 3-D error and what a station adds to its baselines can be compared only on this scale. */
    public double leastOverUsual() {
        return leastMm() == 0 ? 0 : leastMm() / usualMm;
    }

    public boolean standsOut() {
        return leastMm() > STANDS_OUT * usualMm;
    }

    /** Whether its error is large enough to mention, though too few sessions may vouch for it to stand out. */
    public boolean isSuspect() {
        return errorMm > SUSPECT * usualMm;
    }
}
