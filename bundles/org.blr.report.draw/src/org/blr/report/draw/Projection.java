package org.blr.report.draw;

import java.util.ArrayList;
import java.util.List;
import org.blr.base.Interval;
import org.blr.report.chart.Axis;

/** Between the values of a panel's axes and the pixels of its box. A value that its axis cannot hold lies just outside. */
public record Projection(Box box, Axis axisX, Interval x, Axis axisY, Interval y) {
    static final double TURN_DEG = 360;

    /** Lines are cut this far outside the box, where no stroke shows. */
    private static final double UNSEEN_PX = 10;

    public double pixelX(double value) {
        if (!spacingX().holds(value)) {
            return box.left() - UNSEEN_PX / 2;
        }
        Interval places = placesX();
        return box.left() + box.width() * (spacingX().place(value) - places.low()) / Ranges.span(places);
    }

    public double pixelY(double value) {
        if (!spacingY().holds(value)) {
            return box.bottom() + UNSEEN_PX / 2;
        }
        Interval places = placesY();
        double share = (spacingY().place(value) - places.low()) / Ranges.span(places);
        return box.top() + box.height() * (runsDown() ? share : 1 - share);
    }

    public double valueX(double pixel) {
        return spacingX().value(placeX(pixel));
    }

    public double valueY(double pixel) {
        return spacingY().value(placeY(pixel));
    }

    public double placeX(double pixel) {
        return placesX().low() + Ranges.span(placesX()) * (pixel - box.left()) / box.width();
    }

    public double placeY(double pixel) {
        double share = (pixel - box.top()) / box.height();
        return placesY().low() + Ranges.span(placesY()) * (runsDown() ? share : 1 - share);
    }

    public Spacing spacingX() {
        return Spacing.of(axisX);
    }

    public Spacing spacingY() {
        return Spacing.of(axisY);
    }

    public Interval placesX() {
        return spacingX().places(x);
    }

    public Interval placesY() {
        return spacingY().places(y);
    }

    /** On a map, the longitude in the turn that is shown. Elsewhere the value itself. */
    public double nearestX(double value) {
        return isMap() ? MapFrame.near(value, Ranges.middle(x)) : value;
    }

    public boolean isMap() {
        return axisX.scale() == Axis.Scale.LONGITUDE;
    }

    /** Names are read from the top. */
    public boolean runsDown() {
        return axisY.scale() == Axis.Scale.CATEGORIES;
    }

    /** A line of values in pixels, as far as it shows. On a map there is a copy for each turn of the Earth in which it shows. */
    List<double[]> pixels(double[] values) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < values.length; i += 2) {
            least = Math.min(least, values[i]);
            most = Math.max(most, values[i]);
        }
        long firstTurn = isMap() ? (long) Math.ceil((x.low() - most) / TURN_DEG) : 0;
        long lastTurn = isMap() ? (long) Math.floor((x.high() - least) / TURN_DEG) : 0;
        List<double[]> copies = new ArrayList<>();
        for (long turn = firstTurn; turn <= lastTurn; turn++) {
            double[] copy = new double[values.length];
            for (int i = 0; i < values.length; i += 2) {
                copy[i] = pixelX(values[i] + turn * TURN_DEG);
                copy[i + 1] = pixelY(values[i + 1]);
            }
            double[] seen = Polylines.clipped(box.grown(UNSEEN_PX), copy);
            if (seen.length > 2) {
                copies.add(seen);
            }
        }
        return copies;
    }
}
