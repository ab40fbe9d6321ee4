package org.blr.study.merge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.blr.base.Problem;
import org.blr.base.support.Names;
import org.blr.model.Studies;
import org.blr.model.rows.LengthSeries;
import org.blr.model.study.Run;

/** Gathers lengths, session by session, into baselines. Of two for one baseline and session, the first counts. */
final class BaselineCollector {
    /** The lengths of one run that another run, or another row, has given already. */
    private record Repeats(int count, String baseline, int line, Run kept) {}

    /** @param lengths to the stations whose names come later */
    private record End(int number, StationLengths lengths) {}

    /** The lengths of one baseline, with its stations in order of name. */
    record Collected(String name, String station1, String station2, LengthSeries lengths) {}

    private final Map<String, End> ends = new HashMap<>();
    private final List<String> names = new ArrayList<>();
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
        StationLengths first = end(order < 0 ? station1 : station2).lengths;
        int second = end(order < 0 ? station2 : station1).number;
        Optional<Run> earlier = first.runOf(session, second);
        if (earlier.isPresent()) {
            repeats.merge(
                    run,
                    new Repeats(1, Names.baseline(station1, station2), line, earlier.get()),
                    (before, next) -> new Repeats(
                            before.count() + 1, next.baseline(), Math.min(before.line(), line), next.kept()));
        } else {
            first.add(session, second, lengthMm, sigmaMm, run, line);
            lastSessionUsed = session;
        }
    }

    private End end(String station) {
        End end = ends.get(station);
        if (end == null) {
            end = new End(names.size(), new StationLengths());
            ends.put(station, end);
            names.add(station);
        }
        return end;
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

    /** In order of name. Nothing can be added afterwards. */
    List<Collected> finish() {
        List<Collected> all = new ArrayList<>();
        for (String first : names.stream().sorted().toList()) {
            ends.remove(first).lengths.forEachPartner(names.size(), (lengths, partner) -> {
                String second = names.get(partner);
                all.add(new Collected(Names.baseline(first, second), first, second, lengths));
            });
        }
        all.sort(Comparator.comparing(Collected::name));
        return all;
    }
}
