package org.blr.analysis.series;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.blr.base.Position;
import org.blr.model.rows.PositionSeries;
import org.blr.model.study.Run;

/** Copies of a series with other values, which keep their sessions, formal errors and sources. */
public final class ChangedRows {
    private ChangedRows() {}

    public static PositionSeries of(PositionSeries read, IntFunction<Position> position) {
        int size = read.size();
        return new PositionSeries(
                IntStream.range(0, size).map(read::session).toArray(),
                IntStream.range(0, size)
                        .mapToObj(position)
                        .map(Position::toArray)
                        .flatMapToDouble(Arrays::stream)
                        .toArray(),
                IntStream.range(0, 3 * size)
                        .mapToDouble(k -> read.sigmaMm(k / 3, k % 3))
                        .toArray(),
                IntStream.range(0, size).mapToObj(read::run).toArray(Run[]::new),
                IntStream.range(0, size).map(read::line).toArray());
    }
}
