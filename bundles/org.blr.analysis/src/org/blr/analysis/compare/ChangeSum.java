package org.blr.analysis.compare;

import java.util.Arrays;
import org.blr.base.Interval;
import org.blr.numerics.Jackknife;
import org.blr.results.compare.Change;

/** Sums log ratios, with every group of sessions and then without each. */
final class ChangeSum {
    private final double[] reduced;
    private double whole;
    private int count;
    private int improved;

    ChangeSum(int groups) {
        reduced = new double[groups];
    }

    void add(double logRatio, double[] withoutEach) {
        count++;
        improved += logRatio < -Change.SAME ? 1 : 0;
        whole += logRatio;
        Arrays.setAll(reduced, group -> reduced[group] + withoutEach[group]);
    }

    Change toChange() {
        double mean = whole / count;
        if (reduced.length == 0) {
            return new Change(count, improved, Math.exp(mean), Interval.NONE, Double.NaN, Double.NaN);
        }
        Jackknife jackknife = new Jackknife(reduced.length);
        double[] means = Arrays.stream(reduced).map(sum -> sum / count).toArray();
        Interval logs = jackknife.linear(mean, means);
        double t = mean / Math.max(Change.SAME * Change.SAME, jackknife.standardError(means, value -> value));
        double pValue = Math.abs(mean) < Change.SAME ? 1 : Jackknife.pValue(t, reduced.length - 1);
        return new Change(
                count,
                improved,
                Math.exp(mean),
                new Interval(Math.exp(logs.low()), Math.exp(logs.high())),
                pValue,
                pValue);
    }
}
