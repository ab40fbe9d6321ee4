package org.blr.analysis.groups;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.blr.analysis.series.FitInput;
import org.blr.analysis.series.SessionGroups;
import org.blr.fit.result.Observations;
import org.blr.numerics.ChiSquare;
import org.blr.results.groups.Contrast;
import org.blr.results.series.Repeatabilities;
import org.blr.results.series.Repeatability;

/** The baselines that have a scatter in both of two groups, on which the groups can be compared whoever else took part. */
final class MatchedBaselines {
    /** Those of five stations. Fewer speak for two networks only if they are half of the smaller one. */
    private static final int ENOUGH = 10;

    /** With less, no scatter is left when the jackknife takes a session away. */
    private static final int LEAST_FREEDOM = 2;

    private final Repeatabilities first;
    private final Repeatabilities second;

    /** Both tables have the same baselines in the same order. */
    private MatchedBaselines(Repeatabilities first, Repeatabilities second) {
        this.first = first;
        this.second = second;
    }

    static MatchedBaselines of(Repeatabilities first, Repeatabilities second) {
        SortedMap<String, Repeatability> ofFirst = withScatter(first);
        SortedMap<String, Repeatability> ofSecond = withScatter(second);
        ofFirst.keySet().retainAll(ofSecond.keySet());
        ofSecond.keySet().retainAll(ofFirst.keySet());
        return new MatchedBaselines(
                first.withRows(List.copyOf(ofFirst.values())), second.withRows(List.copyOf(ofSecond.values())));
    }

    private static SortedMap<String, Repeatability> withScatter(Repeatabilities table) {
        SortedMap<String, Repeatability> rows = new TreeMap<>();
        table.measured()
                .filter(row -> row.wrmsMm() > 0 && row.scatter().degreesOfFreedom() >= LEAST_FREEDOM)
                .forEach(row -> rows.put(row.name(), row));
        return rows;
    }

    int count() {
        return first.rows().size();
    }

    /** @param ofSmaller how many baselines the smaller group has */
    boolean areEnough(int ofSmaller) {
        return count() >= ENOUGH || count() > 0 && 2 * count() >= ofSmaller;
    }

    MatchedBaselines at(String station) {
        UnaryOperator<Repeatabilities> own = table -> table.withRows(table.rows().stream()
                .filter(row -> row.station1().equals(station) || row.station2().equals(station))
                .toList());
        return new MatchedBaselines(own.apply(first), own.apply(second));
    }

    /** Each group's geometric mean WRMS, in which a baseline counts by how well its ratio is known. */
    Contrast wrmsMm() {
        if (count() == 0) {
            return Contrast.NONE;
        }
        double[] weights = IntStream.range(0, count())
                .mapToDouble(row -> 1
                        / (1.0 / first.rows().get(row).scatter().degreesOfFreedom()
                                + 1.0 / second.rows().get(row).scatter().degreesOfFreedom()))
                .toArray();
        return reading(second, weights).against(reading(first, weights));
    }

    private static Reading reading(Repeatabilities table, double[] weights) {
        Observations whole = FitInput.whole(table);
        SessionGroups groups = SessionGroups.of(table);
        List<Observations> reduced = groups.areEnough() ? FitInput.reduced(table, whole, groups, () -> {}) : List.of();
        return Reading.of(
                meanMm(whole, whole, weights),
                reduced.stream()
                        .mapToDouble(part -> meanMm(part, whole, weights))
                        .toArray(),
                table);
    }

    /** @param whole stands in for a baseline that has lost its scatter with the sessions left out */
    private static double meanMm(Observations part, Observations whole, double[] weights) {
        double sum = 0;
        for (int row = 0; row < weights.length; row++) {
            double own = logVariance(part, row);
            sum += weights[row] * (Double.isFinite(own) ? own : logVariance(whole, row));
        }
        return Math.exp(sum / Arrays.stream(weights).sum() / 2);
    }

    /** Without the bias of few sessions, whichever convention the WRMS follows. */
    private static double logVariance(Observations data, int row) {
        double freedom = data.degreesOfFreedom()[row];
        return freedom > 0
                ? Math.log(data.chiSquare()[row] / freedom * Math.pow(data.formalMm()[row], 2))
                        - ChiSquare.meanLog(freedom)
                : Double.NaN;
    }
}
