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
    private final double[] observedMm;

    Loss(Observations data, Quantity quantity) {
        this.data = data;
        this.quantity = quantity;
        rows = data.usableRows(quantity);
        observedMm = quantity == Quantity.FORMAL ? data.formalMm() : data.wrmsMm();
    }

    /** The loss of any estimator but the memo's, which has weights of its own. */
    static Loss of(Estimator estimator, Observations data, Quantity quantity) {
        return estimator == Estimator.LIKELIHOOD
                ? new LikelihoodLoss(data, quantity)
                : new ResidualLoss(data, quantity, estimator);
    }

    /** @param totalMm2 from {@link #totalMm2}, here and below */
    abstract double cost(int row, double totalMm2);

    abstract double slope(int row, double totalMm2);

    /** The Gauss-Newton approximation of the second derivative, which is never negative. */
    abstract double curvature(int row, double totalMm2);

    final double observedMm(int row) {
        return observedMm[row];
    }

    /** The variance that is compared with the observed value. */
    final double totalMm2(int row, double varianceMm2) {
        double totalMm2 = data.floorMm2(quantity, row) + varianceMm2;
        double leastMm2 = LEAST_SHARE_OF_OBSERVED * observedMm[row] * observedMm[row];
        return totalMm2 < leastMm2 ? leastMm2 : totalMm2;
    }
}
