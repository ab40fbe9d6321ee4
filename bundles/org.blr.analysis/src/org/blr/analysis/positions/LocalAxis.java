package org.blr.analysis.positions;

import java.util.Locale;

/** A direction at a station, in the order of {@link Position#localAxes}. */
public enum LocalAxis {
    EAST,
    NORTH,
    UP;

    public static final int COUNT = 3;

    /** In a sentence. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** In a heading. */
    public String title() {
        return name().charAt(0) + label().substring(1);
    }

    /** In a key, such as sigma_e_mm. */
    public String letter() {
        return label().substring(0, 1);
    }
}
