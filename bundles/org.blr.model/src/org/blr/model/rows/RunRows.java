package org.blr.model.rows;

import java.util.Arrays;
import java.util.List;

/** The lengths and positions of one run, as they were read. Immutable: the arrays are handed over, not shared. */
public final class RunRows {
    private final List<StationLabel> stations;
    private final int[] ends;
    private final double[] valuesMm;
    private final int[] lines;
    private final List<ReadPosition> positions;

    /**
     * @param ends for each length in turn, the indices of its two stations
     * @param valuesMm for each length in turn, itself and its sigma
     */
    public RunRows(
            List<StationLabel> stations, int[] ends, double[] valuesMm, int[] lines, List<ReadPosition> positions) {
        this.stations = List.copyOf(stations);
        this.ends = ends;
        this.valuesMm = valuesMm;
        this.lines = lines;
        this.positions = List.copyOf(positions);
    }

    public List<StationLabel> stations() {
        return stations;
    }

    public List<ReadPosition> positions() {
        return positions;
    }

    public int lengths() {
        return lines.length;
    }

    public int station1(int length) {
        return ends[2 * length];
    }

    public int station2(int length) {
        return ends[2 * length + 1];
    }

    public double lengthMm(int length) {
        return valuesMm[2 * length];
    }

    public double sigmaMm(int length) {
        return valuesMm[2 * length + 1];
    }

    public int line(int length) {
        return lines[length];
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof RunRows rows
                && Arrays.equals(valuesMm, rows.valuesMm)
                && Arrays.equals(ends, rows.ends)
                && stations.equals(rows.stations)
                && positions.equals(rows.positions);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(valuesMm)
                + (positions.isEmpty()
                        ? 0
                        : Double.hashCode(positions.getFirst().position().xM()));
    }
}
