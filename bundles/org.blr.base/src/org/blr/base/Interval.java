package org.blr.base;

/** A 95 % confidence interval. */
public record Interval(double low, double high) {
    public static final Interval NONE = new Interval(Double.NaN, Double.NaN);

    public boolean isKnown() {
        return Double.isFinite(low) && Double.isFinite(high);
    }

    public boolean holds(double value) {
        return low <= value && value <= high;
    }

    /** The smallest interval that holds this one and the value. */
    public Interval including(double value) {
        return Double.isFinite(value) ? new Interval(Math.min(low, value), Math.max(high, value)) : this;
    }
}
