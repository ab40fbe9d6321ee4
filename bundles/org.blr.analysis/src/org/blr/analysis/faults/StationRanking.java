package org.blr.analysis.faults;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.blr.numerics.Median;
import org.blr.results.StationRank;
import org.blr.results.StationShare;
import org.blr.results.positions.PositionErrors;

/** Puts the stations in the one order of who is at fault. */
final class StationRanking {

    private StationRanking() {}

    /** The worst first. */
    static List<StationRank> of(List<StationShare> shares, List<PositionErrors> positions) {
        Map<String, StationRank> ranks = new TreeMap<>();
        Map<String, Double> lengthSessions = new HashMap<>();
        if (!shares.isEmpty()) {
            double medianMm = Median.of(shares, StationShare::valueMm);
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
            double medianMm = Median.of(measured, station -> station.total().valueMm());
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
                .sorted(Comparator.comparingDouble(StationRank::leastOverUsual)
                        .thenComparingDouble(StationRank::errorMm)
                        .reversed())
                .toList();
    }
}
