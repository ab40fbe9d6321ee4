package org.blr.findings;

import java.util.Locale;

/**
 * A direction at a station, in the order of {@link org.blr.base.Position#localAxes}.
 *
 * @since 1.2
 */
public enum LocalAxis {
    /** Along the parallel. */
    EAST,
    /** Along the meridian. */
    NORTH,
    /** Along the normal to the ellipsoid. */
    UP;

    /** How many directions there are. */
    public static final int COUNT = 3;

    /** {@return its name in a sentence} */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** {@return its name in a heading} */
    public String title() {
        return name().charAt(0) + label().substring(1);
    }

    /** {@return its letter in a key, such as {@code sigma_e_mm}} */
    public String letter() {
        return label().substring(0, 1);
    }
}
