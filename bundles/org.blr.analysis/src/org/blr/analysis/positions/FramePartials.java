package org.blr.analysis.positions;

import java.util.Arrays;
import org.blr.base.Position;
import org.blr.findings.LocalAxis;
import org.blr.numerics.Vectors;

/** How far each row of a stack moves under a frame's three translations, three rotations and change of scale. */
final class FramePartials {
    static final int RIGID = 6;
    static final int WITH_SCALE = 7;
    static final int SCALE = 6;
    /** With this lever, a unit of rotation or scale is 1 ppb. */
    private static final double LEVER_M = 1e6;

    private FramePartials() {}

    /** @param parameters how many of the seven are wanted */
    static double[][] of(Stack stack, int parameters) {
        Position centre = centre(stack);
        double[][] partials = new double[stack.rows()][];
        for (int row = 0; row < partials.length; row++) {
            Position place = stack.trackOf(row).place();
            Position axis = place.localAxes()[row % LocalAxis.COUNT];
            Position arm = place.minus(centre).times(1 / LEVER_M);
            Position turn = Vectors.cross(arm, axis);
            double[] all = {axis.xM(), axis.yM(), axis.zM(), turn.xM(), turn.yM(), turn.zM(), arm.dot(axis)};
            partials[row] = Arrays.copyOf(all, parameters);
        }
        return partials;
    }

    /** What frames rotate about. About the Earth's centre, the rotations of a small network could hardly be told from its translations. */
    static Position centre(Stack stack) {
        Position centre = new Position(0, 0, 0);
        for (Track track : stack.tracks()) {
            centre = centre.plus(track.place().times(1.0 / stack.tracks().size()));
        }
        return centre;
    }
}
