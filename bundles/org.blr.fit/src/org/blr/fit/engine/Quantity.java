package org.blr.fit.engine;

import java.util.Locale;

/** What a model is fitted to. */
public enum Quantity {
    /** The formal errors. */
    FORMAL,
    /** The scatter achieved. */
    WRMS,
    /** The scatter that the formal errors do not explain. */
    UNMODELLED;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
