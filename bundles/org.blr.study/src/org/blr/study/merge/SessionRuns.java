package org.blr.study.merge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.blr.base.support.Epochs;
import org.blr.model.NameResolver;
import org.blr.model.rows.StationLabel;
import org.blr.model.study.Run;
import org.blr.model.study.Session;
import org.blr.model.study.SourceFile;
import org.blr.model.study.StudyFactory;
import org.blr.study.identity.SessionIdentities;
import org.blr.study.identity.SessionIdentity;

/**
 * The runs of one session, from any number of files.
 *
 * @param runs the one that counts most comes first: the later run, or else the later place in the input
 */
record SessionRuns(String name, SessionIdentity identity, double epochMjd, List<Run> runs) {
    private static final Comparator<Run> BY_RUN_TIME =
            Comparator.comparing(Run::getSolvedAtMjd, Comparator.nullsFirst(Comparator.naturalOrder()));

    /** In order of epoch. One name at epochs far apart is several sessions, which the epoch then tells apart. */
    static List<SessionRuns> of(List<Run> runs, SessionIdentities identities) {
        List<SessionRuns> sessions = new ArrayList<>();
        runs.stream()
                .collect(Collectors.groupingBy(run -> identities.of(run.getName())))
                .forEach((identity, named) -> {
                    if (named.size() == 1) {
                        Run only = named.getFirst();
                        sessions.add(new SessionRuns(only.getName(), identity, only.getEpochMjd(), named));
                        return;
                    }
                    Collection<List<Run>> apart = splitByEpoch(
                            named, NameResolver.sameSessionDays(identity.names().getFirst()));
                    for (List<Run> together : apart) {
                        List<Run> ranked =
                                together.stream().sorted(BY_RUN_TIME).toList().reversed();
                        double epochMjd = ranked.stream()
                                .filter(run -> BY_RUN_TIME.compare(run, ranked.getFirst()) == 0)
                                .mapToDouble(Run::getEpochMjd)
                                .min()
                                .orElseThrow();
                        String name = ranked.stream()
                                .map(Run::getName)
                                .min(Comparator.comparingInt(identity.names()::indexOf))
                                .orElseThrow();
                        sessions.add(new SessionRuns(
                                apart.size() == 1 ? name : name + "~" + Epochs.iso(epochMjd),
                                identity,
                                epochMjd,
                                ranked));
                    }
                });
        sessions.sort(Comparator.comparingDouble(SessionRuns::epochMjd).thenComparing(SessionRuns::name));
        return sessions;
    }

    private static Collection<List<Run>> splitByEpoch(List<Run> runs, double spanDays) {
        TreeMap<Double, List<Run>> byStart = new TreeMap<>();
        for (double epochMjd :
                runs.stream().mapToDouble(Run::getEpochMjd).sorted().toArray()) {
            if (byStart.isEmpty() || epochMjd - byStart.lastKey() > spanDays) {
                byStart.put(epochMjd, new ArrayList<>());
            }
        }
        runs.forEach(run -> byStart.floorEntry(run.getEpochMjd()).getValue().add(run));
        return byStart.values();
    }

    /**
     * The runs in sets that share a datum, in the same order: those that one file has from one time. Files of a single
     * station each can only be the pieces of one solution.
     */
    Collection<List<Run>> byDatum() {
        if (runs.size() == 1) {
            return List.of(runs);
        }
        return runs.stream()
                .collect(Collectors.groupingBy(
                        run -> Arrays.asList(isSingleStation(run) ? null : run.eContainer(), run.getSolvedAtMjd()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values();
    }

    private static boolean isSingleStation(Run run) {
        List<Run> ofFile = ((SourceFile) run.eContainer()).getRuns();
        List<StationLabel> own = run.getRows().stations();
        return own.size() == 1
                && own.equals(ofFile.getFirst().getRows().stations())
                && own.equals(ofFile.getLast().getRows().stations());
    }

    Session toSession() {
        Session session = StudyFactory.eINSTANCE.createSession();
        session.setName(name);
        session.setEpochMjd(epochMjd);
        for (String alias : identity.names()) {
            if (!alias.equals(name)) {
                session.getAliases().add(alias);
            }
        }
        identity.code().ifPresent(session::setCode);
        identity.type().ifPresent(session::setType);
        session.setCentre(runs.getFirst().getCentre());
        return session;
    }
}
