package org.blr.analysis.compare;

import java.util.Arrays;
import org.blr.base.Interval;
import org.blr.numerics.Jackknife;

/**
 * The geometric mean of the ratios of some baselines' WRMS, or of some stations' errors. Under 1, the later solution is the better.
 *
 * @param pValue NaN if there are no sessions to resample
 */
public record Change(int count, int improved, double ratio, Interval interval, double pValue) {
    /** Differences this small are rounding. */
    static final double SAME = 1e-9;

    private static final double SAME_FROM_POSITIONS = 1e-3;

    /** Sums log ratios, with every group of sessions and then without each. */
    static final class Sum {
        private final double[] reduced;
        private double whole;
        private int count;
        private int improved;

        Sum(int groups) {
            reduced = new double[groups];
        }

        void add(double logRatio, double[] withoutEach) {
            count++;
            improved += logRatio < -SAME ? 1 : 0;
            whole += logRatio;
            Arrays.setAll(reduced, group -> reduced[group] + withoutEach[group]);
        }

        Change toChange() {
            double mean = whole / count;
            if (reduced.length == 0) {
                return new Change(count, improved, Math.exp(mean), Interval.NONE, Double.NaN);
            }
            Jackknife jackknife = new Jackknife(reduced.length);
            double[] means = Arrays.stream(reduced).map(sum -> sum / count).toArray();
            Interval logs = jackknife.linear(mean, means);
            double t = mean / Math.max(SAME * SAME, jackknife.standardError(means, value -> value));
            return new Change(
                    count,
                    improved,
                    Math.exp(mean),
                    new Interval(Math.exp(logs.low()), Math.exp(logs.high())),
                    Math.abs(mean) < SAME ? 1 : Jackknife.pValue(t, reduced.length - 1));
        }
    }

    public double improvedFraction() {
        return (double) improved / count;
    }

    /** Of an error from positions, which is known only as closely as its weights settle. */
    public Verdict verdict() {
        return Verdict.of(this, Math.abs(Math.log(ratio)) < SAME_FROM_POSITIONS);
    }
}
