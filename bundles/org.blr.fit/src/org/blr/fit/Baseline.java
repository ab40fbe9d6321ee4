package org.blr.fit;

/**
 * What a model knows of a baseline.
 *
 * @param lengthKm the straight distance between its stations, in km
 * @param station1 an index into the network's stations, or -1 if the input names none
 * @param station2 likewise
 * @since 1.0
 */
public record Baseline(double lengthKm, int station1, int station2) {
    /** The r of {@link #verticalShare}: the Earth's mean radius, in km. */
    public static final double EARTH_RADIUS_KM = 6371.0;

    /**
     * Gives the share of a station's vertical variance that reaches the length. The rest is horizontal.
     *
     * @return q = (L/2r)², from 0 to 1
     */
    public double verticalShare() {
        double sine = lengthKm / (2 * EARTH_RADIUS_KM);
        return Math.min(1, sine * sine);
    }
}
