package org.blr.results.groups;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.blr.results.series.PointStatus;

/**
 * The unpaired tests of a second group against a first.
 *
 * @param lengthKm the median length of the baselines of both; NaN unless both have a curve
 * @param curvesMm the two curves at that length. They differ by who took part, too.
 * @param values σh and σv of the two curves, by key, if their model has them
 * @param matchedBaselines how many baselines have a scatter in both
 * @param matchedMm the WRMS of those, which compares like with like; {@link Contrast#NONE} if they are too few
 * @param shared the stations that both have, in order of name
 */
public record GroupDifference(
        Group first,
        Group second,
        double lengthKm,
        Contrast curvesMm,
        Map<String, Contrast> values,
        int matchedBaselines,
        Contrast matchedMm,
        List<SharedStation> shared) {
    /** Whether the groups share enough baselines for a verdict on their solutions. */
    public boolean isMatched() {
        return !Double.isNaN(matchedMm.ratio());
    }

    public boolean hasCurves() {
        return !Double.isNaN(lengthKm);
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
