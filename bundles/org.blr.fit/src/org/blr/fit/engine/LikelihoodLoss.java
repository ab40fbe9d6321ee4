package org.blr.fit.engine;

import org.blr.fit.Quantity;
import org.blr.fit.result.Observations;

/** The chi-squared deviance. A Gauss-Newton step on it is least squares on WRMS² with weights dof/V². */
final class LikelihoodLoss extends Loss {
    LikelihoodLoss(Observations data, Quantity quantity) {
        super(data, quantity);
    }

    @Override
    double cost(int row, double totalMm2) {
        double ratio = ratio(row, totalMm2);
        return data.degreesOfFreedom()[row] * (ratio - 1 - Math.log(ratio));
    }

    @Override
    double slope(int row, double totalMm2) {
        return data.degreesOfFreedom()[row] * (1 - ratio(row, totalMm2)) / totalMm2;
    }

    @Override
    double curvature(int row, double totalMm2) {
        return data.degreesOfFreedom()[row] / (totalMm2 * totalMm2);
    }

    private double ratio(int row, double totalMm2) {
        return observedMm(row) * observedMm(row) / totalMm2;
    }
}
