package org.blr.analysis.faults;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.blr.base.Interval;
import org.blr.numerics.Median;
import org.blr.results.StationRank;
import org.blr.results.StationShare;
import org.blr.results.positions.PositionErrors;

/** Puts the stations in the one order of who is at fault. */
final class StationRanking {

    private static final Comparator<StationRank> WORST_LAST = Comparator.comparing(StationRank::standsOut)
            .thenComparingDouble(rank -> rank.standsOut() ? rank.varianceShare() : rank.leastOverUsual())
            .thenComparingDouble(StationRank::errorMm);

    /** @param medianMm of the errors of its kind, which puts those from lengths and from positions on one scale */
    private record Entry(
            String station,
            boolean fromPositions,
            double sessions,
            double errorMm,
            Interval interval,
            double medianMm,
            double usualMm) {
        double cost() {
            return sessions * Math.pow(medianMm > 0 ? errorMm / medianMm : errorMm, 2);
        }

        StationRank among(double allCosts) {
            return new StationRank(station, fromPositions, errorMm, interval, usualMm, cost() / allCosts);
        }
    }

    private StationRanking() {}

    /** The worst first. */
    static List<StationRank> of(List<StationShare> shares, List<PositionErrors> positions) {
        Map<String, Entry> entries = new TreeMap<>();
        double medianShareMm = Median.of(shares, StationShare::valueMm);
        for (StationShare share : shares) {
            // A remote station adds more than the median just because its baselines are long, but so do its partners.
            double usualMm = Math.max(medianShareMm, share.partnersMm());
            entries.put(
                    share.station(),
                    new Entry(
                            share.station(),
                            false,
                            share.sessions(),
                            share.valueMm(),
                            share.interval(),
                            medianShareMm,
                            usualMm));
        }
        // Where most of a station's sessions came as lengths alone, its few positions do not speak for it.
        List<PositionErrors> measured = positions.stream()
                .filter(own -> own.total().isDetermined())
                .filter(own -> !(entries.containsKey(own.station())
                        && 2 * own.sessions() < entries.get(own.station()).sessions()))
                .toList();
        double medianMm = Median.of(measured, own -> own.total().valueMm());
        measured.forEach(own -> entries.put(
                own.station(),
                new Entry(
                        own.station(),
                        true,
                        own.sessions(),
                        own.total().valueMm(),
                        own.total().interval(),
                        medianMm,
                        medianMm)));
        double allCosts = entries.values().stream()
                .mapToDouble(Entry::cost)
                .filter(Double::isFinite)
                .sum();
        return entries.values().stream()
                .map(entry -> entry.among(allCosts))
                .sorted(WORST_LAST.reversed())
                .toList();
    }
}
