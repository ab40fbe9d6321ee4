package org.blr.results.groups;

import java.util.List;
import java.util.stream.IntStream;
import org.blr.model.study.Grouping;

/**
 * A solution's sessions by type or by year, and the tests between them.
 *
 * @param groups in order of name, with the unlisted sessions last
 * @param differences of each year from the one before it, or of each pair of types, the largest first
 */
public record GroupFindings(Grouping by, List<Group> groups, List<GroupDifference> differences) {
    public static final GroupFindings NONE = new GroupFindings(Grouping.NONE, List.of(), List.of());

    /** Holm's correction, by which all the tests together err no more often than one would. NaN if untested. */
    public double correctedPValue(GroupDifference difference) {
        double[] ascending = differences.stream()
                .mapToDouble(GroupDifference::pValue)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return IntStream.range(0, ascending.length)
                .filter(rank -> ascending[rank] <= difference.pValue())
                .mapToDouble(rank -> Math.min(1, (ascending.length - rank) * ascending[rank]))
                .max()
                .orElse(Double.NaN);
    }
}
