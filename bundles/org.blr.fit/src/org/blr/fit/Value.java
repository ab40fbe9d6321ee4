package org.blr.fit;

import java.util.Objects;

/**
 * A named result.
 *
 * @param unit empty for a pure number
 */
public record Value(String name, String unit, double value) {
    public Value {
        Objects.requireNonNull(name, "name");
        Objects.requireNonNull(unit, "unit");
    }

    /** The name in JSON and CSV, such as {@code sigma_h_mm} or {@code rate_mm_per_yr}. */
    public String key() {
        return unit.isEmpty()
                ? name
                : name + "_"
                        + unit.replaceFirst("^1/", "per_").replace("/", "_per_").replace(" ", "");
    }
}
