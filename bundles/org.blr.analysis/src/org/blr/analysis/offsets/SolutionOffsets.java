package org.blr.analysis.offsets;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blr.analysis.positions.OffsetAdjustment;
import org.blr.analysis.positions.PositionScreen;
import org.blr.base.Position;
import org.blr.base.Progress;
import org.blr.results.offsets.Offsets;
import org.blr.results.series.BaselineSeries;
import org.blr.results.series.Repeatabilities;

/** Finds what moved between two solutions. The first one's result in the same session is the reference. */
public final class SolutionOffsets {
    private SolutionOffsets() {}

    /**
     * Both tables use the same lengths.
     *
     * @param counterparts for each session of the other, the reference's session, or -1
     */
    public static Offsets between(
            Repeatabilities reference, Repeatabilities other, int[] counterparts, Progress progress) {
        Map<String, Map<Integer, Position>> positions = new HashMap<>();
        PositionScreen.of(reference)
                .forEach(station -> positions.put(
                        station.station(),
                        IntStream.range(0, station.size())
                                .filter(station::isUsed)
                                .boxed()
                                .collect(Collectors.toMap(station::session, station.positions()::position))));
        Map<String, BaselineSeries> baselines =
                reference.series().stream().collect(Collectors.toMap(BaselineSeries::name, series -> series));
        return LengthOffsets.of(
                other,
                OffsetAdjustment.of(
                        other,
                        (station, session) ->
                                Optional.ofNullable(positions.get(station)).map(own -> own.get(counterparts[session])),
                        progress),
                series -> {
                    BaselineSeries known = baselines.get(series.name());
                    return Optional.of(i -> known.lengths()
                            .lengthMm(known.indexOf(counterparts[series.session(i)])
                                    .orElseThrow()));
                },
                progress);
    }
}
