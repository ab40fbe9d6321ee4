package org.blr.analysis.positions;

import java.util.Arrays;
import org.blr.base.Position;
import org.blr.findings.LocalAxis;
import org.blr.model.rows.PositionSeries;
import org.blr.numerics.Median;
import org.blr.numerics.Vectors;
import org.blr.results.positions.AlignedPositions;
import org.blr.results.positions.ScreenedPositions;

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
                Vectors.pick(epochsMjd, indices),
                Arrays.stream(offsetsMm)
                        .map(values -> Vectors.pick(values, indices))
                        .toArray(double[][]::new),
                Vectors.pick(weights, indices));
    }

    Track withWeights(double[] newWeights) {
        return new Track(station, place, sessions, epochsMjd, offsetsMm, newWeights);
    }

    /**
     * All positions as offsets from the median of some, less the post-seismic motion. Formal errors tell a poor session
     * from a good one, but their level depends on the datum, so weights take them against their own median.
     *
     * @param used the indices of those that count: at least one
     */
    static Track of(ScreenedPositions own, int[] used) {
        PositionSeries positions = own.positions();
        double[][] usedM = new double[LocalAxis.COUNT][used.length];
        for (int k = 0; k < used.length; k++) {
            Position position = positions.position(used[k]);
            usedM[0][k] = position.xM();
            usedM[1][k] = position.yM();
            usedM[2][k] = position.zM();
        }
        Position place = new Position(Median.of(usedM[0]), Median.of(usedM[1]), Median.of(usedM[2]));
        Position[] axes = place.localAxes();
        boolean quake = own.hasPostSeismic();
        double usualMm = usualFormalMm(positions, used);
        Track track = new Track(
                own.station(),
                place,
                new int[own.size()],
                new double[own.size()],
                new double[LocalAxis.COUNT][own.size()],
                new double[own.size()]);
        for (int i = 0; i < own.size(); i++) {
            track.sessions()[i] = own.session(i);
            track.epochsMjd()[i] = own.epochMjd(i);
            Position offset = positions.position(i).minus(place);
            for (int axis = 0; axis < axes.length; axis++) {
                track.offsetsMm()[axis][i] =
                        1000 * offset.dot(axes[axis]) - (quake ? own.postSeismicMm(axis, own.epochMjd(i)) : 0);
            }
            double poorness = ScreenedPositions.formalMm(positions, i) == 0
                    ? 1
                    : ScreenedPositions.formalMm(positions, i) / usualMm;
            track.weights()[i] = AlignedPositions.weightAt(poorness);
        }
        return track;
    }

    /** A station that was held fixed has no formal error, and is left out of the median. */
    private static double usualFormalMm(PositionSeries positions, int[] used) {
        double[] formalMm = new double[used.length];
        int count = 0;
        for (int i : used) {
            formalMm[count] = ScreenedPositions.formalMm(positions, i);
            count += formalMm[count] > 0 ? 1 : 0;
        }
        return count == 0 ? 1 : Median.of(Arrays.copyOf(formalMm, count));
    }
}
