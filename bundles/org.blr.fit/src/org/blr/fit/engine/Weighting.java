package org.blr.fit.engine;

/** The weight of a baseline in the memo's estimator. */
public enum Weighting {
    INVERSE_SQUARE,
    UNIFORM,
    OBSERVED;

    double weight(double observedMm) {
        return switch (this) {
            case INVERSE_SQUARE -> 1 / (observedMm * observedMm);
            case UNIFORM -> 1;
            case OBSERVED -> observedMm;
        };
    }
}
