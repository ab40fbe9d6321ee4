package org.blr.report.draw;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.blr.base.Interval;
import org.blr.report.chart.Axis;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Panel;

/**
 * The part of the world that a map shows, in degrees. The projection is equirectangular, and true to shape at the middle
 * latitude.
 */
record MapFrame(Interval longitudes, Interval latitudes) {
    private static final double TURN_DEG = Projection.TURN_DEG;
    private static final double MARGIN = 0.1;
    private static final double LEAST_MARGIN_DEG = 3;
    private static final double CLEAR_OF_EDGE_DEG = 12;
    private static final Interval INHABITED = new Interval(-62, 84);

    /** The world may be drawn this much taller than is true at the equator, to fill its box. */
    private static final double MOST_STRETCH = 1.25;

    /** The longitude in the turn that lies nearest to another. */
    static double near(double longitude, double other) {
        return longitude + TURN_DEG * Math.rint((other - longitude) / TURN_DEG);
    }

    /** A network that spans under half the longitudes gets its region, and any other the world. */
    static MapFrame of(Chart chart) {
        Panel panel = chart.panels().getFirst();
        if (chart.x().range().isPresent() && panel.y().range().isPresent()) {
            return new MapFrame(chart.x().range().get(), panel.y().range().get());
        }
        List<Dot> dots = Ranges.counted(chart, panel.series());
        double[] east = Ranges.withEnds(dots)
                .mapToDouble(dot -> near(dot.x(), 0))
                .distinct()
                .sorted()
                .toArray();
        if (east.length == 0) {
            return new MapFrame(world(east), INHABITED);
        }
        Interval region = withoutWidestGap(east);
        Interval latitudes = padded(latitudes(dots));
        return Ranges.span(region) < TURN_DEG / 2
                ? new MapFrame(padded(region), latitudes)
                : new MapFrame(world(east), latitudes.including(INHABITED.low()).including(INHABITED.high()));
    }

    private static Interval withoutWidestGap(double[] east) {
        Interval narrowest = new Interval(east[0], east[east.length - 1]);
        for (int i = 1; i < east.length; i++) {
            Interval acrossDateLine = new Interval(east[i], east[i - 1] + TURN_DEG);
            if (Ranges.span(acrossDateLine) < Ranges.span(narrowest)) {
                narrowest = acrossDateLine;
            }
        }
        return narrowest;
    }

    /** Cut as near to the date line as leaves every station clear of the edge. */
    private static Interval world(double[] east) {
        double cut = IntStream.rangeClosed(180, 230)
                .filter(edge ->
                        Arrays.stream(east).allMatch(one -> Math.abs(near(one, edge) - edge) >= CLEAR_OF_EDGE_DEG))
                .findFirst()
                .orElse(180);
        return new Interval(cut - TURN_DEG, cut);
    }

    /** Arcs bulge towards the poles. */
    private static Interval latitudes(List<Dot> dots) {
        Interval all = new Interval(dots.getFirst().y(), dots.getFirst().y());
        for (Dot dot : dots) {
            double[] line = GreatCircle.between(dot, dot.end().orElse(dot), LEAST_MARGIN_DEG);
            for (int i = 1; i < line.length; i += 2) {
                all = all.including(line[i]);
            }
        }
        return all;
    }

    private static Interval padded(Interval range) {
        double margin = Math.max(LEAST_MARGIN_DEG, MARGIN * Ranges.span(range));
        return new Interval(range.low() - margin, range.high() + margin);
    }

    private double spanX() {
        return Math.min(TURN_DEG, Ranges.span(longitudes));
    }

    private double spanY() {
        return Math.min(TURN_DEG / 2, Ranges.span(latitudes));
    }

    /** How much longer a degree of latitude is drawn than one of longitude. */
    private double stretch() {
        return spanX() == TURN_DEG ? 1 : 1 / Math.cos(Math.toRadians(Math.min(75, Math.abs(Ranges.middle(latitudes)))));
    }

    /** The height over the width at which the frame fills a box. */
    double shape() {
        return stretch() * spanY() / spanX();
    }

    /** Shows more than this frame to fill the room, and leaves room unused only where the world ends. */
    Projection fittedInto(Box room, Axis axisX, Axis axisY) {
        double stretch = spanX() == TURN_DEG
                ? Math.clamp(room.height() / spanY() / (room.width() / TURN_DEG), 1, MOST_STRETCH)
                : stretch();
        double pixelsPerDegree = Math.min(room.width() / spanX(), room.height() / (stretch * spanY()));
        double wide = Math.min(TURN_DEG, room.width() / pixelsPerDegree);
        double tall = Math.min(TURN_DEG / 2, room.height() / (stretch * pixelsPerDegree));
        double width = Math.max(1, Math.rint(wide * pixelsPerDegree));
        double height = Math.max(1, Math.rint(tall * stretch * pixelsPerDegree));
        double west = Ranges.middle(longitudes) - wide / 2;
        double south = Math.clamp(Ranges.middle(latitudes) - tall / 2, -90, 90 - tall);
        return new Projection(
                new Box(Math.rint(room.centreX() - width / 2), room.top(), width, height),
                axisX,
                new Interval(west, west + wide),
                axisY,
                new Interval(south, south + tall));
    }
}
