package org.blr.analysis.positions;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.blr.findings.LocalAxis;
import org.blr.numerics.Vectors;

/**
 * The tracks of a network, seen as rows: east, north and up of the first station, then of the second, and so on. A
 * <em>field</em> is an array of such rows, with a value for each position of the row's station.
 *
 * @param sessions one more than the largest index of a session
 */
record Stack(List<Track> tracks, int sessions, Slots slots) {
    /**
     * Numbers the sessions that have positions, so that the adjustment of one year does no work for the other years.
     *
     * @param ofSession −1 for a session without positions
     * @param ofPositions for each track
     */
    record Slots(int count, int[] ofSession, int[][] ofPositions) {
        static Slots of(List<Track> tracks, int sessions) {
            BitSet present = new BitSet();
            for (Track track : tracks) {
                for (int session : track.sessions()) {
                    present.set(session);
                }
            }
            int[] ofSession = new int[sessions];
            int count = 0;
            for (int session = 0; session < sessions; session++) {
                ofSession[session] = present.get(session) ? count++ : -1;
            }
            int[][] ofPositions = new int[tracks.size()][];
            for (int station = 0; station < ofPositions.length; station++) {
                int[] own = tracks.get(station).sessions();
                ofPositions[station] = new int[own.length];
                Arrays.setAll(ofPositions[station], i -> ofSession[own[i]]);
            }
            return new Slots(count, ofSession, ofPositions);
        }
    }

    Stack(List<Track> tracks, int sessions) {
        this(tracks, sessions, Slots.of(tracks, sessions));
    }

    static int row(int station, LocalAxis component) {
        return LocalAxis.COUNT * station + component.ordinal();
    }

    int rows() {
        return LocalAxis.COUNT * tracks.size();
    }

    Track trackOf(int row) {
        return tracks.get(row / LocalAxis.COUNT);
    }

    /** For each session, the number of its positions that have weight. */
    int[] stationsOfSessions() {
        int[] counts = new int[sessions];
        for (Track track : tracks) {
            for (int i = 0; i < track.size(); i++) {
                counts[track.sessions()[i]] += track.weights()[i] > 0 ? 1 : 0;
            }
        }
        return counts;
    }

    /** Zero for a session without positions. */
    double[] sessionEpochsMjd() {
        double[] epochsMjd = new double[sessions];
        for (Track track : tracks) {
            for (int i = 0; i < track.size(); i++) {
                epochsMjd[track.sessions()[i]] = track.epochsMjd()[i];
            }
        }
        return epochsMjd;
    }

    /** A field of zeros. */
    double[][] newField() {
        double[][] field = new double[rows()][];
        for (int row = 0; row < field.length; row++) {
            field[row] = new double[trackOf(row).size()];
        }
        return field;
    }

    /** A field that is free to be changed. */
    double[][] offsetsMm() {
        double[][] field = new double[rows()][];
        Arrays.setAll(
                field, row -> trackOf(row).offsetsMm()[row % LocalAxis.COUNT].clone());
        return field;
    }

    /** The offsets less a field, likewise free to be changed. */
    double[][] offsetsLess(double[][] field) {
        return offsetsLess(field, newField());
    }

    double[][] offsetsLess(double[][] field, double[][] rest) {
        for (int row = 0; row < rest.length; row++) {
            System.arraycopy(trackOf(row).offsetsMm()[row % LocalAxis.COUNT], 0, rest[row], 0, rest[row].length);
        }
        add(rest, -1, field);
        return rest;
    }

    /** Adds a multiple of a field to the target. */
    static void add(double[][] target, double factor, double[][] field) {
        for (int row = 0; row < target.length; row++) {
            Vectors.add(target[row], factor, field[row]);
        }
    }

    /** Σr²/g of one row. */
    double weightedSquares(double[][] field, int row) {
        double[] weights = trackOf(row).weights();
        double[] values = field[row];
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += weights[i] * values[i] * values[i];
        }
        return sum;
    }

    double chiSquare(double[][] field, double[] variancesMm2) {
        double sum = 0;
        for (int row = 0; row < field.length; row++) {
            sum += weightedSquares(field, row) / variancesMm2[row];
        }
        return sum;
    }
}
