package org.blr.model.rows;

import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * The statistics of one station, in the sessions whose files give them.
 *
 * @param bySession by the place of the session in the solution's list
 * @since 1.2
 */
public record StatisticsSeries(Map<Integer, StationStatistics> bySession) {
    private static final int LEAST_SESSIONS = 3;

    /** Copies the map. */
    public StatisticsSeries {
        bySession = Map.copyOf(bySession);
    }

    /**
     * {@return those of one session}
     *
     * @param session its place in the solution's list
     */
    public Optional<StationStatistics> in(int session) {
        return Optional.ofNullable(bySession.get(session));
    }

    /** {@return the median of each figure over the sessions, if there are three or more} */
    public Optional<StationStatistics> usual() {
        return bySession.size() < LEAST_SESSIONS
                ? Optional.empty()
                : Optional.of(new StationStatistics(
                        (int) Math.round(median(StationStatistics::observations)),
                        median(StationStatistics::delayWrmsPs),
                        (int) Math.round(median(StationStatistics::recoverable))));
    }

    private double median(ToDoubleFunction<StationStatistics> figure) {
        double[] sorted =
                bySession.values().stream().mapToDouble(figure).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
