package org.blr.report.draw;

import java.util.stream.DoubleStream;
import org.blr.base.Position;
import org.blr.report.chart.Dot;

/** The shortest way over a sphere. */
public final class GreatCircle {
    /** A longer way may cross its chord in the middle, and so seem straight. */
    private static final double LONGEST_STEP_DEG = 20;

    /** Over a pole the longitude jumps, however short the step. */
    private static final int MOST_HALVINGS = 10;

    private GreatCircle() {}

    /**
     * Longitudes and latitudes in turn, in degrees. The longitudes run on across the date line.
     *
     * @param toleranceDeg how far the straight steps may stray from the arc
     */
    public static double[] between(Dot from, Dot to, double toleranceDeg) {
        DoubleStream.Builder line = DoubleStream.builder().add(from.x()).add(from.y());
        extend(line, from, to, toleranceDeg, MOST_HALVINGS);
        return line.build().toArray();
    }

    /** Returns the end, in the turn at which the line arrives. */
    private static Dot extend(DoubleStream.Builder line, Dot from, Dot to, double toleranceDeg, int halvings) {
        Dot end = Dot.at(MapFrame.near(to.x(), from.x()), to.y());
        Dot middle = middle(from, end);
        double strayDeg = Polylines.distance(
                new double[] {from.x(), from.y(), end.x(), end.y()}, MapFrame.near(middle.x(), from.x()), middle.y());
        boolean straight =
                strayDeg <= toleranceDeg && Math.hypot(end.x() - from.x(), end.y() - from.y()) <= LONGEST_STEP_DEG;
        if (straight || halvings == 0) {
            line.add(end.x()).add(end.y());
            return end;
        }
        return extend(line, extend(line, from, middle, toleranceDeg, halvings - 1), end, toleranceDeg, halvings - 1);
    }

    private static Dot middle(Dot from, Dot to) {
        Position sum = direction(from).plus(direction(to));
        boolean antipodes = sum.normM() < 1e-9;
        return antipodes
                ? Dot.at(from.x() + 90, 0)
                : Dot.at(
                        Math.toDegrees(Math.atan2(sum.yM(), sum.xM())),
                        Math.toDegrees(Math.atan2(sum.zM(), Math.hypot(sum.xM(), sum.yM()))));
    }

    private static Position direction(Dot place) {
        double longitude = Math.toRadians(place.x());
        double latitude = Math.toRadians(place.y());
        return new Position(
                Math.cos(latitude) * Math.cos(longitude), Math.cos(latitude) * Math.sin(longitude), Math.sin(latitude));
    }
}
