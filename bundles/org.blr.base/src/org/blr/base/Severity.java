package org.blr.base;

import java.util.Locale;

/**
 * How much a {@link Problem} matters.
 *
 * @since 1.1
 */
public enum Severity {
    /** Something was lost, or a result is in doubt. */
    WARNING,
    /** Nothing was lost. */
    NOTE;

    /** {@return the word that messages start with} */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
