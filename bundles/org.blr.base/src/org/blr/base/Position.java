package org.blr.base;

import org.blr.base.support.Text;

/** A geocentric position or displacement, in metres. */
public record Position(double xM, double yM, double zM) {
    private static final double SEMI_MAJOR_AXIS_M = 6378137;
    private static final double ECCENTRICITY_SQUARED = 0.00669438002290;

    /** On the GRS80 ellipsoid. */
    public static Position geodetic(double longitudeRad, double latitudeRad) {
        double sine = Math.sin(latitudeRad);
        double normalM = SEMI_MAJOR_AXIS_M / Math.sqrt(1 - ECCENTRICITY_SQUARED * sine * sine);
        double fromAxisM = normalM * Math.cos(latitudeRad);
        return new Position(
                fromAxisM * Math.cos(longitudeRad),
                fromAxisM * Math.sin(longitudeRad),
                normalM * (1 - ECCENTRICITY_SQUARED) * sine);
    }

    public Position plus(Position other) {
        return new Position(xM + other.xM, yM + other.yM, zM + other.zM);
    }

    public Position minus(Position other) {
        return new Position(xM - other.xM, yM - other.yM, zM - other.zM);
    }

    public Position times(double factor) {
        return new Position(xM * factor, yM * factor, zM * factor);
    }

    public double dot(Position other) {
        return xM * other.xM + yM * other.yM + zM * other.zM;
    }

    public double normM() {
        return Math.sqrt(dot(this));
    }

    public Position unit() {
        return times(1 / normM());
    }

    public double[] toArray() {
        return new double[] {xM, yM, zM};
    }

    public boolean isNearSurface() {
        return normM() > 6.3e6 && normM() < 6.45e6;
    }

    /** How one coordinate changes under the three shifts and the three turns of a frame, each of about a metre. */
    public double[] rigidMotions(int axis) {
        double[] place = times(1 / SEMI_MAJOR_AXIS_M).toArray();
        double[] changes = new double[6];
        changes[axis] = 1;
        changes[3 + (axis + 1) % 3] = place[(axis + 2) % 3];
        changes[3 + (axis + 2) % 3] = -place[(axis + 1) % 3];
        return changes;
    }

    /** The message for a position that is not near the surface. */
    public String unitMistake(String station) {
        return "the position is far from the Earth's surface, so its unit must be wrong: " + station + " is "
                + Text.fixed(normM() / 1000, 0) + " km from the centre";
    }

    /** The unit vectors east, north and up at this place. */
    public Position[] localAxes() {
        double longitude = Math.atan2(yM, xM);
        double latitude = Math.atan2(zM, (1 - ECCENTRICITY_SQUARED) * Math.hypot(xM, yM));
        double sinLon = Math.sin(longitude);
        double cosLon = Math.cos(longitude);
        double sinLat = Math.sin(latitude);
        double cosLat = Math.cos(latitude);
        return new Position[] {
            new Position(-sinLon, cosLon, 0),
            new Position(-sinLat * cosLon, -sinLat * sinLon, cosLat),
            new Position(cosLat * cosLon, cosLat * sinLon, sinLat)
        };
    }
}
