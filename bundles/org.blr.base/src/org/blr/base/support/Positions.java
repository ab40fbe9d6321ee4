package org.blr.base.support;

import org.blr.base.Position;

/** What only the product's own readers need of a position. */
public final class Positions {
    private static final double EARTH_RADIUS_M = 6378137;

    private Positions() {}

    /** How one coordinate changes under the three translations and the three rotations of a frame, each of about a metre. */
    public static double[] rigidMotions(Position position, int axis) {
        double[] place = position.times(1 / EARTH_RADIUS_M).toArray();
        double[] changes = new double[6];
        changes[axis] = 1;
        changes[3 + (axis + 1) % 3] = place[(axis + 2) % 3];
        changes[3 + (axis + 2) % 3] = -place[(axis + 1) % 3];
        return changes;
    }

    /** The message for a position that is not near the surface. */
    public static String unitMistake(Position position, String station) {
        return "the position is far from the Earth's surface, so its unit must be wrong: " + station + " is "
                + Text.fixed(position.normM() / 1000, 0) + " km from the centre";
    }
}
