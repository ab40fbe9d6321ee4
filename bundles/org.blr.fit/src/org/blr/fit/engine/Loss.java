package org.blr.fit.engine;

import org.blr.fit.Estimator;
import org.blr.fit.Quantity;
import org.blr.fit.result.Observations;

/** The cost of one baseline, as a function of the variance that the model predicts for it. */
abstract class Loss {
    /** Keeps slopes finite where the model predicts no scatter at all. */
    private static final double LEAST_SHARE_OF_OBSERVED = 1e-12;

    final Observations data;
    final Quantity quantity;
    final int[] rows;

    Loss(Observations data, Quantity quantity) {
        this.data = data;
        this.quantity = quantity;
        rows = data.usableRows(quantity);
    }

    /** The loss of any estimator but the memo's, which has weights of its own. */
    static Loss of(Estimator estimator, Observations data, Quantity quantity) {
        return estimator == Estimator.LIKELIHOOD
                ? new LikelihoodLoss(data, quantity)
                : new ResidualLoss(data, quantity, estimator);
    }

    abstract double cost(int row, double varianceMm2);

    abstract double slope(int row, double varianceMm2);

    /** The Gauss-Newton approximation of the second derivative, which is never negative. */
    abstract double curvature(int row, double varianceMm2);

    final double observedMm(int row) {
        return data.observedMm(quantity, row);
    }

    final double totalMm2(int row, double varianceMm2) {
        double observed = observedMm(row);
        return Math.max(data.floorMm2(quantity, row) + varianceMm2, LEAST_SHARE_OF_OBSERVED * observed * observed);
    }
}
