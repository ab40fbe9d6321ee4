package org.blr.base;

/**
 * A geocentric position or displacement.
 *
 * @param xM towards the meridian of Greenwich in the plane of the equator, in metres
 * @param yM towards 90° east, in metres
 * @param zM towards the north pole, in metres
 * @since 1.1
 */
public record Position(double xM, double yM, double zM) {
    private static final double SEMI_MAJOR_AXIS_M = 6378137;
    private static final double ECCENTRICITY_SQUARED = 0.00669438002290;

    /**
     * {@return the point on the GRS80 ellipsoid}
     *
     * @param longitudeRad east, in radians
     * @param latitudeRad geodetic, in radians
     */
    public static Position geodetic(double longitudeRad, double latitudeRad) {
        double sine = Math.sin(latitudeRad);
        double normalM = SEMI_MAJOR_AXIS_M / Math.sqrt(1 - ECCENTRICITY_SQUARED * sine * sine);
        double fromAxisM = normalM * Math.cos(latitudeRad);
        return new Position(
                fromAxisM * Math.cos(longitudeRad),
                fromAxisM * Math.sin(longitudeRad),
                normalM * (1 - ECCENTRICITY_SQUARED) * sine);
    }

    /**
     * {@return the sum}
     *
     * @param other a displacement
     */
    public Position plus(Position other) {
        return new Position(xM + other.xM, yM + other.yM, zM + other.zM);
    }

    /**
     * {@return the displacement from the other position to this one}
     *
     * @param other where it starts
     */
    public Position minus(Position other) {
        return new Position(xM - other.xM, yM - other.yM, zM - other.zM);
    }

    /**
     * {@return this vector, scaled}
     *
     * @param factor multiplies each coordinate
     */
    public Position times(double factor) {
        return new Position(xM * factor, yM * factor, zM * factor);
    }

    /**
     * {@return the scalar product, in m²}
     *
     * @param other the second vector
     */
    public double dot(Position other) {
        return xM * other.xM + yM * other.yM + zM * other.zM;
    }

    /** {@return the length of this vector, in metres} */
    public double normM() {
        return Math.sqrt(dot(this));
    }

    /** {@return the vector of length one in this direction} */
    public Position unit() {
        return times(1 / normM());
    }

    /** {@return a new array of X, Y and Z, in metres} */
    public double[] toArray() {
        return new double[] {xM, yM, zM};
    }

    /** {@return whether it lies between 6,300 and 6,450 km from the Earth's centre, as a station must} */
    public boolean isNearSurface() {
        return normM() > 6.3e6 && normM() < 6.45e6;
    }

    /** {@return the unit vectors east, north and up at this place} */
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
