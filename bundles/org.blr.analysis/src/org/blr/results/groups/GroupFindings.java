package org.blr.results.groups;

import java.util.List;
import org.blr.model.study.Grouping;
import org.blr.numerics.Holm;
import org.blr.results.compare.Verdict;

/**
 * A solution's sessions by type or by year, and the tests between them.
 *
 * @param groups in order of name, with the unlisted sessions last
 * @param differences of each year from the one before it, or of each pair of types, the largest first
 */
public record GroupFindings(Grouping by, List<Group> groups, List<GroupDifference> differences) {
    public static final GroupFindings NONE = new GroupFindings(Grouping.NONE, List.of(), List.of());

    /** Allowing for the number of tests. NaN if untested. */
    public double correctedPValue(GroupDifference difference) {
        return new Holm(differences.stream().mapToDouble(GroupDifference::pValue)).corrected(difference.pValue());
    }

    public Verdict correctedVerdict(GroupDifference difference) {
        return difference.verdict().allowingFor(correctedPValue(difference));
    }
}
