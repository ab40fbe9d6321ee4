package org.blr.fit;

import java.util.Locale;

/**
 * What a model is fitted to.
 *
 * @since 1.1
 */
public enum Quantity {
    /** The formal errors. */
    FORMAL,
    /** The scatter achieved. */
    WRMS,
    /** The scatter that the formal errors do not explain. */
    UNMODELLED;

    /**
     * Names the quantity.
     *
     * @return its name in JSON and CSV
     */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
