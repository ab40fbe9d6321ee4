package org.blr.model;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.support.Names;
import org.blr.model.study.Exclusion;
import org.blr.model.study.Session;
import org.blr.model.study.Solution;
import org.blr.model.study.Station;

/** The stations, sessions and baselines that some solutions have. */
public record KnownNames(List<Solution> solutions) {
    public Set<String> stations() {
        return names(solution -> solution.getStations().stream().map(Station::getName));
    }

    public Set<String> sessions() {
        return names(solution -> solution.getSessions().stream().map(Session::getName));
    }

    public Set<String> baselines() {
        return names(solution -> Stream.concat(
                solution.getBaselines().stream().map(Studies::nameOf),
                solution.getGivenRepeatabilities().stream()
                        .filter(given -> given.getStation1() != null)
                        .map(given -> Names.baseline(given.getStation1(), given.getStation2()))));
    }

    public boolean matches(Exclusion exclusion) {
        return (exclusion.getStation() == null
                        || station(exclusion.getStation()).isPresent())
                && (exclusion.getSession() == null
                        || resolvers()
                                .anyMatch(names -> !names.sessions(exclusion).isEmpty()))
                && (exclusion.getBaseline() == null
                        || baseline(exclusion.getBaseline()).isPresent());
    }

    /** The name of the station that goes by this name or number. */
    public Optional<String> station(String spelled) {
        return resolvers()
                .flatMap(names -> names.station(spelled).stream())
                .map(Station::getName)
                .findFirst();
    }

    public Optional<String> baseline(String spelled) {
        Set<String> known = baselines();
        return resolvers()
                .flatMap(names -> names.baseline(spelled).stream())
                .filter(known::contains)
                .findFirst();
    }

    /** However it is typed. Throws {@link IllegalArgumentException}, with the names that come close, if there is none. */
    public String requireStation(String typed) {
        String name = Names.station(typed);
        return station(name)
                .orElseThrow(() -> new IllegalArgumentException(Names.unknown("station", name, stations())));
    }

    public String requireBaseline(String typed) {
        String name = Names.baseline(typed);
        return baseline(name)
                .orElseThrow(() -> new IllegalArgumentException(Names.unknown("baseline", name, baselines())));
    }

    /** The sessions that go by this name or code, in the first solution that has any. */
    public List<Session> sessions(String spelled) {
        return resolvers()
                .map(names ->
                        names.sessions(spelled).stream().map(names::session).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** Notes when the excluded session was, so that it stays the one meant if others of its name come. */
    public Exclusion pinned(Exclusion exclusion) {
        if (exclusion.getSession() != null && exclusion.getSessionEpochMjd() == null) {
            List<Session> meant = sessions(exclusion.getSession());
            exclusion.setSessionEpochMjd(meant.size() == 1 ? meant.getFirst().getEpochMjd() : null);
        }
        return exclusion;
    }

    private Stream<NameResolver> resolvers() {
        return solutions.stream().map(NameResolver::new);
    }

    private Set<String> names(Function<Solution, Stream<String>> which) {
        return solutions.stream().flatMap(which).collect(Collectors.toSet());
    }
}
