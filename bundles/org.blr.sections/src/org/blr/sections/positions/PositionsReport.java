package org.blr.sections.positions;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.base.support.Epochs;
import org.blr.findings.LocalAxis;
import org.blr.report.Table;
import org.blr.results.positions.AlignedPositions;
import org.blr.results.positions.PositionFindings;
import org.blr.results.positions.ScreenedPositions;
import org.blr.results.series.Repeatabilities;

/** The table of {@code blr positions}. */
public final class PositionsReport {
    private static final List<String> COORDINATES = List.of("x", "y", "z");

    private record Row(ScreenedPositions station, int index, Optional<AlignedPositions> aligned) {
        int session() {
            return station.session(index);
        }
    }

    private PositionsReport() {}

    /** Every position that passes the screen, by session, in the form that the table importer reads. */
    public static Table table(Repeatabilities table, PositionFindings findings) {
        Map<String, AlignedPositions> aligned = new HashMap<>();
        findings.analysis()
                .ifPresent(found -> found.aligned()
                        .forEach(station -> aligned.put(station.positions().station(), station)));
        List<Row> rows = findings.screened().stream()
                .flatMap(station -> IntStream.range(0, station.size())
                        .filter(station::isUsed)
                        .mapToObj(i -> new Row(station, i, Optional.ofNullable(aligned.get(station.station())))))
                .sorted(Comparator.comparingInt(Row::session))
                .toList();
        List<String> epochs = table.solution().getSessions().stream()
                .map(session -> Epochs.iso(session.getEpochMjd()))
                .toList();
        Table.Builder<Row> builder = Table.of("positions", "Positions", rows)
                .text("session", "Session", row -> table.sessionName(row.session()))
                .text("epoch", "Epoch", row -> epochs.get(row.session()))
                .text("station", "Station", row -> row.station.station());
        IntStream.range(0, COORDINATES.size())
                .forEach(axis -> builder.number(
                        COORDINATES.get(axis) + "_m",
                        COORDINATES.get(axis) + " [m]",
                        5,
                        row -> row.station.positions().position(row.index).toArray()[axis]));
        IntStream.range(0, COORDINATES.size())
                .forEach(axis -> builder.number(
                        "s" + COORDINATES.get(axis) + "_mm",
                        "σ" + COORDINATES.get(axis) + " [mm]",
                        2,
                        row -> row.station.positions().sigmaMm(row.index, axis)));
        Stream.of(LocalAxis.values())
                .forEach(axis -> builder.number(
                        "residual_" + axis.letter() + "_mm",
                        "Residual " + axis.label() + " [mm]",
                        2,
                        row -> row.aligned
                                .map(own -> own.residualMm(axis, row.index))
                                .orElse(Double.NaN)));
        return builder.build();
    }
}
