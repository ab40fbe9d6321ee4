package org.example.latitude;

import java.util.List;
import java.util.OptionalDouble;
import org.blr.fit.Baseline;
import org.blr.fit.BoundModel;
import org.blr.fit.NetworkModel;
import org.blr.fit.Option;
import org.blr.fit.Options;
import org.blr.fit.Parameter;
import org.blr.fit.Site;

/** The air holds more water towards the equator, and that spoils the height of a station. */
public final class LatitudeModel implements NetworkModel {
    private static final Option<Double> POWER =
            new Option.Decimal("power", "", 2.0, 0.5, 8, "The power n of the cosine of the latitude");

    @Override
    public String id() {
        return "latitude";
    }

    @Override
    public String description() {
        return "R² = sum over both ends of σh²(1 − q) + (dry² + wet² cosⁿφ)q, at the latitude φ";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(POWER);
    }

    @Override
    public BoundModel bind(List<Site> stations, Options options) {
        double power = options.get(POWER);
        return new Bound(
                power, stations.stream().map(site -> wetness(site, power)).toList());
    }

    private static double wetness(Site site, double power) {
        return Math.pow(Math.cos(Math.toRadians(site.latitudeDeg())), power);
    }

    private record Bound(double power, List<Double> ofStation) implements BoundModel {
        @Override
        public List<Parameter> parameters() {
            // Without stations there is nothing to fit, and users are told so.
            return ofStation.isEmpty()
                    ? List.of()
                    : List.of(
                            Parameter.sigma("sigma_h", "mm", 2),
                            Parameter.sigma("dry", "mm", 4),
                            Parameter.sigma("wet", "mm", 4));
        }

        @Override
        public double varianceMm2(double[] values, Baseline baseline) {
            return varianceMm2(
                    values, baseline, ofStation.get(baseline.station1()) + ofStation.get(baseline.station2()));
        }

        @Override
        public OptionalDouble predictMm2(double[] values, Site from, Site to, double lengthKm) {
            return OptionalDouble.of(
                    varianceMm2(values, new Baseline(lengthKm, -1, -1), wetness(from, power) + wetness(to, power)));
        }

        private static double varianceMm2(double[] values, Baseline baseline, double bothWetness) {
            double share = baseline.verticalShare();
            double verticalMm2 = 2 * values[1] * values[1] + values[2] * values[2] * bothWetness;
            return 2 * values[0] * values[0] * (1 - share) + verticalMm2 * share;
        }
    }
}
