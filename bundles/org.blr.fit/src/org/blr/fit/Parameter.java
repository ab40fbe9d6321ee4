package org.blr.fit;

import java.util.Objects;

/**
 * An unknown of an error model. Results call it by its name and unit, as in {@code sigma_h_mm}.
 *
 * @param name such as {@code sigma_h}
 * @param unit such as {@code mm}; empty for a pure number
 * @param start where the fit begins, in that unit
 * @param lower the least value allowed, which may be infinite
 * @param upper the greatest value allowed, which may be infinite
 * @param squared whether the variance depends on the square alone, which lets the fit leave zero again
 * @since 1.0
 */
public record Parameter(String name, String unit, double start, double lower, double upper, boolean squared) {
    /**
     * Checks the components, which are those of the record.
     *
     * @throws IllegalArgumentException if the start is not within the bounds, or a squared parameter may be negative
     */
    public Parameter {
        Objects.requireNonNull(name, "name");
        Objects.requireNonNull(unit, "unit");
        if (!(lower <= start && start <= upper && lower < upper && Double.isFinite(start)) || squared && lower < 0) {
            throw new IllegalArgumentException("the start value and bounds of " + name + " do not fit together");
        }
    }

    /**
     * Declares a standard deviation: not negative, and squared wherever the variance uses it.
     *
     * @param name such as {@code a}
     * @param unit such as {@code mm}; empty for a pure number
     * @param start where the fit begins, in that unit
     * @return the parameter
     * @throws IllegalArgumentException unless the start is finite and not negative
     */
    public static Parameter sigma(String name, String unit, double start) {
        return new Parameter(name, unit, start, 0, Double.POSITIVE_INFINITY, true);
    }

    /**
     * Declares a parameter that cannot be negative.
     *
     * @param name such as {@code a}
     * @param unit such as {@code mm}; empty for a pure number
     * @param start where the fit begins, in that unit
     * @return the parameter
     * @throws IllegalArgumentException unless the start is finite and not negative
     */
    public static Parameter nonNegative(String name, String unit, double start) {
        return new Parameter(name, unit, start, 0, Double.POSITIVE_INFINITY, false);
    }

    /**
     * Declares a parameter with no bounds.
     *
     * @param name such as {@code a}
     * @param unit such as {@code mm}; empty for a pure number
     * @param start where the fit begins, in that unit
     * @return the parameter
     * @throws IllegalArgumentException unless the start is finite
     */
    public static Parameter free(String name, String unit, double start) {
        return new Parameter(name, unit, start, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false);
    }

    /**
     * Sets the bounds.
     *
     * @param newLower the least value allowed, in the parameter's unit
     * @param newUpper the greatest
     * @return a copy with these bounds
     * @throws IllegalArgumentException if the start is not within them
     */
    public Parameter within(double newLower, double newUpper) {
        return new Parameter(name, unit, start, newLower, newUpper, squared);
    }
}
