package org.blr.sections.groups;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.blr.base.Interval;
import org.blr.base.support.IntervalText;
import org.blr.base.support.Text;
import org.blr.fit.result.Estimate;
import org.blr.model.study.Grouping;
import org.blr.results.KeyValues;
import org.blr.results.groups.Contrast;
import org.blr.results.groups.Group;
import org.blr.results.groups.GroupDifference;
import org.blr.results.groups.GroupFindings;
import org.blr.results.groups.SharedStation;
import org.blr.sections.common.TestWords;
import org.blr.sections.common.Words;

/** What the tests between groups conclude, in words. */
public final class GroupSentences {

    private static final int MOST_NAMED = 3;

    private GroupSentences() {}

    static List<String> verdict(GroupFindings found) {
        return found.leading()
                .map(test -> sentences(found, test))
                .orElse(List.of("There is nothing to test: no two " + found.noun()
                        + "s have curves or shared baselines to compare."));
    }

    public static String of(GroupFindings found, GroupDifference test) {
        return String.join(" ", sentences(found, test));
    }

    /** Like with like comes first, then the whole networks, and then the stations that changed. */
    static List<String> sentences(GroupFindings found, GroupDifference test) {
        List<String> sentences = new ArrayList<>(List.of(test.isMatched() ? matched(found, test) : unmatched(test)));
        if (test.hasCurves()) {
            sentences.add(networks(test));
        }
        stations(test).ifPresent(sentences::add);
        return sentences;
    }

    private static String matched(GroupFindings found, GroupDifference test) {
        Contrast wrms = test.matchedMm();
        return test.second().name() + TestWords.relation(found.correctedVerdict(test, GroupDifference::matchedMm))
                + test.first().name() + " on the " + Text.count(test.matchedBaselines(), "baseline")
                + " that both have: its WRMS is " + Text.fixed(wrms.ratio(), 3) + " times as large"
                + TestWords.evidence(
                        wrms.interval(), wrms.pValue(), found.correctedPValue(test, GroupDifference::matchedMm))
                + "."
                + TestWords.outliers(
                                test.first().name(),
                                test.firstOutliers(),
                                test.second().name(),
                                test.secondOutliers())
                        .map(sentence -> " " + sentence)
                        .orElse("");
    }

    private static String unmatched(GroupDifference test) {
        return test.second().name() + " and " + test.first().name() + " share "
                + (test.matchedBaselines() == 0
                        ? "no baseline"
                        : "only " + Text.count(test.matchedBaselines(), "baseline"))
                + ", so there is no verdict on which solution is better.";
    }

    private static String networks(GroupDifference test) {
        String figures = test.values().isEmpty()
                ? "a curve at " + Text.fixed(test.lengthKm(), 0) + " km of " + figures(test.curvesMm())
                        + (test.isExtrapolated()
                                ? ", though that length lies outside the baselines of one of them"
                                : "")
                : KeyValues.ERRORS.stream().map(key -> figures(test, key)).collect(Collectors.joining(" and "));
        return "On all its baselines, " + test.second().name() + " has " + figures + "."
                + (test.networksDiffer() || !test.isMatched()
                        ? " That describes the networks, and not the solutions: they share " + GroupTables.sharing(test)
                                + " stations."
                        : "");
    }

    /** An error that one group cannot determine has no ratio, but its upper limit still says much. */
    private static String figures(GroupDifference test, String key) {
        Function<Group, Estimate> of =
                group -> group.curve().flatMap(fit -> fit.estimate(key)).orElseThrow();
        Contrast value = test.values().get(key);
        return Words.name(of.apply(test.first())) + " "
                + (Double.isNaN(value.ratio())
                        ? Words.value(of.apply(test.second())) + " against " + Words.value(of.apply(test.first()))
                        : figures(value));
    }

    private static String figures(Contrast value) {
        Interval interval = value.interval();
        String range = interval.isKnown()
                ? ", 95 %: " + IntervalText.of(interval, 2)
                : interval.low() > 0 ? ", 95 %: over " + Text.fixed(interval.low(), 2) : "";
        return Text.fixed(value.second(), 2) + " against " + Text.fixed(value.first(), 2) + " mm (ratio "
                + Text.fixed(value.ratio(), 2) + range + ")";
    }

    /** Only positions tell a station's own error from that of its partners. */
    private static Optional<String> stations(GroupDifference test) {
        List<String> changed = test.shared().stream()
                .filter(station ->
                        station.fromPositions() && station.correctedVerdict().isChange())
                .sorted(Comparator.comparingDouble(SharedStation::correctedPValue))
                .map(station ->
                        station.station() + " is " + station.correctedVerdict().label() + " ("
                                + Text.fixed(station.errorMm().second(), 1) + " against "
                                + Text.fixed(station.errorMm().first(), 1) + " mm)")
                .toList();
        return changed.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "By their 3-D errors in " + test.second().name() + ", " + Text.some(changed, MOST_NAMED) + ".");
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
