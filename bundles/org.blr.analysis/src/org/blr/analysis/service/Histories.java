package org.blr.analysis.service;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.blr.analysis.offsets.FrameComparing;
import org.blr.analysis.series.FlickerNoise;
import org.blr.analysis.series.Motions;
import org.blr.results.BaselineHistory;
import org.blr.results.SuggestedBreak;
import org.blr.results.series.BaselineSeries;
import org.blr.results.series.Motion;
import org.blr.results.series.RateErrors;
import org.blr.results.series.Repeatabilities;

/** One baseline over time. */
final class Histories {
    private Histories() {}

    /** @param suggestions the breaks to show, given the series' motion */
    static BaselineHistory of(
            Repeatabilities table, BaselineSeries series, Function<Motion, List<SuggestedBreak>> suggestions) {
        Optional<Motion> motion = table.motionOf(series);
        Optional<FrameComparing> frame = FrameComparing.of(table);
        return new BaselineHistory(
                table,
                series,
                motion.map(Motions::fitOf).map(FlickerNoise::errorsOf).orElse(RateErrors.NONE),
                motion.map(suggestions).orElse(List.of()),
                frame.flatMap(known -> known.beside(series)),
                frame.map(known -> known.problems(List.of(series))).orElse(List.of()));
    }
}
