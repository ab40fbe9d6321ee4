package org.blr.study.identity;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.Problem;
import org.blr.base.support.Problems;
import org.blr.base.support.Text;
import org.blr.base.support.UserFolder;
import org.blr.io.text.DescribedName;
import org.blr.model.rows.StationLabel;
import org.blr.model.study.Run;

/** Which antenna each run means by each of its labels. One number is one station, and two numbers never are. */
public final class StationIdentities {
    private final StationDirectory directory;
    private final StationNamer namer;
    private final Map<Sighting, String> names = new HashMap<>();
    private final Map<Sighting, StationIdentity> identities = new HashMap<>();

    /** Numbers that one run gives to two stations. */
    private final Map<Run, List<StationIdentity>> ofRuns;

    private final Set<String> sharedNumbers = new HashSet<>();

    private final Map<String, Problem> problems = new TreeMap<>();

    /** @param givenNames the stations of repeatabilities that were given without runs */
    public StationIdentities(List<Run> runs, Collection<String> givenNames, StationDirectory directory) {
        this.directory = directory;
        // Runs mostly repeat each other's sightings, so each is numbered, and looked up once.
        SequencedMap<Sighting, Integer> places = new LinkedHashMap<>();
        List<int[]> placesOfRuns =
                runs.stream().map(run -> number(Sighting.in(run), places)).toList();
        Set<Sighting> sightings = new HashSet<>(places.keySet());
        givenNames.forEach(name -> sightings.add(given(name)));
        namer = new StationNamer(sightings, directory);
        sightings.forEach(
                seen -> names.put(seen, namer.nameOf(seen).orElse(seen.label().written())));
        byName().forEach(this::separateNumbers);
        sightings.stream()
                .filter(seen ->
                        namer.cdpOf(seen).isPresent() && seen.pointSuffix().isEmpty())
                .collect(Collectors.groupingBy(seen -> namer.cdpOf(seen).orElseThrow()))
                .forEach(this::uniteNames);
        SortedMap<String, List<Sighting>> stations = byName();
        stations.forEach((name, seen) -> {
            StationIdentity identity = identity(name, seen, stations.keySet());
            seen.forEach(one -> identities.put(one, identity));
            noteDoubts(identity, seen);
        });
        StationIdentity[] numbered =
                places.keySet().stream().map(identities::get).toArray(StationIdentity[]::new);
        ofRuns = new IdentityHashMap<>(runs.size());
        for (int k = 0; k < runs.size(); k++) {
            int[] own = placesOfRuns.get(k);
            StationIdentity[] found = new StationIdentity[own.length];
            Arrays.setAll(found, i -> numbered[own[i]]);
            ofRuns.put(runs.get(k), List.of(found));
        }
    }

    /** Also notes the numbers that two stations of the run have. */
    private int[] number(List<Sighting> ofRun, Map<Sighting, Integer> places) {
        int[] own = new int[ofRun.size()];
        Set<String> cdps = new HashSet<>();
        for (int i = 0; i < own.length; i++) {
            own[i] = places.computeIfAbsent(ofRun.get(i), seen -> places.size());
            Optional<String> cdp = ofRun.get(i).label().cdp();
            if (cdp.isPresent() && !cdps.add(cdp.get())) {
                sharedNumbers.add(cdp.get());
            }
        }
        return own;
    }

    /** In the order of the run's own stations. */
    public List<StationIdentity> in(Run run) {
        return ofRuns.get(run);
    }

    public StationIdentity ofGiven(String name) {
        return identities.get(given(name));
    }

    /** What the user should know of how a station got its name. */
    public Optional<Problem> problem(String station) {
        return Optional.ofNullable(problems.get(station));
    }

    private static Sighting given(String name) {
        return new Sighting(StationLabel.of(name), Optional.empty());
    }

    private SortedMap<String, List<Sighting>> byName() {
        return names.keySet().stream().collect(Collectors.groupingBy(names::get, TreeMap::new, Collectors.toList()));
    }

    /** Of several numbers under one name, the one that it is listed for keeps it. */
    private void separateNumbers(String name, List<Sighting> sightings) {
        List<String> numbers = numbers(sightings, namer::cdpOf);
        if (numbers.size() < 2) {
            return;
        }
        String owner = directory.withName(name).stream()
                .flatMap(known -> known.cdp().stream())
                .filter(numbers::contains)
                .findFirst()
                .orElse(numbers.getFirst());
        for (Sighting seen : sightings) {
            namer.cdpOf(seen).filter(cdp -> !cdp.equals(owner)).ifPresent(cdp -> {
                String own = directory.withCdp(cdp).stream()
                        .map(KnownStation::name)
                        .filter(listed -> !listed.equals(name))
                        .findFirst()
                        .orElse(cdp);
                names.put(seen, own);
                problems.put(
                        own,
                        Problems.warning("antennas of different numbers have one name, and are kept apart: " + name
                                + " is " + owner + ", so " + cdp + " goes by " + own));
            });
        }
    }

