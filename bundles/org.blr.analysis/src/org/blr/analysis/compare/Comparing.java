package org.blr.analysis.compare;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.analysis.series.FitInput;
import org.blr.analysis.series.SessionGroups;
import org.blr.base.Progress;
import org.blr.base.UnusableInputException;
import org.blr.fit.result.Observations;
import org.blr.results.Analysis;
import org.blr.results.compare.Change;
import org.blr.results.compare.Comparison;
import org.blr.results.compare.Comparison.Difference;
import org.blr.results.compare.PositionChanges;
import org.blr.results.compare.Verdict;
import org.blr.results.series.Repeatabilities;
import org.blr.results.series.Repeatability;

/** Sets solutions against the first, by the paired jackknife over sessions. */
public final class Comparing {

    private Comparing() {}

    /** Throws {@link UnusableInputException} if the solutions have nothing to compare. */
    public static Comparison of(
            List<Repeatabilities> tables, Function<Repeatabilities, Analysis> analyzer, Progress progress) {
        Matching matching = new Matching(tables);
        List<Repeatabilities> shared = matching.shared(progress);
        if (shared.getFirst().rows().isEmpty()) {
            boolean overlap = shared.getFirst().series().stream().anyMatch(series -> series.used().length > 0);
            throw new UnusableInputException(
                    overlap
                            ? "the solutions have too little in common to compare: no baseline has "
                                    + tables.getFirst().settings().getMinSessions()
                                    + " sessions with a scatter in all of them"
                            : "the solutions have nothing in common to compare: no session has the same baseline in all of them");
        }
        SessionGroups groups = SessionGroups.of(shared.getFirst());
        Runnable checkpoint = () -> progress.update("Comparing", 0, 0);
        List<List<Observations>> reduced = IntStream.range(0, shared.size())
                .mapToObj(k -> groups.areEnough()
                        ? FitInput.reduced(
                                shared.get(k), FitInput.whole(shared.get(k)), matching.paired(groups, k), checkpoint)
                        : List.<Observations>of())
                .toList();
        List<Analysis> analyses = shared.stream().map(analyzer).toList();
        return new Comparison(
                analyses,
                IntStream.range(1, shared.size())
                        .mapToObj(k -> difference(
                                analyses.getFirst(),
                                analyses.get(k),
                                reduced.getFirst(),
                                reduced.get(k),
                                PositionComparing.of(
                                        shared.getFirst(),
                                        shared.get(k),
                                        matching.counterparts(k),
                                        groups,
                                        matching.paired(groups, k),
                                        progress)))
                        .toList());
    }

    private static Difference difference(
            Analysis reference,
            Analysis other,
            List<Observations> referenceReduced,
            List<Observations> otherReduced,
            Optional<PositionChanges> positions) {
        int groups = referenceReduced.size();
        ChangeSum overall = new ChangeSum(groups);
        Map<String, ChangeSum> sums = new HashMap<>();
        boolean identical = true;
        double[] withoutEach = new double[groups];
        for (int index = 0; index < reference.table().rows().size(); index++) {
            Repeatability row = reference.table().rows().get(index);
            double logRatio = Math.log(other.table().rows().get(index).wrmsMm() / row.wrmsMm());
            for (int group = 0; group < groups; group++) {
                double reduced = Math.log(otherReduced.get(group).wrmsMm()[index]
                        / referenceReduced.get(group).wrmsMm()[index]);
                withoutEach[group] = Double.isFinite(reduced) ? reduced : logRatio;
            }
            identical &= Math.abs(logRatio) < Change.SAME;
            overall.add(logRatio, withoutEach);
            Stream.of(row.station1(), row.station2())
                    .forEach(station -> sums.computeIfAbsent(station, name -> new ChangeSum(groups))
                            .add(logRatio, withoutEach));
        }
        SortedMap<String, Change> stations = new TreeMap<>();
        sums.forEach((station, sum) -> stations.put(station, sum.toChange()));
        Change change = overall.toChange();
        return new Difference(reference, other, change, Verdict.of(change, identical), stations, positions);
    }
}
