package org.blr.fit;

import java.util.Objects;

/**
 * A named result.
 *
 * @param name such as {@code sigma_h}
 * @param unit such as {@code mm}; empty for a pure number
 * @param value in that unit
 * @since 1.0
 */
public record Value(String name, String unit, double value) {
    /**
     * Checks the components, which are those of the record.
     *
     * @throws NullPointerException if the name or unit is null
     */
    public Value {
        Objects.requireNonNull(name, "name");
        Objects.requireNonNull(unit, "unit");
    }

    /**
     * Joins the name and the unit.
     *
     * @return the name in JSON and CSV, such as {@code sigma_h_mm} or {@code rate_mm_per_yr}
     */
    public String key() {
        return unit.isEmpty()
                ? name
                : name + "_"
                        + unit.replaceFirst("^1/", "per_").replace("/", "_per_").replace(" ", "");
    }
}
