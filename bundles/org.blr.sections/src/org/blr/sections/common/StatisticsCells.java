package org.blr.sections.common;

import java.util.Optional;
import org.blr.model.rows.StationStatistics;

/** How a station observed in a session, as the cells of a table. They are empty where its file does not say. */
public final class StatisticsCells {
    private StatisticsCells() {}

    public static Integer observations(Optional<StationStatistics> statistics) {
        return statistics.map(StationStatistics::observations).orElse(null);
    }

    public static double delayPs(Optional<StationStatistics> statistics) {
        return statistics.map(StationStatistics::delayWrmsPs).orElse(Double.NaN);
    }
}
