package org.example.correlated;

import java.util.List;
import org.blr.fit.Baseline;
import org.blr.fit.ErrorModel;
import org.blr.fit.Network;
import org.blr.fit.Parameter;

/** Nearby stations see the same atmosphere, so their errors partly cancel. With distance they become independent. */
public final class CorrelatedModel implements ErrorModel {
    @Override
    public String id() {
        return "correlated";
    }

    @Override
    public String description() {
        return "R² = 2(1 − ρ·exp(−L/d))(σh²(1 − q) + σv²q): the errors of nearby stations partly cancel";
    }

    @Override
    public List<Parameter> parameters(Network network) {
        return List.of(
                Parameter.sigma("sigma_h", "mm", 2),
                Parameter.sigma("sigma_v", "mm", 6),
                Parameter.nonNegative("rho", "", 0.5).within(0, 0.999),
                Parameter.nonNegative("d", "km", 500).within(10, 3000));
    }

    @Override
    public double varianceMm2(double[] values, Baseline baseline) {
        double share = baseline.verticalShare();
        double stationMm2 = values[0] * values[0] * (1 - share) + values[1] * values[1] * share;
        return 2 * (1 - values[2] * Math.exp(-baseline.lengthKm() / values[3])) * stationMm2;
    }
}
