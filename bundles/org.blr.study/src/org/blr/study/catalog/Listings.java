package org.blr.study.catalog;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.blr.base.Position;
import org.blr.base.support.Names;
import org.blr.model.study.Site;
import org.blr.model.study.StudyFactory;
import org.blr.study.identity.KnownStation;
import org.blr.study.identity.StationDirectory;

/** The names, numbers and places that one catalogue has for the codes of its stations. */
final class Listings {
    private final Set<String> codes = new LinkedHashSet<>();
    private final Map<String, Set<String>> names = new HashMap<>();
    private final Map<String, Set<String>> described = new HashMap<>();
    private final Map<String, String> domes = new HashMap<>();
    private final Map<String, String> twoLetterCodesByName = new HashMap<>();
    private final Map<String, Position> places = new HashMap<>();
    private final Map<String, Position> roughPlaces = new HashMap<>();

    /** A name from a column that holds nothing else. A number may have several. */
    void name(String code, String name) {
        names.computeIfAbsent(listed(code), key -> new LinkedHashSet<>()).add(Names.station(name));
    }

    /** What looks like a name, from a column that may as well hold a town or a comment. */
    void describe(String code, String name) {
        described.computeIfAbsent(listed(code), key -> new HashSet<>()).add(Names.station(name));
    }

    /** Of several for one name, the first counts. */
    void twoLetterCode(String name, String twoLetters) {
        twoLetterCodesByName.putIfAbsent(Names.station(name), twoLetters);
    }

    /** A placeholder counts as none. */
    void domes(String code, String written) {
        Names.domes(written).ifPresent(number -> domes.put(listed(code), number));
    }

    void place(String code, Position place) {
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

    /** The antenna that a code stands for if it is no CDP number, but an index or an abbreviation of the file's own. */
    Optional<String> meaningOf(String code) {
        return Names.cdp(code).isPresent()
                ? Optional.empty()
                : soleDescription(code)
                        .or(() -> Optional.of(code).filter(this::isIndex).map(domes::get));
    }

    /** Such as 0001 or Where's -Tm-, which must not become the name of the antenna with its DOMES number. */
    private boolean isIndex(String code) {
        return domes.containsKey(code) && (code.startsWith("-") || code.chars().noneMatch(Character::isLetter));
    }

    List<Site> toSites() {
        StationDirectory table = new StationDirectory(List.of());
        List<Site> sites = new ArrayList<>();
        for (String code : codes) {
            Collection<String> own = namesOf(code, table);
            if (own.isEmpty() && Names.cdp(code).isPresent()) {
                sites.add(site(code));
            }
            for (String name : own) {
                Site site = site(code);
                site.setStation(name);
                site.setCode(twoLetterCodesByName.get(name));
                sites.add(site);
            }
        }
        return sites;
    }

    private Collection<String> namesOf(String code, StationDirectory table) {
        if (names.containsKey(code)) {
            return names.get(code);
        }
        if (Names.cdp(code).isPresent() || described.containsKey(code)) {
            return trustedName(code, table).stream().toList();
        }
        return isIndex(code) ? List.of() : List.of(code);
    }

    /** A description names nothing if this very antenna is known to be called otherwise. */
    private Optional<String> trustedName(String code, StationDirectory table) {
        List<String> known = table.withCdp(code).stream()
                .filter(station ->
                        station.domes().isPresent() && station.domes().get().equals(domes.get(code)))
                .map(KnownStation::name)
                .toList();
        return known.isEmpty()
                ? soleDescription(code)
                : described.getOrDefault(code, Set.of()).stream()
                        .filter(known::contains)
                        .findFirst();
    }

    /** Empty if the code has several, or shares its own with another. */
    private Optional<String> soleDescription(String code) {
        Set<String> own = described.getOrDefault(code, Set.of());
        return own.stream()
                .filter(name -> own.size() == 1
                        && described.values().stream()
                                        .filter(other -> other.contains(name))
                                        .count()
                                == 1)
                .findFirst();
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
