package org.blr.numerics;

import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.discrete.HypergeometricDistribution;

/** Permutation tests in closed form: the share of all shufflings of the data that show an effect at least as large. */
public final class Shuffling {
    private Shuffling() {}

    /** Fisher's exact test, one-sided: that two sets of these sizes, among so many items, share at least this many. */
    public static double overlap(int items, int first, int second, int shared) {
        return new HypergeometricDistribution(items, first, second).upperCumulativeProbability(shared);
    }

    /** The two-sided test of Wilcoxon, Mann and Whitney, by its normal approximation. Ties make it cautious. */
    public static double rankSum(double[] first, double[] second) {
        double excess = 0;
        for (double one : first) {
            for (double other : second) {
                excess += Math.signum(one - other) / 2;
            }
        }
        double sigma = Math.sqrt((double) first.length * second.length * (first.length + second.length + 1) / 12);
        return 2 * new NormalDistribution().cumulativeProbability(-Math.max(0, Math.abs(excess) - 0.5) / sigma);
    }
}
