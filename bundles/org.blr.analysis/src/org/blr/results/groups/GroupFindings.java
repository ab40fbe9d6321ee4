package org.blr.results.groups;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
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

    /** That of the two largest groups, or the two latest years. The unlisted sessions are a mixture, and come last. */
    public Optional<GroupDifference> leading() {
        return (by == Grouping.YEAR ? differences.reversed() : differences)
                .stream().min(Comparator.comparing(test -> test.names().contains(Group.UNLISTED)));
    }

    /** What a group is. Without a grouping, each is an input of its own. */
    public String noun() {
        return by == Grouping.NONE ? "input" : by.getLiteral();
    }

    /**
     * Allowing for the number of tests, if the same two groups are in one of them. NaN if untested.
     *
     * @param test which of each difference's tests is meant
     */
    public double correctedPValue(GroupDifference difference, Function<GroupDifference, Contrast> test) {
        Holm tests = new Holm(differences.stream().map(test).mapToDouble(Contrast::pValue));
        return differences.stream()
                .filter(one -> one.names().equals(difference.names()))
                .mapToDouble(one -> tests.corrected(test.apply(one).pValue()))
                .findFirst()
                .orElse(test.apply(difference).pValue());
    }

    public Verdict correctedVerdict(GroupDifference difference, Function<GroupDifference, Contrast> test) {
        return test.apply(difference).verdict().allowingFor(correctedPValue(difference, test));
    }
}
