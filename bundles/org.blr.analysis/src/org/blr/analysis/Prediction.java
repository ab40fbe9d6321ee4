package org.blr.analysis;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.function.Predicate;
import org.blr.base.Interval;
import org.blr.base.Position;
import org.blr.base.support.Names;
import org.blr.fit.Baseline;
import org.blr.fit.engine.Fit;

/**
 * The repeatability to expect on one baseline.
 *
 * @param name null for a length alone
 * @param repeatabilityMm NaN if the fit does not know one of the stations
 */
public record Prediction(String name, double lengthKm, double repeatabilityMm, Interval interval) {
    /** A baseline that is planned. Its stations are null if only its length is. */
    public record Planned(String station1, String station2, double lengthKm) {
        public static List<Planned> between(SortedMap<String, Position> network) {
            List<Planned> all = new ArrayList<>();
            network.forEach((first, from) -> network.tailMap(first).forEach((second, to) -> {
                if (!first.equals(second)) {
                    all.add(new Planned(first, second, to.minus(from).normM() / 1000));
                }
            }));
            return all;
        }

        private String name() {
            return station1 == null ? null : Names.baseline(station1, station2);
        }
    }

    /** The memo's formula, run forward. */
    public static Prediction of(Planned planned, double horizontalMm, double verticalMm) {
        double share = new Baseline(planned.lengthKm(), -1, -1).verticalShare();
        return new Prediction(
                planned.name(),
                planned.lengthKm(),
                Math.sqrt(2 * (horizontalMm * horizontalMm * (1 - share) + verticalMm * verticalMm * share)),
                Interval.NONE);
    }

    public static List<Prediction> of(List<Planned> network, Fit fit) {
        boolean curve = fit.isCurve();
        List<String> stations = fit.data().network().stations();
        List<Baseline> baselines = network.stream()
                .map(planned -> curve
                        ? fit.baselineOf(planned.lengthKm())
                        : new Baseline(
                                planned.lengthKm(),
                                stations.indexOf(Objects.toString(planned.station1(), "")),
                                stations.indexOf(Objects.toString(planned.station2(), ""))))
                .toList();
        Predicate<Baseline> known = baseline -> curve || Math.min(baseline.station1(), baseline.station2()) >= 0;
        Iterator<Interval> intervals =
                fit.band(baselines.stream().filter(known).toList()).iterator();
        List<Prediction> all = new ArrayList<>();
        for (int i = 0; i < network.size(); i++) {
            Baseline baseline = baselines.get(i);
            all.add(new Prediction(
                    network.get(i).name(),
                    baseline.lengthKm(),
                    known.test(baseline) ? fit.modelMm(baseline) : Double.NaN,
                    known.test(baseline) ? intervals.next() : Interval.NONE));
        }
        return all;
    }
}
