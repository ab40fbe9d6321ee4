package org.blr.report.draw;

import org.blr.base.Interval;
import org.blr.report.chart.Axis;

/** Between the values of an axis and places, which are spaced evenly along it. */
public enum Spacing {
    LINEAR,
    LOGARITHMIC;

    public static Spacing of(Axis axis) {
        return axis.scale() == Axis.Scale.LOGARITHMIC ? LOGARITHMIC : LINEAR;
    }

    boolean holds(double value) {
        return this == LINEAR || value > 0;
    }

    public double place(double value) {
        return this == LINEAR ? value : Math.log10(value);
    }

    public double value(double place) {
        return this == LINEAR ? place : Math.pow(10, Math.clamp(place, -300, 300));
    }

    public Interval places(Interval values) {
        return this == LINEAR ? values : new Interval(place(values.low()), place(values.high()));
    }

    public Interval values(Interval places) {
        return this == LINEAR ? places : new Interval(value(places.low()), value(places.high()));
    }
}
