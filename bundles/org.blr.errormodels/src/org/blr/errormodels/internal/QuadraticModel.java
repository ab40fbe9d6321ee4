package org.blr.errormodels.internal;

import java.util.List;
import org.blr.fit.Baseline;
import org.blr.fit.ErrorModel;
import org.blr.fit.Network;
import org.blr.fit.Parameter;
import org.osgi.service.component.annotations.Component;

/** The parabola that VieVS draws. Its slope and curvature may have either sign. */
@Component(property = "service.ranking:Integer=3")
public final class QuadraticModel implements ErrorModel {
    @Override
    public String id() {
        return "quadratic";
    }

    @Override
    public String description() {
        return "R = a + bL + cL², as in VieVS";
    }

    @Override
    public List<Parameter> parameters(Network network) {
        return List.of(
                Parameter.nonNegative("a", "mm", 2),
                Parameter.free("b", "ppb", 0.5),
                Parameter.free("c", "ppb/1000 km", 0));
    }

    @Override
    public double varianceMm2(double[] values, Baseline baseline) {
        double thousandsKm = baseline.lengthKm() / 1000;
        return Math.pow(Math.max(0, values[0] + (values[1] + values[2] * thousandsKm) * thousandsKm), 2);
    }
}
