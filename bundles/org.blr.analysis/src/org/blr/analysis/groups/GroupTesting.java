package org.blr.analysis.groups;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.blr.base.Interval;
import org.blr.fit.result.Fit;
import org.blr.fit.result.FitException;
import org.blr.numerics.Jackknife;
import org.blr.numerics.Median;
import org.blr.results.compare.Verdict;
import org.blr.results.groups.Group;
import org.blr.results.groups.GroupDifference;
import org.blr.results.series.Motion;
import org.blr.results.series.PointStatus;
import org.blr.results.series.Repeatabilities;
import org.hipparchus.distribution.continuous.TDistribution;

/** The unpaired test of two groups' curves. */
public final class GroupTesting {

    /** An outlier within this many times the limit is one that other sessions might have let in. */
    private static final double DOUBTFUL = 2;

    /** A curve at one length, with the variance of its logarithm. */
    private record Reading(double mm, double variance, int degreesOfFreedom) {
        static Reading of(Group group, Fit curve, double lengthKm) {
            double[] replicatesMm = curve.replicatesMm(curve.baselineOf(lengthKm));
            double error = replicatesMm.length == 0
                    ? Double.NaN
                    : new Jackknife(replicatesMm.length).standardError(replicatesMm, Math::log);
            return new Reading(
                    curve.modelMm(curve.baselineOf(lengthKm)),
                    error * error + varianceOfSearch(group.analysis().table()),
                    replicatesMm.length - 1);
        }
    }

    private GroupTesting() {}

    /** Empty unless both have a curve of the same model, which can be read at that length. */
    public static Optional<GroupDifference> of(Group first, Group second) {
        Optional<Fit> one = first.curve();
        Optional<Fit> other = second.curve()
                .filter(fit -> one.isPresent()
                        && fit.model().id().equals(one.get().model().id()));
        if (other.isEmpty()) {
            return Optional.empty();
        }
        double lengthKm = Median.of(
                DoubleStream.concat(first.lengthsKm(), second.lengthsKm()).toArray());
        try {
            return Optional.of(test(
                    first,
                    second,
                    lengthKm,
                    Reading.of(first, one.get(), lengthKm),
                    Reading.of(second, other.get(), lengthKm)));
        } catch (FitException e) {
            // A model may fail at a length that it was never fitted to.
            return Optional.empty();
        }
    }

    /**
     * The jackknife keeps the outliers of the whole, and so misses the chance in which lengths are dropped. Each session
     * adds the square of what its doubtful outliers, pulled in to the limit, would do to the logarithm of the scatter.
     */
    private static double varianceOfSearch(Repeatabilities table) {
        double limit = table.settings().getOutlierFactor();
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

    private static GroupDifference test(Group first, Group second, double lengthKm, Reading one, Reading other) {
        double logRatio = Math.log(other.mm() / one.mm());
        double variance = one.variance() + other.variance();
        if (!(variance > 0) || !Double.isFinite(variance + logRatio)) {
            return new GroupDifference(first, second, lengthKm, one.mm(), other.mm(), Interval.NONE, Double.NaN);
        }
        // Welch and Satterthwaite: the less certain variance sets the degrees of freedom.
        double degreesOfFreedom = variance
                * variance
                / (one.variance() * one.variance() / one.degreesOfFreedom()
                        + other.variance() * other.variance() / other.degreesOfFreedom());
        double error = Math.sqrt(variance);
        double half = error * new TDistribution(degreesOfFreedom).inverseCumulativeProbability(1 - Verdict.LEVEL / 2);
        return new GroupDifference(
                first,
                second,
                lengthKm,
                one.mm(),
                other.mm(),
                new Interval(Math.exp(logRatio - half), Math.exp(logRatio + half)),
                Jackknife.pValue(logRatio / error, degreesOfFreedom));
    }
}
