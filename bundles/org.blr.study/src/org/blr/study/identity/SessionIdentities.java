package org.blr.study.identity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.support.Names;
import org.blr.model.study.Run;
import org.blr.model.study.ScheduledSession;

/** Which database names mean one session. A master file settles it, and otherwise the day, network and epoch do. */
public final class SessionIdentities {
    /** Programs that date one session alike, and those that merely agree on its middle. */
    private static final double SAME_EPOCH_DAYS = 0.05;

    private static final double NEAR_EPOCH_DAYS = 0.3;

    /** The names that are known so far to be one session's, and what their runs show of it. */
    private static final class Candidate {
        final Set<String> names = new TreeSet<>();
        final Set<String> stations = new HashSet<>();
        final List<Double> epochsMjd = new ArrayList<>();
        Optional<ScheduledSession> scheduled = Optional.empty();

        Set<DatabaseStyle> styles() {
            return names.stream()
                    .flatMap(name -> DatabaseStyle.of(name).stream())
                    .collect(Collectors.toSet());
        }

        long sharedStations(Candidate other) {
            return stations.stream().filter(other.stations::contains).count();
        }

        /** Two names of one style are two sessions, as are two lines of a master file. */
        boolean mayBe(Candidate other) {
            return other != this
                    && Collections.disjoint(styles(), other.styles())
                    && (scheduled.isEmpty() || other.scheduled.isEmpty())
                    && sharedStations(other) >= 2;
        }

        /** The closer the epochs, the less of the network need agree. An Intensive shares its stations with larger sessions. */
        boolean looksLike(Candidate other) {
            long shared = sharedStations(other);
            double overlap = (double) shared / (stations.size() + other.stations.size() - shared);
            double apartDays = epochsMjd.stream()
                    .flatMapToDouble(own -> other.epochsMjd.stream().mapToDouble(mjd -> Math.abs(mjd - own)))
                    .min()
                    .orElseThrow();
            boolean partOfIt =
                    shared == Math.min(stations.size(), other.stations.size()) && apartDays < SAME_EPOCH_DAYS;
            return mayBe(other)
                    && (partOfIt || overlap >= 0.5 && apartDays < NEAR_EPOCH_DAYS || overlap >= 0.7 && shared >= 4);
        }
    }

    private final Map<String, SessionIdentity> identities = new HashMap<>();
    private final Map<String, List<String>> lookalikes = new HashMap<>();

    /** An old name that two lines share would give one of them the other's code and type, so neither gets it. */
    private final Map<String, Set<String>> rivals = new HashMap<>();

    public SessionIdentities(
            List<Run> runs, Function<Run, List<StationIdentity>> stations, List<ScheduledSession> schedule) {
        Map<String, ScheduledSession> listed = new HashMap<>();
        for (ScheduledSession line : schedule) {
            ScheduledSession earlier = line.getOldName() == null ? null : listed.get(line.getOldName());
            if (earlier != null
                    && earlier.getCatalogue() == line.getCatalogue()
                    && !earlier.getCode().equals(line.getCode())) {
                Collections.addAll(
                        rivals.computeIfAbsent(line.getOldName(), name -> new TreeSet<>()),
                        earlier.getCode(),
                        line.getCode());
            }
            namesOf(line).forEach(name -> listed.put(name, line));
        }
        listed.keySet().removeAll(rivals.keySet());
        Map<String, Candidate> candidates = new TreeMap<>();
        runs.stream()
                .collect(Collectors.groupingBy(Run::getName))
                .forEach((name, named) -> DatabaseStyle.of(name).ifPresent(style -> {
                    String known = style == DatabaseStyle.PSOLVE ? DatabaseStyle.oldOfPsolve(name) : name;
                    Optional<ScheduledSession> line = Optional.ofNullable(listed.get(known));
                    Candidate candidate = candidates.computeIfAbsent(
                            line.flatMap(found -> namesOf(found).findFirst()).orElse(known), key -> new Candidate());
                    candidate.names.add(name);
                    candidate.scheduled = line;
                    for (Run run : named) {
                        candidate.epochsMjd.add(run.getEpochMjd());
                        stations.apply(run).forEach(station -> candidate.stations.add(station.name()));
                    }
                }));
        candidates.values().stream()
                .collect(Collectors.groupingBy(candidate ->
                        Names.databaseMjd(candidate.names.iterator().next())))
                .values()
                .forEach(this::settle);
    }

    /** A name that is no database's stands alone. */
    public SessionIdentity of(String name) {
        return identities.getOrDefault(name, new SessionIdentity(List.of(name), Optional.empty(), Optional.empty()));
    }

    /** The codes of the sessions that one master file lists under this name, if there are several. */
    public Set<String> rivalCodes(String name) {
        return rivals.getOrDefault(name, Set.of());
    }

    /** Names of the same day that share stations with this one, but too few to be taken for it. */
    public List<String> lookalikes(String name) {
        return lookalikes.getOrDefault(name, List.of());
    }

    /** Two networks may observe on one day, so a match counts only if neither side has two of one style. */
    /** Whether the name has rival codes or lookalikes. */
    public boolean isDoubtful(String name) {
        return rivals.containsKey(name) || !lookalikes(name).isEmpty();
    }

    private void settle(List<Candidate> sameDay) {
        Map<Candidate, List<Candidate>> alike = new IdentityHashMap<>();
        sameDay.forEach(one -> alike.put(
                one,
                sameDay.stream()
                        .filter(other -> other == one || one.looksLike(other))
                        .toList()));
        for (Candidate one : sameDay) {
            List<Candidate> matches = alike.get(one);
            boolean agreed = matches.stream().allMatch(other -> alike.get(other).equals(matches));
            SessionIdentity identity = identity(agreed ? matches : List.of(one));
            List<String> doubtful = identity.names().size() > one.names.size() && one.scheduled.isEmpty()
                    ? List.of()
                    : sameDay.stream()
                            .filter(one::mayBe)
                            .flatMap(other -> other.names.stream())
                            .filter(name -> !identity.names().contains(name))
                            .toList();
            for (String name : one.names) {
                identities.put(name, identity);
                lookalikes.put(name, doubtful);
            }
        }
    }

    private SessionIdentity identity(List<Candidate> same) {
        Optional<ScheduledSession> line =
                same.stream().flatMap(one -> one.scheduled.stream()).findFirst();
        List<String> names = Stream.concat(
                        same.stream().flatMap(one -> one.names.stream()),
                        line.stream().flatMap(this::namesOf))
                .distinct()
                .sorted(Comparator.comparing(name -> DatabaseStyle.of(name).orElse(DatabaseStyle.PSOLVE)))
                .toList();
        Optional<String> code = line.map(ScheduledSession::getCode)
                .or(() -> names.stream()
                        .filter(name -> DatabaseStyle.of(name).equals(Optional.of(DatabaseStyle.NEW)))
                        .map(DatabaseStyle::codeOfNew)
                        .findFirst());
        return new SessionIdentity(
                names, code, line.map(ScheduledSession::getType).or(() -> code.flatMap(DatabaseStyle::typeOfCode)));
    }

    private Stream<String> namesOf(ScheduledSession line) {
        return Stream.of(line.getOldName(), line.getNewName())
                .filter(name -> name != null && !rivals.containsKey(name));
    }
}
