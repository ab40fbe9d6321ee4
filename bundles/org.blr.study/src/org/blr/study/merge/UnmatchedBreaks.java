package org.blr.study.merge;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.blr.base.Problem;
import org.blr.base.support.Names;
import org.blr.model.NameResolver;
import org.blr.model.study.Break;
import org.blr.model.study.Solution;
import org.blr.model.study.Station;
import org.blr.model.study.Study;
import org.blr.study.identity.StationDirectory;

/** Names every row of a user's own list of breaks that concerns no station of a solution. */
final class UnmatchedBreaks {
    private UnmatchedBreaks() {}

    /** A list may serve many studies, so an antenna that is known costs only a note. Any other name may be misspelt. */
    static List<Problem> in(Solution solution, Study study, StationDirectory directory) {
        NameResolver names = new NameResolver(solution);
        List<String> stations =
                solution.getStations().stream().map(Station::getName).toList();
        Map<String, List<Break>> byList = study.getBreaks().stream()
                .filter(one -> one.getListLine() > 0 && one.getCatalogue() != null)
                .filter(one -> names.stations(one.getStation(), one.getCdp()).isEmpty())
                .collect(Collectors.groupingBy(one -> one.getCatalogue().getPath(), TreeMap::new, Collectors.toList()));
        return byList.entrySet().stream()
                .map(list -> {
                    List<Break> rows = list.getValue();
                    String message = "a listed break matches no station of " + solution.getName() + ": "
                            + rows.stream()
                                    .map(one -> one.getStation() + " (line " + one.getListLine() + ")")
                                    .collect(Collectors.joining(", "));
                    return rows.stream()
                            .map(Break::getStation)
                            .filter(name -> directory.withName(name).isEmpty())
                            .findFirst()
                            .map(name -> Problem.warning(
                                    list.getKey(), 0, message + "; " + Names.unknown("station", name, stations)))
                            .orElse(Problem.note(list.getKey(), 0, message));
                })
                .toList();
    }
}
