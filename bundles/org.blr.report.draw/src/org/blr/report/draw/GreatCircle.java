package org.blr.report.draw;

import java.util.stream.DoubleStream;
import org.blr.base.Position;
import org.blr.report.chart.Dot;

/** The shortest way over a sphere. */
public final class GreatCircle {
    private static final double STEP_DEG = 3;

    /** Near a pole a short way spans many longitudes, and is halved until it does not. */
    private static final int MOST_HALVINGS = 9;

    private GreatCircle() {}

    /** Longitudes and latitudes in turn, in degrees. The longitudes run on across the date line. */
    public static double[] between(Dot from, Dot to) {
        DoubleStream.Builder line = DoubleStream.builder().add(from.x()).add(from.y());
        extend(line, from, to, MOST_HALVINGS);
        return line.build().toArray();
    }

    /** Returns the end, in the turn at which the line arrives. */
    private static Dot extend(DoubleStream.Builder line, Dot from, Dot to, int halvings) {
        Dot end = Dot.at(MapFrame.near(to.x(), from.x()), to.y());
        if (halvings == 0 || Math.hypot(end.x() - from.x(), end.y() - from.y()) <= STEP_DEG) {
            line.add(end.x()).add(end.y());
            return end;
        }
        return extend(line, extend(line, from, middle(from, end), halvings - 1), end, halvings - 1);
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
