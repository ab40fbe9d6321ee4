package org.blr.analysis.compare;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.blr.analysis.series.FitInput;
import org.blr.analysis.series.SessionGroups;
import org.blr.base.Progress;
import org.blr.fit.result.Observations;
import org.blr.numerics.Holm;
import org.blr.results.compare.Change;
import org.blr.results.compare.Verdict;
import org.blr.results.series.Repeatabilities;
import org.blr.results.series.Repeatability;

/**
 * The ratio of two tables' WRMS, with the same sessions left out of both in turn, so that the noise they share cancels.
 *
 * @param stations each on its own baselines, with p-values that are corrected for their number
 */
record PairedTest(Change overall, Verdict verdict, SortedMap<String, Change> stations) {
    /** Of fewer stations, each is on half of the baselines or more. */
    private static final int LEAST_TO_BLAME = 4;

    /** A table, and its sessions in the groups that both sides share. */
    record Side(Repeatabilities table, SessionGroups groups) {
        private List<Observations> reduced(Runnable checkpoint) {
            return groups.areEnough() ? FitInput.reduced(table, FitInput.whole(table), groups, checkpoint) : List.of();
        }
    }

    /** The tables have the same baselines in the same order. */
    static PairedTest of(Side reference, Side other, Progress progress) {
        Runnable checkpoint = () -> progress.update("Comparing", 0, 0);
        List<Observations> referenceReduced = reference.reduced(checkpoint);
        List<Observations> otherReduced = other.reduced(checkpoint);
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
        Holm tests = new Holm(stations.values().stream().mapToDouble(Change::pValue));
        stations.replaceAll((station, own) -> own.among(tests));
        Change change = overall.toChange();
        return new PairedTest(
                change,
                identical ? Verdict.IDENTICAL : Verdict.of(change.ratio(), change.pValue()),
                Collections.unmodifiableSortedMap(stations));
    }

    /** The one station that has changed beyond chance, and without whose baselines under half of the whole change is left. */
    Optional<String> mostly() {
        double whole = Math.log(overall.ratio());
        List<String> causes = stations.keySet().stream()
                .filter(station -> {
                    Change own = stations.get(station);
                    double rest = (overall.count() * whole - own.count() * Math.log(own.ratio()))
                            / (overall.count() - own.count());
                    // Once the whole has changed, the question is only where.
                    double pValue = verdict.isChange() ? own.pValue() : own.correctedPValue();
                    return pValue < Verdict.LEVEL && rest / whole < 0.5;
                })
                .toList();
        return causes.size() == 1 && stations.size() >= LEAST_TO_BLAME
                ? Optional.of(causes.getFirst())
                : Optional.empty();
    }
}
