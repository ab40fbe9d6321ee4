package org.blr.analysis;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.blr.analysis.positions.PositionErrors;
import org.blr.base.Interval;
import org.blr.numerics.Median;

/**
 * A station's place in the one order of who is at fault. Stations rank by the lower end of the interval of their error,
 * so that five noisy sessions do not outrank fifty bad ones.
 *
 * @param errorMm its 3-D error if that is from positions, and else what it adds to its baselines
 * @param usualMm the same of an ordinary station
 */
public record StationRank(String station, boolean fromPositions, double errorMm, Interval interval, double usualMm) {
    /** To stand out, the whole interval of an error must lie above this many times the usual. */
    static final double STANDS_OUT = 1.25;

    private static final double SUSPECT = 1.75;

    /** The worst first. */
    static List<StationRank> of(List<StationShare> shares, List<PositionErrors> positions) {
        Map<String, StationRank> ranks = new TreeMap<>();
        Map<String, Double> lengthSessions = new HashMap<>();
        if (!shares.isEmpty()) {
            double medianMm =
                    Median.of(shares.stream().mapToDouble(StationShare::valueMm).toArray());
            for (StationShare share : shares) {
                // A remote station adds more than the median just because its baselines are long, but so do its
                // partners.
                ranks.put(
                        share.station(),
                        new StationRank(
                                share.station(),
                                false,
                                share.valueMm(),
                                share.interval(),
                                Math.max(medianMm, share.partnersMm())));
                lengthSessions.put(share.station(), share.sessions());
            }
        }
        // Where most of a station's sessions came as lengths alone, its few positions do not speak for it.
        List<PositionErrors> measured = positions.stream()
                .filter(station -> station.total().isDetermined())
                .filter(station -> !(2 * station.sessions() < lengthSessions.getOrDefault(station.station(), 0.0)))
                .toList();
        if (!measured.isEmpty()) {
            double medianMm = Median.of(measured.stream()
                    .mapToDouble(station -> station.total().valueMm())
                    .toArray());
            measured.forEach(station -> ranks.put(
                    station.station(),
                    new StationRank(
                            station.station(),
                            true,
                            station.total().valueMm(),
                            station.total().interval(),
                            medianMm)));
        }
        return ranks.values().stream()
                .sorted(Comparator.comparingDouble(StationRank::leastMm)
                        .thenComparingDouble(StationRank::errorMm)
                        .reversed())
                .toList();
    }

    /** Zero where nothing says how well the error is known. */
    private double leastMm() {
        return interval.isKnown() ? interval.low() : 0;
    }

    public boolean standsOut() {
        return leastMm() > STANDS_OUT * usualMm;
    }

    /** Whether its error is large enough to mention, though too few sessions may vouch for it to stand out. */
    public boolean isSuspect() {
        return errorMm > SUSPECT * usualMm;
    }
}