    /** Several names for one number are one station, unless something shows them to be two. */
    private void uniteNames(String cdp, List<Sighting> sightings) {
        List<String> listed =
                directory.withCdp(cdp).stream().map(KnownStation::name).toList();
        Set<String> spellings = sightings.stream().map(names::get).collect(Collectors.toCollection(TreeSet::new));
        listed.stream()
                .findFirst()
                .map(StationIdentities::given)
                .filter(names::containsKey)
                .filter(usual -> spellings.stream().noneMatch(listed::contains))
                .ifPresent(usual -> spellings.add(names.get(usual)));
        if (spellings.size() < 2 || sharedNumbers.contains(cdp)) {
            return;
        }
        boolean knownApart = spellings.stream()
                        .filter(name -> !directory.withName(name).isEmpty())
                        .count()
                > 1;
        boolean farApart = sightings.stream()
                .anyMatch(one -> sightings.stream()
                        .anyMatch(other -> one.metresFrom(other.place()) > StationNamer.SAME_PLACE_M));
        if (!knownApart && !farApart) {
            String name = listed.stream()
                    .filter(spellings::contains)
                    .findFirst()
                    .orElse(spellings.iterator().next());
            names.replaceAll((seen, old) -> spellings.contains(old) ? name : old);
            problems.put(
                    name,
                    Problems.note("names with one number are taken as one station: " + Text.some(spellings, 4)
                            + " are all " + cdp));
        }
    }

    private StationIdentity identity(String name, List<Sighting> sightings, Set<String> taken) {
        List<KnownStation> listed = directory.withName(name);
        Optional<String> cdp =
                numbers(sightings, namer::cdpOf).stream().findFirst().or(() -> first(listed, KnownStation::cdp));
        List<KnownStation> numbered = cdp.map(directory::withCdp).orElse(List.of());
        List<String> aliases = Stream.concat(
                        sightings.stream().map(seen -> seen.label().written()),
                        numbered.stream().map(KnownStation::name))
                .filter(alias -> !taken.contains(alias))
                .distinct()
                .sorted()
                .toList();
        return new StationIdentity(
                name,
                cdp,
                numbers(sightings, Sighting::domes).stream().findFirst().or(() -> first(listed, KnownStation::domes)),
                aliases,
                directory.cataloguedPlace(name).or(() -> cdp.flatMap(directory::cataloguedPlace)),
                first(listed, KnownStation::place).or(() -> first(numbered, KnownStation::place)));
    }

    private void noteDoubts(StationIdentity station, List<Sighting> sightings) {
        List<Sighting> unnamed =
                sightings.stream().filter(seen -> seen.name().isEmpty()).toList();
        double farthestM = unnamed.stream()
                .filter(seen ->
                        seen.label().description().flatMap(DescribedName::in).isEmpty())
                .mapToDouble(seen -> seen.metresFrom(station.usualPlace()))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        if (unnamed.stream().anyMatch(seen -> seen.label().written().equals(station.name()))) {
            problems.putIfAbsent(
                    station.name(),
                    Problems.note(
                            "an antenna that nothing names goes by its code, until ns-codes.txt or a reference frame names it (give it to --stations, or keep it in "
                                    + UserFolder.resolve("catalogues") + "): " + station.name()));
        } else if (farthestM > StationNamer.SAME_SITE_M) {
            problems.putIfAbsent(
                    station.name(),
                    Problems.note(
                            "a station named by its number is not where that antenna stands, so check the number: "
                                    + station.name() + " is " + Text.fixed(farthestM / 1000, 0) + " km away"));
        }
    }

    private static List<String> numbers(List<Sighting> sightings, Function<Sighting, Optional<String>> which) {
        return sightings.stream()
                .map(which)
                .flatMap(Optional::stream)
                .distinct()
                .sorted()
                .toList();
    }

    private static <T> Optional<T> first(List<KnownStation> entries, Function<KnownStation, Optional<T>> fact) {
        return entries.stream().map(fact).flatMap(Optional::stream).findFirst();
    }
}
