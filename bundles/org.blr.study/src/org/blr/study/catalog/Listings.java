package org.blr.study.catalog;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.blr.base.Position;
import org.blr.base.support.Names;
import org.blr.base.support.Positions;
import org.blr.model.study.Site;
import org.blr.model.study.StudyFactory;
import org.blr.study.identity.KnownStation;
import org.blr.study.identity.StationDirectory;

/** The names, numbers and places that one catalogue has for the codes of its stations. */
final class Listings {
    private final Set<String> codes = new LinkedHashSet<>();
    private final Map<String, Set<String>> names = new HashMap<>();
    private final Map<String, String> described = new HashMap<>();
    private final Map<String, String> domes = new HashMap<>();
    private final Map<String, Position> places = new HashMap<>();
    private final Map<String, Position> roughPlaces = new HashMap<>();

    /** A name from a column that holds nothing else. A number may have several. */
    void name(String code, String name) {
        names.computeIfAbsent(listed(code), key -> new LinkedHashSet<>()).add(Names.station(name));
    }

    /** What looks like a name, from a column that may as well hold a town or a comment. */
    void describe(String code, String name) {
        described.put(listed(code), Names.station(name));
    }

    /** A placeholder counts as none. */
    void domes(String code, String written) {
        Names.domes(written).ifPresent(number -> domes.put(listed(code), number));
    }

    void place(String code, Position place) {
        if (!place.isNearSurface()) {
            throw new IllegalArgumentException(Positions.unitMistake(place, code));
        }
        places.put(listed(code), place);
    }

    void roughPlace(String code, Position place) {
        roughPlaces.put(listed(code), place);
    }

    /** A rough place must not override the exact one of another catalogue. */
    void yieldTo(Listings other) {
        roughPlaces.keySet().removeAll(other.places.keySet());
    }

    boolean isEmpty() {
        return codes.isEmpty();
    }

    List<Site> toSites() {
        Map<String, Long> uses =
                described.values().stream().collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        StationDirectory table = new StationDirectory(List.of());
        List<Site> sites = new ArrayList<>();
        for (String code : codes) {
            Collection<String> own = Names.cdp(code).isEmpty()
                    ? List.of(code)
                    : names.containsKey(code)
                            ? names.get(code)
                            : trustedName(code, uses, table).stream().toList();
            if (own.isEmpty()) {
                sites.add(site(code));
            }
            for (String name : own) {
                Site site = site(code);
                site.setStation(name);
                sites.add(site);
            }
        }
        return sites;
    }

    /** A description names nothing if two antennas share it, or if this very antenna is known to be called otherwise. */
    private Optional<String> trustedName(String code, Map<String, Long> uses, StationDirectory table) {
        List<String> known = table.withCdp(code).stream()
                .filter(station ->
                        station.domes().isPresent() && station.domes().get().equals(domes.get(code)))
                .map(KnownStation::name)
                .toList();
        return Optional.ofNullable(described.get(code))
                .filter(name -> known.isEmpty() ? uses.get(name) == 1 : known.contains(name));
    }

    private Site site(String code) {
        Site site = StudyFactory.eINSTANCE.createSite();
        Names.cdp(code).ifPresent(site::setCdp);
        site.setDomes(domes.get(code));
        Optional.ofNullable(places.getOrDefault(code, roughPlaces.get(code))).ifPresent(place -> {
            site.setXM(place.xM());
            site.setYM(place.yM());
            site.setZM(place.zM());
        });
        return site;
    }

    private String listed(String written) {
        String code = Names.station(written);
        codes.add(code);
        return code;
    }
}
