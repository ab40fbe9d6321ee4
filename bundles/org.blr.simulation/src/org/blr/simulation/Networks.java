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

    /** ITRF2020 (IGN), rounded to the metre. */
    private static final String POSITIONS = """
            ALGOPARK 918034 -4346132 4561971
            BADARY -838201 3865752 4987671
            FORTLEZA 4985370 -3955020 -428472
            GILCREEK -2281548 -1453645 5756993
            HART15M 5085491 2668162 -2768693
            HARTRAO 5085443 2668264 -2768697
            HOBART26 -3950237 2522348 -4311562
            KASHIM11 -3997506 3276879 3724241
            KATH12M -4147355 4581542 -1573303
            KOKEE -5543838 -2054567 2387853
            MATERA 4641938 1393003 4133326
            NYALES20 1202462 252735 6237766
            ONSALA60 3370606 711918 5349831
            SVETLOE 2730174 1562443 5529969
            TIGOCONC 1492055 -4887961 -3803541
            TSUKUB32 -3957409 3310229 3737495
            WARK12M -5115324 477843 -3767193
            WESTFORD 1492206 -4458131 4296016
            WETTZELL 4075540 931736 4801630
            YEBES40M 4848762 -261484 4123085
            ZELENCHK 3451207 3060375 4391915
            """;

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
        POSITIONS
                .lines()
                .map(line -> line.split(" "))
                .forEach(row -> known.put(
                        row[0],
                        new Position(
                                Double.parseDouble(row[1]), Double.parseDouble(row[2]), Double.parseDouble(row[3]))));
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
