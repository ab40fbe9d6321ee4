package org.blr.analysis.groups;

import java.util.HashMap;
import java.util.Map;
import org.blr.base.Interval;
import org.blr.numerics.Jackknife;
import org.blr.results.compare.Verdict;
import org.blr.results.groups.Contrast;
import org.blr.results.series.Motion;
import org.blr.results.series.PointStatus;
import org.blr.results.series.Repeatabilities;
import org.hipparchus.distribution.continuous.TDistribution;

/** A positive value of one group, with the variance of its logarithm. That is NaN without replicates. */
record Reading(double value, double variance, int degreesOfFreedom) {
    /** An outlier within this many times the limit is one that other sessions might have let in. */
    private static final double DOUBTFUL = 2;

    /**
     * @param replicates the value with each group of sessions left out
     * @param table from which the value comes
     */
    static Reading of(double value, double[] replicates, Repeatabilities table) {
        double error = replicates.length == 0
                ? Double.NaN
                : new Jackknife(replicates.length).standardError(replicates, Math::log);
        return new Reading(value, error * error + varianceOfSearch(table), replicates.length - 1);
    }

    /**
     * The jackknife keeps the outliers of the whole, and so misses the chance in which lengths are dropped. Each session
     * adds the square of what its doubtful outliers, pulled in to the limit, would do to the logarithm of the scatter.
     */
    private static double varianceOfSearch(Repeatabilities table) {
        double limit = table.settings().getOutlierFactor();
        if (!(limit > 0)) {
            return 0;
        }
        Map<Integer, Double> doubtful = new HashMap<>();
        double freedom = table.motionsWithScatter()
                .mapToInt(motion -> motion.scatter().degreesOfFreedom())
                .sum();
        for (Motion motion : table.motionsWithScatter().toList()) {

            for (int i = 0; i < motion.series().size(); i++) {
                double size = motion.series().status(i) == PointStatus.OUTLIER
                        ? Math.abs(motion.normalisedResidual(i))
                        : Double.NaN;
                if (size <= DOUBTFUL * limit) {
                    doubtful.merge(motion.series().session(i), Math.pow(Math.min(size, limit), 2), Double::sum);
                }
            }
        }

        return doubtful.values().stream()
                .mapToDouble(squares -> Math.pow(Math.log1p(squares / freedom) / 2, 2))
                .sum();
    }

    /** Welch's t-test of the logarithms. */
    Contrast against(Reading first) {
        double logRatio = Math.log(value / first.value);
        double sum = first.variance + variance;
        if (!(sum > 0) || !Double.isFinite(sum + logRatio)) {
            return Contrast.untested(first.value, value);
        }
        // Satterthwaite: the less certain variance sets the degrees of freedom.
        double freedom = sum
                * sum
                / (first.variance * first.variance / first.degreesOfFreedom + variance * variance / degreesOfFreedom);
        double error = Math.sqrt(sum);
        double half = error * new TDistribution(freedom).inverseCumulativeProbability(1 - Verdict.LEVEL / 2);
        return new Contrast(
                first.value,
                value,
                new Interval(Math.exp(logRatio - half), Math.exp(logRatio + half)),
                Jackknife.pValue(logRatio / error, freedom));
    }
}
