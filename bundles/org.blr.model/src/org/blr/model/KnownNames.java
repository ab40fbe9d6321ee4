package org.blr.model;

import java.util.List;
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
        return (exclusion.getStation() == null || stations().contains(exclusion.getStation()))
                && (exclusion.getSession() == null || sessions().contains(exclusion.getSession()))
                && (exclusion.getBaseline() == null || baselines().contains(exclusion.getBaseline()));
    }

    private Set<String> names(Function<Solution, Stream<String>> which) {
        return solutions.stream().flatMap(which).collect(Collectors.toSet());
    }
}
