package org.blr.fit;

/**
 * What a model knows of a baseline.
 *
 * @param station1 an index into {@link Network#stations}, or -1 if the input names no stations
 * @param station2 likewise
 */
public record Baseline(double lengthKm, int station1, int station2) {
    public static final double EARTH_RADIUS_KM = 6371.0;

    /** q = (L/2r)²: the share of a station's vertical variance that reaches the length. The rest is horizontal. */
    public double verticalShare() {
        double sine = lengthKm / (2 * EARTH_RADIUS_KM);
        return Math.min(1, sine * sine);
    }
}
