package org.blr.simulation;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blr.base.Position;
import org.blr.base.UnusableInputException;
import org.blr.base.support.Names;
import org.blr.io.text.Limits;
import org.blr.study.identity.KnownStation;
import org.blr.study.identity.StationTable;

/** Station positions for simulated and planned networks. */
public final class Networks {
    private static final List<String> CONT05 = List.of(
            "ALGOPARK",
            "GILCREEK",
            "HARTRAO",
            "KOKEE",
            "NYALES20",
            "ONSALA60",
            "SVETLOE",
            "TIGOCONC",
            "TSUKUB32",
            "WESTFORD",
            "WETTZELL");
    private static final List<String> CONT17 = List.of(
            "BADARY",
            "FORTLEZA",
            "HART15M",
            "HOBART26",
            "KASHIM11",
            "KATH12M",
            "KOKEE",
            "MATERA",
            "NYALES20",
            "ONSALA60",
            "WARK12M",
            "WETTZELL",
            "YEBES40M",
            "ZELENCHK");

    private Networks() {}

    public static SortedMap<String, Position> named(String network) {
        return of(List.of(network), Map.of());
    }

    /**
     * @param items each is cont05, cont17, a number of stations spread over the globe, or a station's name
     * @param catalogue positions that add to the built-in ones, and replace them
     */
    public static SortedMap<String, Position> of(List<String> items, Map<String, Position> catalogue) {
        Map<String, Position> known = new HashMap<>();
        for (KnownStation station : StationTable.all()) {
            station.place().ifPresent(place -> known.put(station.name(), place));
        }
        known.putAll(catalogue);
        SortedMap<String, Position> network = new TreeMap<>();
        for (String item : items) {
            String name = Names.station(item);
            if (name.matches("\\d{1,9}") && !known.containsKey(name)) {
                network.putAll(spread(Integer.parseInt(name)));
                continue;
            }
            for (String station : Map.of("CONT05", CONT05, "CONT17", CONT17).getOrDefault(name, List.of(name))) {
                if (!known.containsKey(station)) {
                    throw new UnusableInputException(Names.unknown("position for the station", station, known.keySet())
                            + "; --stations gives more");
                }
                network.put(station, known.get(station));
            }
        }
        if (network.size() < 2) {
            throw new UnusableInputException("a network needs at least two stations");
        }
        return network;
    }

    /** A Fibonacci lattice, which is nearly even for any count. */
    private static Map<String, Position> spread(int count) {
        if (count > Limits.STATIONS_PER_SESSION) {
            throw new UnusableInputException("a network may have at most " + Limits.STATIONS_PER_SESSION + " stations");
        }
        double goldenAngle = Math.PI * (3 - Math.sqrt(5));
        return IntStream.range(0, count)
                .boxed()
                .collect(Collectors.toMap(
                        i -> String.format(Locale.ROOT, "SIM%04d", i + 1),
                        i -> Position.geodetic(i * goldenAngle, Math.asin(1 - (2.0 * i + 1) / count))));
    }
}
