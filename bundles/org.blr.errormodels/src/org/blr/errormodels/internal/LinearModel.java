package org.blr.errormodels.internal;

import java.util.List;
import org.blr.fit.Baseline;
import org.blr.fit.ErrorModel;
import org.blr.fit.Network;
import org.blr.fit.Parameter;
import org.osgi.service.component.annotations.Component;

/** The straight line that Solve and GLOBK quote. */
@Component(property = "service.ranking:Integer=4")
public final class LinearModel implements ErrorModel {
    @Override
    public String id() {
        return "linear";
    }

    @Override
    public String description() {
        return "R = a + bL, as in Solve and GLOBK";
    }

    @Override
    public List<Parameter> parameters(Network network) {
        return List.of(Parameter.nonNegative("a", "mm", 2), Parameter.nonNegative("b", "ppb", 0.5));
    }

    @Override
    public double varianceMm2(double[] values, Baseline baseline) {
        return Math.pow(values[0] + values[1] * baseline.lengthKm() / NiellModel.KM_PER_MM_AT_ONE_PPB, 2);
    }
}
