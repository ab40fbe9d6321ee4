package org.blr.errormodels.internal;

import java.util.List;
import java.util.stream.Stream;
import org.blr.fit.Baseline;
import org.blr.fit.Derivatives;
import org.blr.fit.ErrorModel;
import org.blr.fit.Network;
import org.blr.fit.Parameter;
import org.osgi.service.component.annotations.Component;

/** Niell's geometry with a horizontal and a vertical error for each station. */
@Component(property = "service.ranking:Integer=1")
public final class StationsModel implements ErrorModel {
    @Override
    public String id() {
        return "stations";
    }

    @Override
    public String description() {
        return "R² = sum over both ends of σh²(1 − q) + σv²q, with q = (L/2r)² and each station's own errors";
    }

    @Override
    public List<Parameter> parameters(Network network) {
        return network.stations().stream()
                .flatMap(name -> Stream.of(
                        Parameter.sigma(name + ".sigma_h", "mm", 1.5), Parameter.sigma(name + ".sigma_v", "mm", 5)))
                .toList();
    }

    @Override
    public double varianceMm2(double[] values, Baseline baseline) {
        double share = baseline.verticalShare();
        return varianceMm2(values, 2 * baseline.station1(), share)
                + varianceMm2(values, 2 * baseline.station2(), share);
    }

    private static double varianceMm2(double[] values, int first, double share) {
        return values[first] * values[first] * (1 - share) + values[first + 1] * values[first + 1] * share;
    }

    @Override
    public boolean derivatives(double[] values, Baseline baseline, Derivatives out) {
        differentiate(values, 2 * baseline.station1(), baseline.verticalShare(), out);
        differentiate(values, 2 * baseline.station2(), baseline.verticalShare(), out);
        return true;
    }

    private static void differentiate(double[] values, int first, double share, Derivatives out) {
        out.add(first, 2 * values[first] * (1 - share));
        out.add(first + 1, 2 * values[first + 1] * share);
    }
}
