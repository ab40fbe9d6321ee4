package org.blr.results.offsets;

import java.util.List;
import org.blr.base.support.Names;
import org.blr.findings.LocalAxis;
import org.blr.results.series.Measured;

/**
 * One of two telescopes at a site, less the other, in east, north and up, between two breaks of either.
 *
 * @param lessFrame whether the reference frame's difference is taken off
 * @param points in order of time
 */
public record Twins(
        String station,
        String against,
        double distanceM,
        boolean lessFrame,
        List<Component> components,
        List<Point> points) {
    public static final double FARTHEST_M = 2000;

    /**
     * @param offsetMm the weighted mean, with its error under white and flicker noise
     * @param scatterMm about that mean
     * @param independentMm the scatter that the two stations' errors would give if they shared nothing; NaN if unknown
     */
    public record Component(Measured offsetMm, double scatterMm, double independentMm) {
        /** Of the two stations' variance. Chance can make it negative. */
        public double shared() {
            return 1 - Math.pow(scatterMm / independentMm, 2);
        }
    }

    /**
     * @param mm east, north and up, each with the scatter that is usual at its formal errors
     * @param used false for a blunder
     */
    public record Point(String session, double epochMjd, List<Measured> mm, boolean used) {}

    public Component along(LocalAxis axis) {
        return components.get(axis.ordinal());
    }

    /** Without blunders. */
    public int sessions() {
        return (int) points.stream().filter(Point::used).count();
    }

    public double firstMjd() {
        return points.getFirst().epochMjd();
    }

    public double lastMjd() {
        return points.getLast().epochMjd();
    }

    public String baseline() {
        return Names.baseline(station, against);
    }
}
