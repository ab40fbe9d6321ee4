package org.blr.model.rows;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * The lengths and positions of one run, as they were read.
 *
 * @since 1.1
 */
public final class RunRows {
    private final List<StationLabel> stations;
    private final int[] ends;
    private final double[] valuesMm;
    private final int[] lines;
    private final List<ReadPosition> positions;
    private final Map<Integer, StationStatistics> statistics;

    /**
     * Takes over the arrays.
     *
     * @param stations as the file calls them
     * @param ends for each length in turn, the indices of its two stations
     * @param valuesMm for each length in turn, itself and its formal error, in mm
     * @param lines for each length, where the file has it
     * @param positions those that the file gives
     */
    public RunRows(
            List<StationLabel> stations, int[] ends, double[] valuesMm, int[] lines, List<ReadPosition> positions) {
        this(stations, ends, valuesMm, lines, positions, Map.of());
    }

    private RunRows(
            List<StationLabel> stations,
            int[] ends,
            double[] valuesMm,
            int[] lines,
            List<ReadPosition> positions,
            Map<Integer, StationStatistics> statistics) {
        this.statistics = Map.copyOf(statistics);
        this.stations = List.copyOf(stations);
        this.ends = ends;
        this.valuesMm = valuesMm;
        this.lines = lines;
        this.positions = List.copyOf(positions);
    }

    /** {@return the stations, as the file calls them} */
    public List<StationLabel> stations() {
        return stations;
    }

    /** {@return the positions that the file gives} */
    public List<ReadPosition> positions() {
        return positions;
    }

    /**
     * {@return how well the stations observed, by their place among the {@link #stations}, where the file says}
     *
     * @since 1.2
     */
    public Map<Integer, StationStatistics> statistics() {
        return statistics;
    }

    /**
     * {@return the same rows with these statistics, which only describe them and do not count in {@link #equals}}
     *
     * @param byStation by the place of the station among the {@link #stations}
     * @since 1.2
     */
    public RunRows withStatistics(Map<Integer, StationStatistics> byStation) {
        return new RunRows(stations, ends, valuesMm, lines, positions, byStation);
    }

    /** {@return how many lengths it gives} */
    public int lengths() {
        return lines.length;
    }

    /**
     * {@return the place of one end among the {@link #stations}}
     *
     * @param length an index, from zero
     */
    public int station1(int length) {
        return ends[2 * length];
    }

    /**
     * {@return the place of the other end}
     *
     * @param length an index, from zero
     */
    public int station2(int length) {
        return ends[2 * length + 1];
    }

    /**
     * {@return the length, in mm}
     *
     * @param length an index, from zero
     */
    public double lengthMm(int length) {
        return valuesMm[2 * length];
    }

    /**
     * {@return its formal error, in mm}
     *
     * @param length an index, from zero
     */
    public double sigmaMm(int length) {
        return valuesMm[2 * length + 1];
    }

    /**
     * {@return its line in the file}
     *
     * @param length an index, from zero
     */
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
