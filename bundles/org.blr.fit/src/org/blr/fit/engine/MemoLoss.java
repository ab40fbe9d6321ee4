package org.blr.fit.engine;

import org.blr.fit.Quantity;
import org.blr.fit.result.Observations;

/** W·(observed − model)², with an optional penalty on a model above the observed value. */
final class MemoLoss extends Loss {
    private final Weighting weighting;
    private final double penalty;
    private final double[] marginsMm;

    MemoLoss(Observations data, Quantity quantity, Weighting weighting) {
        this(data, quantity, weighting, 0, new double[0]);
    }

    /** The augmented Lagrangian of the envelope: the penalty starts a margin below each observed value. */
    MemoLoss(Observations data, Quantity quantity, Weighting weighting, double penalty, double[] marginsMm) {
        super(data, quantity);
        this.weighting = weighting;
        this.penalty = penalty;
        this.marginsMm = marginsMm;
    }

    @Override
    double cost(int row, double totalMm2) {
        double excess = Math.sqrt(totalMm2) - observedMm(row);
        double over = over(row, excess);
        return weight(row) * (excess * excess + penalty * over * over);
    }

    @Override
    double slope(int row, double totalMm2) {
        double modelMm = Math.sqrt(totalMm2);
        double excess = modelMm - observedMm(row);
        return weight(row) * (excess + penalty * over(row, excess)) / modelMm;
    }

    @Override
    double curvature(int row, double totalMm2) {
        boolean penalised = over(row, Math.sqrt(totalMm2) - observedMm(row)) > 0;
        return weight(row) * (penalised ? 1 + penalty : 1) / (2 * totalMm2);
    }

    /** How far the model reaches into the penalty. */
    private double over(int row, double excessMm) {
        return penalty > 0 ? Math.max(0, excessMm + marginsMm[row]) : 0;
    }

    private double weight(int row) {
        return weighting.weight(observedMm(row));
    }
}
