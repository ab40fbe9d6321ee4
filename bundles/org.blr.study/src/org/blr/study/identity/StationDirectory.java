package org.blr.study.identity;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.blr.base.Position;
import org.blr.base.support.Names;
import org.blr.model.Studies;
import org.blr.model.study.Site;
import org.blr.model.study.SourceFile;
import org.blr.model.study.Station;
import org.blr.model.study.Study;

/** What the catalogues of a study, and behind them the product's own table, know of stations. */
public final class StationDirectory {
    private final Map<String, List<KnownStation>> byCdp = new HashMap<>();
    private final Map<String, List<KnownStation>> byDomes = new HashMap<>();
    private final Map<String, List<KnownStation>> byName = new HashMap<>();
    private final Map<String, String> namesByCode = new HashMap<>();
    private final Map<String, Position> cataloguedPlaces = new HashMap<>();

    /** A later catalogue counts before an earlier one, and one that the user named before a standing one. */
    public StationDirectory(List<Site> sites) {
        List<Site> ranked = new ArrayList<>(sites);
        ranked.sort(Comparator.comparingInt(StationDirectory::rank));
        for (Site site : ranked) {
            Optional<Position> place = Studies.placeOf(site);
            place.ifPresent(known -> Stream.of(site.getStation(), site.getCdp())
                    .filter(Objects::nonNull)
                    .forEach(key -> cataloguedPlaces.putIfAbsent(key, known)));
            if (site.getStation() != null && Names.cdp(site.getStation()).isEmpty()) {
                add(new KnownStation(
                        site.getStation(),
                        Names.cdp(site.getCdp()),
                        Names.domes(site.getDomes()),
                        place,
                        Optional.ofNullable(site.getCode())));
            }
        }
        StationTable.all().forEach(this::add);
    }

    private static int rank(Site site) {
        SourceFile catalogue = site.getCatalogue();
        if (catalogue == null || !(catalogue.eContainer() instanceof Study study)) {
            return 0;
        }
        return catalogue.isStanding() ? 1 : -study.getCatalogues().indexOf(catalogue);
    }

    private void add(KnownStation station) {
        byName.computeIfAbsent(station.name(), key -> new ArrayList<>()).add(station);
        station.code().ifPresent(code -> namesByCode.putIfAbsent(code, station.name()));
        station.cdp()
                .ifPresent(cdp ->
                        byCdp.computeIfAbsent(cdp, key -> new ArrayList<>()).add(station));
        station.domes()
                .ifPresent(domes ->
                        byDomes.computeIfAbsent(domes, key -> new ArrayList<>()).add(station));
    }

    /** Each of these lists has the entry that counts most first. */
    public List<KnownStation> withCdp(String cdp) {
        return byCdp.getOrDefault(cdp, List.of());
    }

    public List<KnownStation> withDomes(String domes) {
        return byDomes.getOrDefault(domes, List.of());
    }

    public List<KnownStation> withName(String name) {
        return byName.getOrDefault(name, List.of());
    }

    /** The two letters by which master files mean a station, from the first of its names that has some. */
    public Optional<String> codeOf(Station station) {
        return Stream.concat(Stream.of(station.getName()), station.getAliases().stream())
                .flatMap(name -> withName(name).stream())
                .flatMap(known ->
                        known.code().filter(code -> namesByCode.get(code).equals(known.name())).stream())
                .findFirst();
    }

    /** The place that a catalogue gives for a name or number. */
    Optional<Position> cataloguedPlace(String key) {
        return Optional.ofNullable(cataloguedPlaces.get(key));
    }
}
