package org.blr.analysis.positions;

import java.util.Arrays;
import org.blr.base.Position;

/**
 * Positions of one station in order of time, as the adjustment takes them.
 *
 * @param place the point from which the offsets count
 * @param sessions the index of each position's session
 * @param offsetsMm east, north and up, each with a value for every position
 * @param weights 1 for a position whose formal error is the usual one of this station
 */
record Track(
        String station, Position place, int[] sessions, double[] epochsMjd, double[][] offsetsMm, double[] weights) {
    int size() {
        return sessions.length;
    }

    /** The positions with these indices. */
    Track only(int[] indices) {
        return new Track(
                station,
                place,
                Arrays.stream(indices).map(i -> sessions[i]).toArray(),
                pick(epochsMjd, indices),
                Arrays.stream(offsetsMm).map(values -> pick(values, indices)).toArray(double[][]::new),
                pick(weights, indices));
    }

    Track withWeights(double[] newWeights) {
        return new Track(station, place, sessions, epochsMjd, offsetsMm, newWeights);
    }

    private static double[] pick(double[] values, int[] indices) {
        double[] picked = new double[indices.length];
        for (int k = 0; k < picked.length; k++) {
            picked[k] = values[indices[k]];
        }
        return picked;
    }
}
