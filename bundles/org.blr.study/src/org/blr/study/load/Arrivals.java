package org.blr.study.load;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.base.Problem;
import org.blr.model.rows.LengthSeries;
import org.blr.model.study.Baseline;
import org.blr.model.study.Event;
import org.blr.model.study.Run;
import org.blr.model.study.Solution;

/** What {@link SessionAdding} did to a solution: what arrived, what was refused and what was replaced. */
public final class Arrivals {
    private final int solutionIndex;
    private final Set<RunFingerprint> known;
    final List<Problem> problems = new ArrayList<>();
    final List<Event> events = new ArrayList<>();
    final Set<Problem> toldBefore = new HashSet<>();
    /** For each file that is added, the lines of the sessions in it that are not new. */
    final Map<String, BitSet> oldLines = new HashMap<>();

    final List<String> refused = new ArrayList<>();

    /** @param known the runs that the solution had before */
    Arrivals(int solutionIndex, Set<RunFingerprint> known) {
        this.solutionIndex = solutionIndex;
        this.known = known;
    }

    public int solutionIndex() {
        return solutionIndex;
    }

    /** The indices of the sessions whose latest run is new, in any merging of the grown solution. */
    public BitSet sessionsIn(Solution merged) {
        Map<Run, Boolean> fresh = new IdentityHashMap<>();
        BinaryOperator<Run> later = BinaryOperator.maxBy(
                Comparator.comparing(Run::getSolvedAtMjd, Comparator.nullsFirst(Comparator.naturalOrder()))
                        .thenComparing(run -> fresh.computeIfAbsent(run, this::isNew)));
        Run[] latest = new Run[merged.getSessions().size()];
        for (Baseline baseline : merged.getBaselines()) {
            LengthSeries series = baseline.getSeries();
            for (int i = 0; i < series.size(); i++) {
                Run other = latest[series.session(i)];
                latest[series.session(i)] =
                        other == null || other == series.run(i) ? series.run(i) : later.apply(other, series.run(i));
            }
        }
        BitSet sessions = new BitSet();
        IntStream.range(0, latest.length)
                .filter(i -> latest[i] != null && isNew(latest[i]))
                .forEach(sessions::set);
        return sessions;
    }

    /** One for each file that was refused or not used in full, and was not told of before. The study's log has them. */
    public List<Event> events() {
        return List.copyOf(events);
    }

    /** The files that are left out whole, unless they were before. A path that is not there is among them each time. */
    public List<String> refused() {
        return List.copyOf(refused);
    }

    /** What was refused or replaced, and those of the grown solution's problems that concern the new rows. */
    public List<Problem> problems(List<Problem> ofSolution) {
        Stream<Problem> own = ofSolution.stream()
                .filter(problem -> oldLines.containsKey(problem.file())
                        && !oldLines.get(problem.file()).get(problem.line()))
                .filter(problem -> !toldBefore.contains(problem));
        return Stream.concat(problems.stream(), own).distinct().toList();
    }

    boolean isNew(Run run) {
        return !known.contains(RunFingerprint.of(run));
    }
}
