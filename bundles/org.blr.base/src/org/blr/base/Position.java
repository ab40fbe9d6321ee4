package org.blr.base;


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
