package org.blr.results.groups;

import java.util.List;
import org.blr.model.study.Grouping;
import org.blr.numerics.Holm;
import org.blr.results.compare.Verdict;

/**
 * A solution's sessions by type or by year, and the tests between them.
 *
 * @param by none also where whole inputs are compared
 * @param groups in order of name, with the unlisted sessions last
 * @param differences of each year from the one before it, or of each pair of types, the largest first
 */
public record GroupFindings(Grouping by, List<Group> groups, List<GroupDifference> differences) {
    public static final GroupFindings NONE = new GroupFindings(Grouping.NONE, List.of(), List.of());

    /** What a group is. Without a grouping, each is an input of its own. */
    public String noun() {
        return by == Grouping.NONE ? "input" : by.getLiteral();
    }

    /** Allowing for the number of tests, if the same two groups are in one of them. NaN if untested. */
    public double correctedPValue(GroupDifference difference) {
        Holm tests = new Holm(differences.stream().mapToDouble(GroupDifference::pValue));
        return differences.stream()
                .filter(one -> one.names().equals(difference.names()))
                .mapToDouble(one -> tests.corrected(one.pValue()))
                .findFirst()
                .orElse(difference.pValue());
    }

    public Verdict correctedVerdict(GroupDifference difference) {
        return difference.verdict().allowingFor(correctedPValue(difference));
    }
}
