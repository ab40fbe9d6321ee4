package org.blr.analysis.judge;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.blr.analysis.positions.AdjustedPositions;
import org.blr.analysis.series.Reduction;
import org.blr.base.Progress;
import org.blr.results.Blunders;
import org.blr.results.Verdicts;
import org.blr.results.positions.PositionFindings;
import org.blr.results.series.BaselineSeries;
import org.blr.results.series.PointStatus;
import org.blr.results.series.Repeatabilities;

/**
 * The search of {@code --outliers 4}, which every analysis runs so that it can say what the flag would change.
 *
 * @param table with the outliers left out; the very same one if there are no more of them
 * @param positions likewise, and aligned whatever the settings say
 * @param verdicts the same whatever the settings drop as outliers
 */
public record BlunderSearch(Repeatabilities table, Optional<AdjustedPositions> positions, Verdicts verdicts) {
    /** @param found in the table's positions. Its adjustment is the search's first. */
    public static BlunderSearch in(Repeatabilities table, PositionFindings found, Progress progress) {
        Function<List<BaselineSeries>, Optional<AdjustedPositions>> aligning = series ->
                AdjustedPositions.aligned(table.solution(), table.decisions(), series, table.linear(), progress);
        Optional<AdjustedPositions> aligned = found.analysis()
                .map(AdjustedPositions.class::cast)
                .flatMap(own -> own.isAligned() ? Optional.of(own) : aligning.apply(table.series()));
        List<BaselineSeries> screened =
                table.series().stream().map(BaselineSeries::withOutliersUsed).toList();
        Judgement judgement = new Judgement(
                table.solution(),
                table.decisions(),
                table.linear(),
                screened.equals(table.series()) ? aligned : aligning.apply(screened),
                progress);
        List<BaselineSeries> judged = judgement.judge(screened, Blunders.FACTOR, progress);
        Verdicts verdicts = new SessionRecords(table, judged, judgement, progress);
        List<BaselineSeries> series = IntStream.range(0, judged.size())
                .mapToObj(k -> judged.get(k) == screened.get(k)
                        ? table.series().get(k)
                        : table.series().get(k).marking(i -> !judged.get(k).isUsed(i), PointStatus.OUTLIER))
                .toList();
        if (!table.hasScatter() || series.equals(table.series())) {
            return new BlunderSearch(table, aligned, verdicts);
        }
        Repeatabilities without = new Reduction(table.solution(), table.decisions(), progress).narrowed(table, series);
        return new BlunderSearch(without, aligned.flatMap(all -> all.narrowedTo(without)), verdicts);
    }
}
