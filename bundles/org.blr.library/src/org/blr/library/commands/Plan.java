package org.blr.library.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.blr.base.Position;
import org.blr.base.support.Names;
import org.blr.fit.Baseline;
import org.blr.model.KnownNames;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;
import org.blr.results.Prediction.Planned;
import org.blr.simulation.Networks;
import org.blr.study.catalog.Catalogues;
import org.blr.study.identity.KnownStation;
import org.blr.study.identity.StationTable;

/**
 * The baselines that a prediction is for.
 *
 * @param network stations under any of their names, or what else {@link Networks#of} takes
 */
public record Plan(List<Double> lengthsKm, List<String> network) {
    public static final double LONGEST_KM = 2.002 * Baseline.EARTH_RADIUS_KM;

    /** Throws {@link IllegalArgumentException} at a length that no baseline has. */
    public static Plan of(List<String> network, double... lengthsKm) {
        if (!Arrays.stream(lengthsKm).allMatch(km -> km >= 0 && km <= LONGEST_KM)) {
            throw new IllegalArgumentException("a length is in km, from 0 to the Earth's diameter");
        }
        return new Plan(Arrays.stream(lengthsKm).boxed().toList(), network);
    }

    /** @param observed the solutions that know stations' names and places. The study's catalogues override the places. */
    public List<Planned> baselines(Study decisions, List<Solution> observed) {
        List<Planned> planned = new ArrayList<>(
                lengthsKm.stream().map(km -> new Planned(null, null, km)).toList());
        Map<String, Position> places = new HashMap<>();
        observed.stream()
                .flatMap(solution -> solution.getStations().stream())
                .filter(station -> station.getPlace() != null)
                .forEach(station -> places.put(station.getName(), station.getPlace()));
        places.putAll(Catalogues.places(decisions));
        if (!network.isEmpty()) {
            List<String> names = network.stream()
                    .map(Names::station)
                    .map(name -> places.containsKey(name) ? name : usualName(name, observed))
                    .toList();
            planned.addAll(Planned.between(Networks.of(names, places)));
        }
        return planned;
    }

    private static String usualName(String spelled, List<Solution> observed) {
        return new KnownNames(observed)
                .station(spelled)
                .or(() -> StationTable.all().stream()
                        .filter(known -> List.of(
                                        known.cdp(), known.domes(), known.code().map(Names::station))
                                .contains(Optional.of(spelled)))
                        .map(KnownStation::name)
                        .findFirst())
                .orElse(spelled);
    }
}
