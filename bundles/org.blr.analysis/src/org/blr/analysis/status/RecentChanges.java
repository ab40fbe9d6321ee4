package org.blr.analysis.status;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.blr.numerics.Median;
import org.blr.numerics.Shuffling;
import org.blr.results.status.RecentChange;
import org.blr.results.status.StationSession;

/** Sets a station's recent sessions against its own past, by ranks, so that one wild session decides nothing. */
final class RecentChanges {
    private static final int LEAST_SESSIONS = 8;

    /** A month has few sessions. They can show no clear change, but their median is worth giving. */
    private static final int LEAST_IN_PERIOD = 3;

    private static final double RECENT_DAYS = 91;
    private static final double PAST_DAYS = 730;

    /** So that a site of 50 pages has a false claim at most once in 20 times. */
    private static final double LEVEL = 0.001;

    private RecentChanges() {}

    /** The period is what is recent if enough sessions come before it. Otherwise its last quarter of a year is. */
    static Optional<RecentChange> of(
            List<StationSession> before, List<StationSession> period, ToDoubleFunction<StationSession> quantity) {
        List<StationSession> earlier = known(before, quantity);
        List<StationSession> own = known(period, quantity);
        List<StationSession> all = Stream.concat(earlier.stream(), own.stream()).toList();
        if (own.isEmpty()) {
            return Optional.empty();
        }
        int lastQuarter = (int) own.stream()
                .filter(one -> one.epochMjd() > own.getLast().epochMjd() - RECENT_DAYS)
                .count();
        return split(all, own.size(), quantity)
                .or(() -> split(all, Math.min(own.size(), Math.max(LEAST_SESSIONS, lastQuarter)), quantity));
    }

    private static List<StationSession> known(
            List<StationSession> sessions, ToDoubleFunction<StationSession> quantity) {
        return sessions.stream()
                .filter(one -> one.speaksForStation() && !Double.isNaN(quantity.applyAsDouble(one)))
                .toList();
    }

    private static Optional<RecentChange> split(
            List<StationSession> all, int recentCount, ToDoubleFunction<StationSession> quantity) {
        int first = all.size() - recentCount;
        double sinceMjd = all.get(first).epochMjd();
        double[] recent = all.stream().skip(first).mapToDouble(quantity).toArray();
        double[] earlier = all.stream()
                .limit(first)
                .filter(one -> one.epochMjd() > sinceMjd - PAST_DAYS)
                .mapToDouble(quantity)
                .toArray();
        if (recent.length < LEAST_IN_PERIOD || earlier.length < LEAST_SESSIONS) {
            return Optional.empty();
        }
        return Optional.of(new RecentChange(
                sinceMjd,
                Median.of(recent),
                recent.length,
                Median.of(earlier),
                earlier.length,
                Shuffling.rankSum(recent, earlier) < LEVEL));
    }
}
