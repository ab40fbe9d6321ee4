package org.blr.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.blr.base.Interval;
import org.blr.base.Position;
import org.blr.base.support.Names;
import org.blr.fit.Site;
import org.blr.fit.result.Observations;

/**
 * The repeatability to expect on one baseline.
 *
 * @param name null for a length alone
 * @param repeatabilityMm what the model gives; NaN if one of the stations is new, and the model cannot tell
 * @param interval of the model's value, which is far narrower than the scatter of baselines about it
 * @param expectedMm from the two stations' own errors; NaN if nothing can be said
 * @param range holds 19 in 20 of the repeatabilities that will be observed
 * @param assumed the ends that are taken for ordinary stations, since nothing is known of them
 */
public record Prediction(
        String name,
        double lengthKm,
        double repeatabilityMm,
        Interval interval,
        double expectedMm,
        Interval range,
        List<String> assumed) {
    /** Past this many times the longest baseline of the data, a prediction rests on the formula alone. */
    public static final double BEYOND = 1.5;

    /** A baseline that is planned. Its stations are null if only its length is. */
    public record Planned(Site station1, Site station2, double lengthKm) {
        public static List<Planned> between(SortedMap<String, Position> network) {
            List<Planned> all = new ArrayList<>();
            network.forEach((first, from) -> network.tailMap(first).forEach((second, to) -> {
                if (!first.equals(second)) {
                    all.add(new Planned(
                            new Site(first, Optional.of(from)),
                            new Site(second, Optional.of(to)),
                            to.minus(from).normM() / 1000));
                }
            }));
            return all;
        }

        /** The baselines that were fitted. */
        public static List<Planned> of(Observations data) {
            List<Site> sites = data.sites();
            return Arrays.stream(data.baselines())
                    .map(baseline -> sites.isEmpty()
                            ? new Planned(null, null, baseline.lengthKm())
                            : new Planned(
                                    sites.get(baseline.station1()),
                                    sites.get(baseline.station2()),
                                    baseline.lengthKm()))
                    .toList();
        }

        /** Null for a length alone. */
        public String name() {
            return station1 == null ? null : Names.baseline(station1.name(), station2.name());
        }
    }
}
