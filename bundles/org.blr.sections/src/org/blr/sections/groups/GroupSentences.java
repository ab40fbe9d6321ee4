package org.blr.sections.groups;

import java.util.Optional;
import org.blr.base.support.Text;
import org.blr.model.study.Grouping;
import org.blr.results.groups.Group;
import org.blr.results.groups.GroupDifference;
import org.blr.results.groups.GroupFindings;
import org.blr.sections.common.TestWords;

/** What the tests between groups conclude, in words. */
public final class GroupSentences {

    private GroupSentences() {}

    /** On the two largest types, or the two latest years. */
    static String verdict(GroupFindings found) {
        if (found.differences().isEmpty()) {
            return "There is nothing to test: no two " + found.noun() + "s have curves to compare.";
        }
        return of(
                found,
                found.by() == Grouping.YEAR
                        ? found.differences().getLast()
                        : found.differences().getFirst());
    }

    public static String of(GroupFindings found, GroupDifference test) {
        String relation = TestWords.relation(found.correctedVerdict(test));
        String evidence = TestWords.evidence(test.interval(), test.pValue(), found.correctedPValue(test));
        return test.second().name() + relation + test.first().name() + ": at " + Text.fixed(test.lengthKm(), 0)
                + " km its curve is "
                + Text.fixed(test.ratio(), 3) + " times as high" + evidence + "."
                + TestWords.outliers(
                                test.first().name(),
                                test.firstOutliers(),
                                test.second().name(),
                                test.secondOutliers())
                        .map(sentence -> " " + sentence)
                        .orElse("")
                + (test.isExtrapolated() ? " That length lies outside the baselines of one of them." : "")
                + (test.networksDiffer()
                        ? " Their networks differ, which alone changes the answer: they share "
                                + GroupTables.sharing(test) + " stations."
                        : "");
    }

    static Optional<String> unlisted(GroupFindings found) {
        return found.groups().stream()
                .filter(group -> group.name().equals(Group.UNLISTED))
                .findFirst()
                .map(group -> "The group " + group.name() + " holds " + Text.count(group.sessionsChosen(), "session")
                        + (found.by() == Grouping.CENTRE
                                ? " of an unknown centre: only spool files and SINEX name theirs."
                                : " of unknown type, which a master file would give."));
    }
}
