package org.blr.analysis.positions;

import java.util.Arrays;
import org.blr.base.Position;
import org.blr.findings.LocalAxis;
import org.blr.numerics.SemidefiniteSolver;
import org.blr.numerics.Vectors;

/**
 * The adjustment takes a rotation as small. Loosely constrained sessions can be rotated by many metres, so what is not linear
 * in their rotations is removed first. The linear part stays, so that the files' frame is still there to be seen.
 */
final class LargeRotations {
    /** With no offset above this, what is not linear is a few micrometres at most. */
    private static final double HARMLESS_MM = 3000;

    private static final double RADIANS_PER_PPB = 1e-9;

    private final Position centre;
    private final double[][] partials;
    /** Of each session in turn. */
    private final double[] parameters;

    private final int size;

    /** Finds the sessions' frames, with weights that keep one station's blunder from passing for a rotation. */
    LargeRotations(Adjustment adjustment) {
        Stack stack = adjustment.stack();
        Variances variances = Variances.of(adjustment);

        parameters = adjustment.frames(variances.ofRowsMm2()).fit(stack.offsetsLess(variances.motionsMm()));
        size = adjustment.frameParameters();
        centre = FramePartials.centre(stack);
        partials = FramePartials.of(stack, FramePartials.RIGID);
    }

    static boolean mayBeIn(Stack stack) {
        for (Track track : stack.tracks()) {
            for (double[] offsetsMm : track.offsetsMm()) {
                for (double mm : offsetsMm) {
                    if (Math.abs(mm) > HARMLESS_MM) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** @param track any positions of that station of the stack */
    Track straightened(int station, Track track) {
        Position[] axes = track.place().localAxes();
        Position arm = track.place().minus(centre);
        double[][] offsetsMm = new double[LocalAxis.COUNT][track.size()];
        for (int i = 0; i < track.size(); i++) {
            int start = track.sessions()[i] * size;
            double[] frame = Arrays.copyOfRange(parameters, start, start + FramePartials.RIGID);
            Position point = arm;
            for (int axis = 0; axis < axes.length; axis++) {
                point = point.plus(axes[axis].times(track.offsetsMm()[axis][i] / 1000));
            }
            Position offset = undone(point, frame).minus(arm);
            for (LocalAxis axis : LocalAxis.values()) {
                offsetsMm[axis.ordinal()][i] = 1000 * offset.dot(axes[axis.ordinal()])
                        + SemidefiniteSolver.dot(partials[Stack.row(station, axis)], frame);
            }
        }
        return new Track(
                track.station(), track.place(), track.sessions(), track.epochsMjd(), offsetsMm, track.weights());
    }

    /**
     * Takes a frame's translation and rotation off a point.
     *
     * @param point from the centre about which frames rotate
     */
    static Position undone(Position point, double[] frame) {
        return turned(
                point.minus(new Position(frame[0], frame[1], frame[2]).times(1e-3)),
                new Position(frame[3], frame[4], frame[5]).times(-RADIANS_PER_PPB));
    }

    /** Cayley's form, which is a true rotation for an angle of any size, and near the one asked for if that is small. */
    private static Position turned(Position point, Position angle) {
        Position sideways = Vectors.cross(angle, point);
        return point.plus(
                sideways.plus(Vectors.cross(angle, sideways).times(0.5)).times(1 / (1 + angle.dot(angle) / 4)));
    }
}
