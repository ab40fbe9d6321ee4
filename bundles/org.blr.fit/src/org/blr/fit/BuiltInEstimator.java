package org.blr.fit;

import java.util.Locale;

/** The engine has these two with exact derivatives, and the memo's with other weights too. */
enum BuiltInEstimator implements Estimator {
    MEMO("Weighted least squares on the repeatabilities, as in Niell's memorandum") {
        @Override
        public double residual(double observedMm, double expectedMm, double degreesOfFreedom) {
            return 1 - expectedMm / observedMm;
        }
    },
    LIKELIHOOD("Maximum likelihood, with each squared repeatability taken as chi-squared") {
        @Override
        public double residual(double observedMm, double expectedMm, double degreesOfFreedom) {
            double excess = (observedMm - expectedMm) * (observedMm + expectedMm) / (expectedMm * expectedMm);
            return Math.copySign(Math.sqrt(degreesOfFreedom * (excess - Math.log1p(excess))), excess);
        }
    };

    private final String description;

    BuiltInEstimator(String description) {
        this.description = description;
    }

    @Override
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String description() {
        return description;
    }
}
