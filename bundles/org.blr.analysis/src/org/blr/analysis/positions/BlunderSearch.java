package org.blr.analysis.positions;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.blr.analysis.series.Reduction;
import org.blr.base.Progress;
import org.blr.model.study.Settings;
import org.blr.results.Blunders;
import org.blr.results.positions.PositionFindings;
import org.blr.results.series.BaselineSeries;
import org.blr.results.series.Measured;
import org.blr.results.series.Repeatabilities;

/**
 * The search of {@code --outliers 4}, which every analysis runs so that it can say what the flag would change.
 *
 * @param table with the outliers left out; the very same one if there are no more of them
 * @param positions likewise, and aligned whatever the settings say
 */
public record BlunderSearch(Repeatabilities table, Optional<AdjustedPositions> positions) {

    /** @param found in the table's positions. Its adjustment is the search's first. */
    public static BlunderSearch in(Repeatabilities table, PositionFindings found, Progress progress) {
        Settings settings = table.settings();
        Optional<AdjustedPositions> aligned = found.analysis()
                .map(AdjustedPositions.class::cast)
                .flatMap(own -> own.isAligned()
                        ? Optional.of(own)
                        : Stacking.aligned(
                                        found.screened(),
                                        own.stacking().rules().sessions(),
                                        settings,
                                        table.linear(),
                                        progress)
                                .map(AdjustedPositions::new));
        if (!table.hasScatter() || settings.getOutlierFactor() > 0 && settings.getOutlierFactor() <= Blunders.FACTOR) {
            return new BlunderSearch(table, aligned);
        }
        Reduction reduction = new Reduction(table.solution(), table.decisions(), progress);
        PositionOutliers.Found outliers =
                PositionOutliers.in(found.screened(), aligned.map(AdjustedPositions::stacking), Blunders.FACTOR);
        List<BaselineSeries> series = BadSessions.without(
                table.series(), outliers, one -> reduction.withoutOutliers(one, table.linear(), Blunders.FACTOR));
        if (series.equals(table.series())) {
            return new BlunderSearch(table, aligned);
        }
        Repeatabilities without = reduction.narrowed(table, series);
        return new BlunderSearch(
                without,
                outliers.without()
                        .flatMap(stacking -> stacking.narrowedTo(PositionScreen.of(without)))
                        .map(AdjustedPositions::new));
    }

    /** For the index of a session, the offsets in east, north and up of the stations that have them. */
    public IntFunction<Map<String, List<Measured>>> offsetsMm() {
        Optional<SessionPositions> offsets = positions.map(found -> new SessionPositions(found.stacking()));
        return session -> offsets.map(all -> all.offsetsMm(session)).orElse(Map.of());
    }
}
