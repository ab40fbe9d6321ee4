package org.blr.analysis.service;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.blr.analysis.faults.MisfitSearch;
import org.blr.analysis.groups.GroupTesting;
import org.blr.analysis.offsets.FrameComparing;
import org.blr.analysis.series.FlickerNoise;
import org.blr.analysis.series.Motions;
import org.blr.results.BaselineHistory;
import org.blr.results.BreakFindings;
import org.blr.results.Misfits;
import org.blr.results.OnRequest;
import org.blr.results.StationFindings;
import org.blr.results.SuggestedBreak;
import org.blr.results.groups.Group;
import org.blr.results.groups.GroupDifference;
import org.blr.results.series.BaselineSeries;
import org.blr.results.series.Motion;
import org.blr.results.series.RateErrors;
import org.blr.results.series.Repeatabilities;

/** Computes the costly results of one analysis, each time that one is asked for. */
record Requests(Repeatabilities table, StationFindings stations, BreakFindings breaks) implements OnRequest {
    /** @param suggestions the breaks to show, given the series' motion */
    static BaselineHistory history(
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

    @Override
    public Optional<BaselineHistory> history(String baseline) {
        return table.find(baseline)
                .map(series -> history(
                        table,
                        series,
                        motion -> breaks.suggested().stream()
                                .filter(one -> series.has(one.station()) || series.has(one.otherStation()))
                                .toList()));
    }

    @Override
    public Misfits misfits(int most) {
        return MisfitSearch.of(table, stations, most);
    }

    @Override
    public Optional<GroupDifference> difference(Group reference, Group other) {
        return GroupTesting.of(reference, other);
    }
}
