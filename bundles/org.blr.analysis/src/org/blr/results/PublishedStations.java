package org.blr.results;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.blr.findings.FittedValue;
import org.blr.findings.LocalAxis;
import org.blr.findings.StationResult;
import org.blr.fit.result.Estimate;
import org.blr.results.positions.PositionErrors;
import org.blr.results.positions.Sigma;
import org.blr.results.series.Repeatabilities;

/** What is known of each station, in the types of the API. */
final class PublishedStations {
    private PublishedStations() {}

    static List<StationResult> of(Repeatabilities table, StationFindings found) {
        Map<String, Double> ratios =
                found.scores().stream().collect(Collectors.toMap(StationScore::station, StationScore::ratio));
        Map<String, Map<String, FittedValue>> errors = errorsByStation(found);
        Map<String, Integer> ranks = new HashMap<>();
        found.ranks().forEach(rank -> ranks.put(rank.station(), ranks.size()));
        return table.sites().stream()
                .sorted(Comparator.comparingInt(site -> ranks.getOrDefault(site.name(), ranks.size())))
                .map(site -> new StationResult(
                        site,
                        ratios.getOrDefault(site.name(), Double.NaN),
                        Collections.unmodifiableMap(errors.getOrDefault(site.name(), Map.of()))))
                .toList();
    }

    private static Map<String, Map<String, FittedValue>> errorsByStation(StationFindings found) {
        Map<String, Map<String, FittedValue>> errors = new HashMap<>();
        BiConsumer<String, FittedValue> add = (station, value) ->
                errors.computeIfAbsent(station, name -> new LinkedHashMap<>()).put(value.key(), value);
        for (StationErrors own : found.errors()) {
            add.accept(own.station(), ofLengths("sigma_h", own.horizontal(), own.separable()));
            add.accept(own.station(), ofLengths("sigma_v", own.vertical(), own.separable()));
        }
        for (PositionErrors own : found.positionErrors()) {
            add.accept(own.station(), ofPositions("sigma_e", own.sigma(LocalAxis.EAST)));
            add.accept(own.station(), ofPositions("sigma_n", own.sigma(LocalAxis.NORTH)));
            add.accept(own.station(), ofPositions("sigma_u", own.sigma(LocalAxis.UP)));
        }
        return errors;
    }

    private static FittedValue ofLengths(String name, Estimate error, boolean separable) {
        return new FittedValue(
                name + "_mm", name, "mm", error.value(), error.interval(), separable && !Undetermined.is(error));
    }

    private static FittedValue ofPositions(String name, Sigma error) {
        return new FittedValue(name + "_mm", name, "mm", error.valueMm(), error.interval(), error.isDetermined());
    }
}
