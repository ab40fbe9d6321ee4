package org.blr.analysis.series;

/** A fitted value and its standard error, both NaN if the data does not determine it. */
public record Measured(double value, double sigma) {
    public static final Measured NONE = new Measured(Double.NaN, Double.NaN);
}
