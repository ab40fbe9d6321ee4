package org.blr.fit.engine;

import org.blr.fit.Estimator;
import org.blr.fit.Quantity;
import org.blr.fit.result.FitException;
import org.blr.fit.result.Observations;

/** The squared residual of a contributed estimator, differentiated numerically. */
final class ResidualLoss extends Loss {
    private static final double RELATIVE_STEP = 1e-5;

    private final Estimator estimator;

    ResidualLoss(Observations data, Quantity quantity, Estimator estimator) {
        super(data, quantity);
        this.estimator = estimator;
    }

    @Override
    double cost(int row, double totalMm2) {
        double residual = residual(row, totalMm2);
        return residual * residual;
    }

    @Override
    double slope(int row, double totalMm2) {
        return 2 * residual(row, totalMm2) * derivative(row, totalMm2);
    }

    @Override
    double curvature(int row, double totalMm2) {
        double derivative = derivative(row, totalMm2);
        return 2 * derivative * derivative;
    }

    private double derivative(int row, double totalMm2) {
        double stepMm2 = RELATIVE_STEP * totalMm2;
        return (residual(row, totalMm2 + stepMm2) - residual(row, totalMm2 - stepMm2)) / (2 * stepMm2);
    }

    private double residual(int row, double totalMm2) {
        if (Double.isInfinite(totalMm2)) {
            // A wild trial step, which is no fault of the estimator.
            return totalMm2;
        }
        double residual;
        try {
            residual = estimator.residual(observedMm(row), Math.sqrt(totalMm2), data.degreesOfFreedom()[row]);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw new FitException(estimator, "threw " + e, e);
        }
        if (Double.isNaN(residual)) {
            throw new FitException(estimator, "returned NaN", null);
        }
        return residual;
    }
}
