package org.blr.fit;

import java.util.Objects;

/**
 * An unknown of an error model. Results call it by its name and unit, as in {@code sigma_h_mm}.
 *
 * @param unit empty for a pure number
 * @param squared whether the variance depends on the square alone, which lets the fit leave zero again
 */
public record Parameter(String name, String unit, double start, double lower, double upper, boolean squared) {
    public Parameter {
        Objects.requireNonNull(name, "name");
        Objects.requireNonNull(unit, "unit");
        if (!(lower <= start && start <= upper && lower < upper && Double.isFinite(start)) || squared && lower < 0) {
            throw new IllegalArgumentException("the start value and bounds of " + name + " do not fit together");
        }
    }

    /** A standard deviation: not negative, and squared wherever the variance uses it. */
    public static Parameter sigma(String name, String unit, double start) {
        return new Parameter(name, unit, start, 0, Double.POSITIVE_INFINITY, true);
    }

    public static Parameter nonNegative(String name, String unit, double start) {
        return new Parameter(name, unit, start, 0, Double.POSITIVE_INFINITY, false);
    }

    public static Parameter free(String name, String unit, double start) {
        return new Parameter(name, unit, start, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false);
    }

    public Parameter within(double newLower, double newUpper) {
        return new Parameter(name, unit, start, newLower, newUpper, squared);
    }
}
