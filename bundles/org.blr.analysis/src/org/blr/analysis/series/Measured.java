package org.blr.analysis.series;

/** A fitted value and its standard error. What the data does not determine is NaN. */
public record Measured(double value, double sigma) {
    public static final Measured NONE = new Measured(Double.NaN, Double.NaN);
}
