package org.blr.results.groups;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.blr.base.Interval;
import org.blr.results.compare.Verdict;
import org.blr.results.series.PointStatus;

/**
 * The unpaired test of two groups: the second's curve over the first's, at the median length of the baselines of both.
 *
 * @param pValue NaN if either group has too few sessions to resample
 */
public record GroupDifference(
        Group first, Group second, double lengthKm, double firstMm, double secondMm, Interval interval, double pValue) {

    /** Under 1, the second group is the better. */
    public double ratio() {
        return secondMm / firstMm;
    }

    /** Of the second group against the first. */
    public Verdict verdict() {
        return Verdict.of(ratio(), pValue);
    }
    /** The lengths that the first group lost as outliers. */
    public int firstOutliers() {
        return first.analysis().tally().leftOut(PointStatus.OUTLIER);
    }

    public int secondOutliers() {
        return second.analysis().tally().leftOut(PointStatus.OUTLIER);
    }

    /** How many stations the two groups have between them. */
    public int stations() {
        return (int) Stream.of(first, second)
                .flatMap(group -> group.stations().stream())
                .distinct()
                .count();
    }

    public int sharedStations() {
        return first.stations().size() + second.stations().size() - stations();
    }

    public boolean networksDiffer() {
        return sharedStations() < stations();
    }

    /** Whether one of the curves is read beyond the lengths of its own baselines. */
    public boolean isExtrapolated() {
        return Stream.of(first, second)
                .map(group -> group.lengthsKm().summaryStatistics())
                .anyMatch(lengths -> lengthKm < lengths.getMin() || lengthKm > lengths.getMax());
    }

    Set<String> names() {
        return new HashSet<>(List.of(first.name(), second.name()));
    }
}
