package org.blr.errormodels.internal;

import java.util.List;
import org.blr.fit.Baseline;
import org.blr.fit.Derivatives;
import org.blr.fit.ErrorModel;
import org.blr.fit.Network;
import org.blr.fit.Parameter;
import org.blr.fit.Value;
import org.osgi.service.component.annotations.Component;

/** The model of IVS Memorandum 2007-003: the same horizontal and vertical error at every station. */
@Component(property = "service.ranking:Integer=5")
public final class NiellModel implements ErrorModel {
    /** A ppb is a millimetre in this many kilometres. */
    static final double KM_PER_MM_AT_ONE_PPB = 1000;

    @Override
    public String id() {
        return "niell";
    }

    @Override
    public String description() {
        return "R² = a² + b²L², from the same horizontal and vertical error at every station";
    }

    @Override
    public List<Parameter> parameters(Network network) {
        return List.of(Parameter.sigma("a", "mm", 2), Parameter.sigma("b", "ppb", 0.5));
    }

    @Override
    public double varianceMm2(double[] values, Baseline baseline) {
        double growthMm = values[1] * baseline.lengthKm() / KM_PER_MM_AT_ONE_PPB;
        return values[0] * values[0] + growthMm * growthMm;
    }

    @Override
    public List<Value> derived(double[] values) {
        double horizontalMm2 = values[0] * values[0] / 2;
        double atRadiusMm = values[1] * Baseline.EARTH_RADIUS_KM / KM_PER_MM_AT_ONE_PPB;
        return List.of(
                new Value("sigma_h", "mm", Math.sqrt(horizontalMm2)),
                new Value("sigma_v", "mm", Math.sqrt(horizontalMm2 + 2 * atRadiusMm * atRadiusMm)));
    }

    @Override
    public boolean derivatives(double[] values, Baseline baseline, Derivatives out) {
        double mmPerPpb = baseline.lengthKm() / KM_PER_MM_AT_ONE_PPB;
        out.add(0, 2 * values[0]);
        out.add(1, 2 * values[1] * mmPerPpb * mmPerPpb);
        return true;
    }
}
