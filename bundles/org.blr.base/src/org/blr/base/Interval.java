package org.blr.base;

/**
 * A range of values. In results it is a 95 % confidence interval, in the unit of the value that it belongs to.
 *
 * @param low its lower end
 * @param high its upper end
 * @since 1.1
 */
public record Interval(double low, double high) {
    /** Stands where there is no interval. Both its ends are NaN. */
    public static final Interval NONE = new Interval(Double.NaN, Double.NaN);

    /** {@return whether both ends are finite} */
    public boolean isKnown() {
        return Double.isFinite(low) && Double.isFinite(high);
    }

    /**
     * {@return whether the value lies within it, the ends included}
     *
     * @param value in the interval's unit
     */
    public boolean holds(double value) {
        return low <= value && value <= high;
    }

    /**
     * {@return the smallest interval that holds this one and the value}
     *
     * @param value in the interval's unit; one that is not finite changes nothing
     */
    public Interval including(double value) {
        return Double.isFinite(value) ? new Interval(Math.min(low, value), Math.max(high, value)) : this;
    }
}
