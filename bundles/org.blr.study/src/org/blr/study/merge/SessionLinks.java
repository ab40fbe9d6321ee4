package org.blr.study.merge;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.blr.model.rows.LengthSeries;
import org.blr.model.study.Baseline;
import org.blr.model.study.Session;
import org.blr.model.study.Solution;
import org.blr.model.study.Station;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.util.InternalEList;

/** Tells each session of a solution its baselines and stations, in the solution's order. */
final class SessionLinks {
    private SessionLinks() {}

    static void addTo(Solution solution) {
        List<List<Baseline>> baselines = listForEachSession(solution);
        Map<Station, BitSet> observed = new HashMap<>();
        solution.getStations().forEach(station -> observed.put(station, new BitSet()));
        for (Baseline baseline : solution.getBaselines()) {
            LengthSeries series = baseline.getSeries();
            BitSet first = observed.get(baseline.getStation1());
            BitSet second = observed.get(baseline.getStation2());
            for (int i = 0; i < series.size(); i++) {
                baselines.get(series.session(i)).add(baseline);
                first.set(series.session(i));
                second.set(series.session(i));
            }
        }
        link(solution, Session::getBaselines, baselines);
        List<List<Station>> stations = listForEachSession(solution);
        for (Station station : solution.getStations()) {
            observed.get(station).stream()
                    .forEach(session -> stations.get(session).add(station));
        }
        link(solution, Session::getStations, stations);
    }

    private static <T> List<List<T>> listForEachSession(Solution solution) {
        return Stream.<List<T>>generate(ArrayList::new)
                .limit(solution.getSessions().size())
                .toList();
    }

    /** EMF's own {@code addAll} would search the list for each of a million lengths. */
    private static <T> void link(Solution solution, Function<Session, EList<T>> feature, List<List<T>> members) {
        for (int i = 0; i < members.size(); i++) {
            ((InternalEList<T>) feature.apply(solution.getSessions().get(i))).addAllUnique(members.get(i));
        }
    }
}
