package org.blr.fit.engine;

import java.util.Locale;

/** How a model is fitted. */
public enum Estimator {
    /** Weighted least squares on the repeatabilities, as in Niell's memorandum. */
    MEMO,
    /** Maximum likelihood, with each squared repeatability taken as chi-squared. */
    LIKELIHOOD;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
