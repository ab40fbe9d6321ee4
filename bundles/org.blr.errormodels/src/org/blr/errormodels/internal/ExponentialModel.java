package org.blr.errormodels.internal;

import java.util.List;
import org.blr.fit.Baseline;
import org.blr.fit.ErrorModel;
import org.blr.fit.Network;
import org.blr.fit.Parameter;
import org.osgi.service.component.annotations.Component;

/** The exponential that ASCOT fits. */
@Component(property = "service.ranking:Integer=2")
public final class ExponentialModel implements ErrorModel {
    @Override
    public String id() {
        return "exponential";
    }

    @Override
    public String description() {
        return "R = c·exp(dL), as in ASCOT";
    }

    @Override
    public List<Parameter> parameters(Network network) {
        return List.of(Parameter.sigma("c", "mm", 2), Parameter.free("d", "1/1000 km", 0.1));
    }

    @Override
    public double varianceMm2(double[] values, Baseline baseline) {
        // A trial step may be wild, and zero times infinity is not a number.
        return values[0] * values[0] * Math.exp(Math.min(500, 2 * values[1] * baseline.lengthKm() / 1000));
    }
}
