package org.blr.report.chart;

/** Colours that blend into each other at even steps. */
final class Ramp {
    private final int[] stops;

    Ramp(int... stops) {
        this.stops = stops;
    }

    /** A share beyond 0 or 1 gets the colour of that end. */
    int rgb(double share) {
        double place = Math.clamp(share, 0, 1) * (stops.length - 1);
        int before = Math.min((int) place, stops.length - 2);
        int rgb = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int from = stops[before] >> shift & 0xFF;
            int to = stops[before + 1] >> shift & 0xFF;
            rgb |= (int) Math.round(from + (place - before) * (to - from)) << shift;
        }
        return rgb;
    }
}
