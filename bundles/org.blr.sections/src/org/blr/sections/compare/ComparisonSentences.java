package org.blr.sections.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.support.Text;
import org.blr.findings.LocalAxis;
import org.blr.results.compare.Basis;
import org.blr.results.compare.Change;
import org.blr.results.compare.ChangeCounts;
import org.blr.results.compare.Comparison.Difference;
import org.blr.results.compare.PositionChanges;
import org.blr.results.compare.Verdict;

/** What a comparison concludes, in words. */
public final class ComparisonSentences {

    private static final int MOST_NAMED = 4;

    private ComparisonSentences() {}

    /** The verdict, then the counts that papers print, then what the positions say. */
    public static List<String> of(Difference difference) {
        List<String> sentences = new ArrayList<>(List.of(verdict(difference)));
        if (difference.verdict() != Verdict.IDENTICAL) {
            ChangeCounts counts = difference.counts();
            sentences.add("By more than " + Text.plain(ChangeCounts.THRESHOLD_MM) + " mm, "
                    + Text.count(counts.improved(), "baseline") + " improved and " + counts.worse() + " got worse; "
                    + counts.within() + " stayed within that.");
        }
        positions(difference).ifPresent(sentences::add);
        return sentences;
    }

    static String conclusion(Difference difference) {
        return difference.other().title()
                + switch (difference.verdict()) {
                    case BETTER -> " is better than ";
                    case WORSE -> " is worse than ";
                    case NOT_DISTINGUISHABLE -> " is not distinguishable from ";
                    case IDENTICAL -> " is identical in repeatability to ";
                    case UNTESTED -> " cannot be tested, for want of sessions, against ";
                }
                + difference.reference().title();
    }

    public static String verdict(Difference difference) {
        Change change = difference.overall();
        if (difference.verdict() == Verdict.IDENTICAL) {
            return conclusion(difference) + ": all " + change.count() + " baselines have the same WRMS."
                    + basis(difference);
        }
        String test = change.interval().isKnown()
                ? " (95 %: " + Text.range(change.interval(), 3) + ", p "
                        + (change.pValue() < 0.001 ? "< 0.001" : "= " + Text.fixed(change.pValue(), 3)) + ")"
                : "";
        return conclusion(difference) + ": its WRMS is " + Text.fixed(change.ratio(), 3) + " times as large" + test
                + ", and " + change.improved() + " of " + change.count() + " baselines ("
                + Math.round(100 * change.improvedFraction()) + " %) improved." + basis(difference);
    }

    private static String basis(Difference difference) {
        Basis basis = Basis.of(difference.reference(), difference.other());
        if (difference.reference().table().hasGiven()
                || difference.other().table().hasGiven()) {
            return " This rests on repeatabilities that were given without their sessions.";
        }
        return " This rests on " + (basis.sessions() == basis.sessionsAvailable() ? "all " : basis.sessions() + " of ")
                + Text.count(basis.sessionsAvailable(), "session")
                + (basis.lengths() == basis.lengthsAvailable()
                        ? "."
                        : ", and " + basis.lengths() + " of " + basis.lengthsAvailable() + " lengths.");
    }

    /** Empty unless both solutions have positions, and they differ. */
    private static Optional<String> positions(Difference difference) {
        return difference
                .positions()
                .filter(changes ->
                        changes.stations().stream().anyMatch(own -> own.change().verdict() != Verdict.IDENTICAL))
                .map(changes -> "From the positions, its stations' errors are "
                        + Stream.of(LocalAxis.values())
                                .map(axis -> {
                                    Change change = changes.network().get(axis.ordinal());
                                    return Text.fixed(change.ratio(), 2) + " times as large in " + axis.label() + " ("
                                            + words(change.verdict()) + ")";
                                })
                                .collect(Collectors.joining(", "))
                        + ". Of " + changes.stations().size() + " tests of one station and direction, "
                        + named(changes, Verdict.BETTER) + " and " + named(changes, Verdict.WORSE)
                        + "; chance alone gives one in twenty.");
    }

    /** The largest changes are named. */
    private static String named(PositionChanges changes, Verdict verdict) {
        List<String> names = changes.stations().stream()
                .filter(own -> own.change().verdict() == verdict)
                .sorted(Comparator.comparingDouble(
                        own -> -Math.abs(Math.log(own.change().ratio()))))
                .map(own -> own.station() + " " + own.axis().label())
                .toList();
        return names.size()
                + (names.size() == 1 ? " says " : " say ")
                + words(verdict)
                + (names.isEmpty() ? "" : " (" + Text.some(names, MOST_NAMED) + ")");
    }

    static String words(Verdict verdict) {
        return verdict.id().replace('_', ' ');
    }
}
