package org.blr.study.merge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.blr.base.Problem;
import org.blr.base.support.Names;
import org.blr.model.Studies;
import org.blr.model.study.Baseline;
import org.blr.model.study.Run;
import org.blr.model.study.Station;
import org.blr.model.study.StudyFactory;

/** Gathers lengths, session by session, into baselines. Of two for one baseline and session, the first counts. */
final class BaselineCollector {
    /** The lengths of one run that another run, or another row, has given already. */
    private record Repeats(int count, String baseline, int line, Run kept) {}

    private final Map<String, Map<String, SeriesBuilder>> series = new HashMap<>();
    private final Map<Run, Repeats> repeats = new LinkedHashMap<>();
    private final Consumer<Problem> problems;
    private int offered;
    private int lastSessionUsed = -1;

    BaselineCollector(Consumer<Problem> problems) {
        this.problems = problems;
    }

    void add(int session, String station1, String station2, double lengthMm, double sigmaMm, Run run, int line) {
        offered++;
        int order = station1.compareTo(station2);
        if (order == 0 || !(sigmaMm > 0 && lengthMm > 0)) {
            String cause = order == 0
                    ? "both ends of a baseline are the same station: "
                    : lengthMm > 0 ? "the sigma is not a positive number: " : "the length is not a positive number: ";
            problems.accept(Problem.warning(
                    Studies.pathOf(run), line, cause + Names.baseline(station1, station2) + " in " + run.getName()));
            return;
        }
        SeriesBuilder baseline = series.computeIfAbsent(order < 0 ? station1 : station2, station -> new HashMap<>())
                .computeIfAbsent(order < 0 ? station2 : station1, station -> new SeriesBuilder());
        if (baseline.has(session)) {
            repeats.merge(
                    run,
                    new Repeats(1, Names.baseline(station1, station2), line, baseline.lastRun()),
                    (before, next) -> new Repeats(
                            before.count() + 1, next.baseline(), Math.min(before.line(), line), next.kept()));
        } else {
            baseline.add(session, lengthMm, sigmaMm, run, line);
            lastSessionUsed = session;
        }
    }

    /** Warns of what the session gave twice, and returns whether it has any length. */
    boolean endSession(int session) {
        repeats.forEach((run, repeated) -> {
            Run kept = repeated.kept();
            String what = repeated.count() == 1 ? repeated.baseline() : repeated.count() + " baselines";
            String where =
                    kept.eContainer() == run.eContainer() ? "elsewhere in this file" : "in " + Studies.pathOf(kept);
            String as = kept.getName().equals(run.getName()) ? "" : " as " + kept.getName();
            boolean timed = run.getSolvedAtMjd() != null || kept.getSolvedAtMjd() == null;
            problems.accept(Problem.warning(
                    Studies.pathOf(run),
                    repeated.line(),
                    "a session is given twice: " + run.getName() + " also has " + what + " " + where + as
                            + ", which counts as the later run"
                            + (timed ? "" : " because this one's time is not known")));
        });
        repeats.clear();
        return lastSessionUsed == session;
    }

    int lengthsOffered() {
        return offered;
    }

    boolean has(String station1, String station2) {
        return series.getOrDefault(station1, Map.of()).containsKey(station2);
    }

    /** In order of name. They are also made in that order, so that the analysis walks through memory in a line. */
    List<Baseline> build(Function<String, Station> stations) {
        record Named(String name, String first, String second, SeriesBuilder lengths) {}
        List<Named> all = new ArrayList<>();
        new TreeMap<>(series)
                .forEach((first, others) -> others.forEach((second, lengths) ->
                        all.add(new Named(Names.baseline(first, second), first, second, lengths))));
        all.sort(Comparator.comparing(Named::name));
        return all.stream()
                .map(named -> {
                    Baseline baseline = StudyFactory.eINSTANCE.createBaseline();
                    baseline.setStation1(stations.apply(named.first));
                    baseline.setStation2(stations.apply(named.second));
                    baseline.setSeries(named.lengths.build());
                    return baseline;
                })
                .toList();
    }
}
