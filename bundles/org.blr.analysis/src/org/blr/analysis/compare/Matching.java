package org.blr.analysis.compare;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.analysis.series.Reduction;
import org.blr.analysis.series.SessionGroups;
import org.blr.base.Progress;
import org.blr.base.support.Names;
import org.blr.model.NameResolver;
import org.blr.model.study.Session;
import org.blr.model.study.Solution;
import org.blr.model.study.Trend;
import org.blr.results.series.BaselineSeries;
import org.blr.results.series.PointStatus;
import org.blr.results.series.Repeatabilities;
import org.blr.results.series.Repeatability;

/** Cuts several solutions down to the (session, baseline) pairs that all of them use. */
final class Matching {
    /** Sessions without a database name in common are the same if their epochs are this close. */
    private static final double SAME_EPOCH_DAYS = 0.3;

    private static final double SAME_NAME_DAYS = 2;

    private final List<Repeatabilities> tables;

    /** For each solution and each of its sessions, the first solution's session, or -1. */
    private final List<int[]> counterparts;

    Matching(List<Repeatabilities> tables) {
        this.tables = tables;
        counterparts = tables.stream()
                .map(table -> counterparts(
                        tables.getFirst().solution(), table.solution().getSessions()))
                .toList();
    }

    private static int[] counterparts(Solution first, List<Session> sessions) {
        List<Session> reference = first.getSessions();
        NameResolver names = new NameResolver(first);
        Map<String, Integer> unclaimed = new HashMap<>();
        IntStream.range(0, reference.size())
                .forEach(i -> unclaimed.put(reference.get(i).getName(), i));
        int[] found = new int[sessions.size()];
        for (int i = 0; i < found.length; i++) {
            Session session = sessions.get(i);
            found[i] = Stream.concat(
                            Stream.of(session.getName()),
                            session.getAliases().stream().filter(Names::isDatabase))
                    .flatMap(name -> names.sessions(name).stream())
                    .filter(same ->
                            Math.abs(reference.get(same).getEpochMjd() - session.getEpochMjd()) <= SAME_NAME_DAYS)
                    .filter(same -> unclaimed.remove(reference.get(same).getName()) != null)
                    .findFirst()
                    .orElse(-1);
        }
        List<Session> left = IntStream.range(0, found.length)
                .filter(i -> found[i] < 0)
                .mapToObj(sessions::get)
                .toList();
        List<Session> open = unclaimed.values().stream().map(reference::get).toList();
        for (int i = 0; i < found.length; i++) {
            List<Session> near = found[i] < 0 ? near(sessions.get(i), open) : List.of();
            // Two networks may observe at once, so a match by epoch must be the only one both ways.
            if (near.size() == 1 && near(near.getFirst(), left).size() == 1) {
                found[i] = unclaimed.get(near.getFirst().getName());
            }
        }
        return found;
    }

    private static List<Session> near(Session session, List<Session> others) {
        return others.stream()
                .filter(other -> Math.abs(other.getEpochMjd() - session.getEpochMjd()) < SAME_EPOCH_DAYS
                        && !(Names.isDatabase(other.getName()) && Names.isDatabase(session.getName())))
                .toList();
    }

    List<Repeatabilities> shared(Progress progress) {
        Map<String, BitSet> common = usedPairs(0);
        for (int k = 1; k < tables.size(); k++) {
            Map<String, BitSet> own = usedPairs(k);
            common.forEach((name, sessions) -> sessions.and(own.getOrDefault(name, new BitSet())));
        }
        List<Session> sessions = tables.getFirst().solution().getSessions();
        BitSet anywhere = new BitSet();
        common.values().forEach(anywhere::or);
        boolean linear = tables.getFirst().linear()
                && (tables.getFirst().settings().getTrend() == Trend.LINEAR
                        || !anywhere.isEmpty()
                                && sessions.get(anywhere.length() - 1).getEpochMjd()
                                                - sessions.get(anywhere.nextSetBit(0))
                                                        .getEpochMjd()
                                        > Reduction.LINEAR_SPAN_DAYS);
        List<Repeatabilities> cut = IntStream.range(0, tables.size())
                .mapToObj(k -> {
                    Repeatabilities table = tables.get(k);
                    int[] counterpart = counterparts.get(k);
                    List<BaselineSeries> series = table.series().stream()
                            .map(one -> {
                                BitSet kept = common.getOrDefault(one.name(), new BitSet());
                                return one.marking(
                                        i -> counterpart[one.session(i)] < 0 || !kept.get(counterpart[one.session(i)]),
                                        PointStatus.NOT_SHARED);
                            })
                            .toList();
                    return new Reduction(table.solution(), table.decisions(), progress)
                            .reduce(series, linear, table.problems());
                })
                .toList();
        return withSameRows(cut);
    }

    /** Given repeatabilities have no sessions, and match by their stations alone. */
    private static List<Repeatabilities> withSameRows(List<Repeatabilities> tables) {
        List<Set<String>> names = tables.stream()
                .map(table -> table.rows().stream()
                        .filter(row -> row.name() != null && row.wrmsMm() > 0)
                        .map(Repeatability::name)
                        .collect(Collectors.toSet()))
                .toList();
        return tables.stream()
                .map(table -> table.withRows(table.rows().stream()
                        .filter(row -> names.stream().allMatch(known -> known.contains(row.name())))
                        .sorted(Comparator.comparing(Repeatability::name))
                        .toList()))
                .toList();
    }

    private Map<String, BitSet> usedPairs(int solution) {
        Map<String, BitSet> pairs = new HashMap<>();
        for (BaselineSeries series : tables.get(solution).series()) {
            BitSet sessions = new BitSet();
            Arrays.stream(series.used())
                    .map(i -> counterparts.get(solution)[series.session(i)])
                    .filter(session -> session >= 0)
                    .forEach(sessions::set);
            pairs.put(series.name(), sessions);
        }
        return pairs;
    }

    /** The first solution's groups, for the sessions of another: this is what pairs the jackknife. */
    SessionGroups paired(SessionGroups reference, int solution) {
        return new SessionGroups(
                Arrays.stream(counterparts.get(solution))
                        .map(session -> session < 0 ? 0 : reference.ofSession()[session])
                        .toArray(),
                reference.count());
    }

    /** For each session of a solution, the first solution's session, or -1. */
    int[] counterparts(int solution) {
        return counterparts.get(solution);
    }
}
