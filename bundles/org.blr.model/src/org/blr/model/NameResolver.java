package org.blr.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.base.support.Names;
import org.blr.model.study.Exclusion;
import org.blr.model.study.Session;
import org.blr.model.study.Solution;
import org.blr.model.study.Station;

/** Finds the station or session of one solution that an edit or a catalogue means, however it is spelled there. */
public final class NameResolver {
    /** Producers date one database up to a day or so apart. Files that only share a name get less room. */
    private static final double SAME_DATABASE_DAYS = 2;

    private static final double SAME_NAME_DAYS = 0.5;

    private final Solution solution;
    private final Map<String, Station> stations = new HashMap<>();
    private final Map<String, List<Integer>> sessions = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    public NameResolver(Solution solution) {
        this.solution = solution;
        solution.getStations().forEach(station -> stations.put(station.getName(), station));
        for (Station station : solution.getStations()) {
            Stream.concat(
                            station.getAliases().stream(),
                            Stream.of(
                                    station.getCdp(),
                                    station.getDomes(),
                                    station.getCode() == null ? null : Names.station(station.getCode())))
                    .filter(Objects::nonNull)
                    .forEach(spelling -> stations.putIfAbsent(spelling, station));
        }
    }

    /** How far apart the epochs of one session of this name may lie. */
    public static double sameSessionDays(String name) {
        return Names.isDatabase(name) ? SAME_DATABASE_DAYS : SAME_NAME_DAYS;
    }

    /** By its name, another name, either of its numbers, or its two-letter code in capitals. */
    public Optional<Station> station(String spelled) {
        return Optional.ofNullable(stations.get(spelled));
    }

    /**
     * The stations that an entry of a catalogue concerns: all with its number, and else the one of its name.
     *
     * @param cdp null if the entry has none
     */
    public List<Station> stations(String name, String cdp) {
        List<Station> numbered = cdp == null
                ? List.of()
                : solution.getStations().stream()
                        .filter(station -> cdp.equals(station.getCdp()))
                        .toList();
        if (!numbered.isEmpty()) {
            return numbered;
        }
        return station(name)
                .filter(station -> cdp == null
                        || station.getCdp() == null
                        || station.getName().equals(name))
                .stream()
                .toList();
    }

    /** The solution's own spelling of {@code A/B}, if it has both stations. */
    public Optional<String> baseline(String spelled) {
        String[] ends = spelled.split("/");
        return ends.length != 2
                ? Optional.empty()
                : station(ends[0])
                        .flatMap(first ->
                                station(ends[1]).map(second -> Names.baseline(first.getName(), second.getName())));
    }

    /** The indices of the sessions of this name or, if there are none, of this alias or code. */
    public List<Integer> sessions(String spelled) {
        List<Integer> alike = sessionsInAnyCase(spelled);
        List<Integer> named =
                alike.stream().filter(i -> session(i).getName().equals(spelled)).toList();
        List<Integer> aliased = alike.stream()
                .filter(i -> spellings(session(i)).anyMatch(spelled::equals))
                .toList();
        return !named.isEmpty() ? named : !aliased.isEmpty() ? aliased : alike;
    }

    /** The indices of the sessions that an exclusion with a session means. */
    public List<Integer> sessions(Exclusion exclusion) {
        Double epochMjd = exclusion.getSessionEpochMjd();
        return sessions(exclusion.getSession()).stream()
                .filter(i -> epochMjd == null
                        || session(i).getName().equalsIgnoreCase(exclusion.getSession())
                        || Math.abs(session(i).getEpochMjd() - epochMjd) <= sameSessionDays(exclusion.getSession()))
                .toList();
    }

    public Session session(int index) {
        return solution.getSessions().get(index);
    }

    private synchronized List<Integer> sessionsInAnyCase(String spelled) {
        if (sessions.isEmpty()) {
            IntStream.range(0, solution.getSessions().size())
                    .forEach(i -> spellings(session(i))
                            .forEach(spelling -> sessions.computeIfAbsent(spelling, key -> new ArrayList<>())
                                    .add(i)));
        }
        return sessions.getOrDefault(spelled, List.of()).stream().distinct().toList();
    }

    private static Stream<String> spellings(Session session) {
        return Stream.concat(Stream.of(session.getName(), session.getCode()), session.getAliases().stream())
                .filter(Objects::nonNull);
    }
}
