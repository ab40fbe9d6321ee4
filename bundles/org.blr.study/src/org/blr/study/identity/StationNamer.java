package org.blr.study.identity;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.blr.io.text.DescribedName;

/** Names one sighting: from its file, else from another input, else from the directory, else by its code. */
final class StationNamer {
    /** Earthquakes move an antenna less than this, and two antennas cannot stand closer. */
    static final double SAME_PLACE_M = 10;

    /** Farther than this from its usual place, an antenna is not the one that its number says. */
    static final double SAME_SITE_M = 50_000;

    private final StationDirectory directory;
    private final Map<String, List<KnownStation>> namedByInput = new HashMap<>();

    StationNamer(Collection<Sighting> sightings, StationDirectory directory) {
        this.directory = directory;
        List<KnownStation> named = sightings.stream()
                .flatMap(seen -> ownName(seen)
                        .map(name -> new KnownStation(name, seen.cdp(), seen.domes(), seen.place(), Optional.empty()))
                        .stream())
                .sorted(Comparator.comparing((KnownStation known) ->
                                directory.withName(known.name()).isEmpty())
                        .thenComparing(KnownStation::name))
                .toList();
        for (KnownStation known : named) {
            Stream.of(known.cdp(), known.domes())
                    .flatMap(Optional::stream)
                    .forEach(number -> namedByInput
                            .computeIfAbsent(number, key -> new ArrayList<>())
                            .add(known));
        }
    }

    /** Empty if nothing names it. */
    Optional<String> nameOf(Sighting seen) {
        return ownName(seen).or(() -> byNumbers(seen).map(KnownStation::name)).map(name -> name + seen.pointSuffix());
    }

    /** Its own number, or the one that goes with its DOMES number. */
    Optional<String> cdpOf(Sighting seen) {
        return seen.cdp()
                .or(() -> seen.name().isPresent()
                        ? Optional.empty()
                        : byNumbers(seen).flatMap(KnownStation::cdp));
    }

    private Optional<String> ownName(Sighting seen) {
        return seen.name()
                .or(() -> seen.label()
                        .description()
                        .flatMap(DescribedName::in)
                        .filter(name -> !belongsToAnother(name, seen)));
    }

    /** Whether a description merely starts like the name of another antenna, as "WETTZELL 13 m" does. */
    private boolean belongsToAnother(String name, Sighting seen) {
        List<KnownStation> numbered = seen.cdp().map(directory::withCdp).orElse(List.of());
        boolean isOthersName = !directory.withName(name).isEmpty()
                && numbered.stream().noneMatch(known -> known.name().equals(name));
        return isOthersName
                && numbered.stream()
                        .anyMatch(known ->
                                known.domes().isPresent() && known.domes().equals(seen.domes())
                                        || seen.metresFrom(known.place()) < SAME_SITE_M);
    }

    private Optional<KnownStation> byNumbers(Sighting seen) {
        return seen.cdp()
                .flatMap(cdp -> nearest(seen, cdp, directory.withCdp(cdp)))
                .or(() -> seen.domes()
                        .flatMap(domes -> nearest(seen, domes, directory.withDomes(domes)))
                        .filter(known -> seen.cdp().isEmpty() || known.cdp().isEmpty()));
    }

    /** The first at the same place, and else the first. */
    private Optional<KnownStation> nearest(Sighting seen, String number, List<KnownStation> listed) {
        List<KnownStation> all = Stream.concat(namedByInput.getOrDefault(number, List.of()).stream(), listed.stream())
                .toList();
        boolean movedAntenna =
                listed.stream().map(KnownStation::name).distinct().count() > 1;
        return all.stream()
                .filter(known -> movedAntenna && !(seen.metresFrom(known.place()) > SAME_PLACE_M))
                .findFirst()
                .or(() -> all.stream().findFirst());
    }
}
