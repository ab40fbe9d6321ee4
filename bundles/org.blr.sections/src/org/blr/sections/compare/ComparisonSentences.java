package org.blr.sections.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.Interval;
import org.blr.base.support.Text;
import org.blr.findings.LocalAxis;
import org.blr.results.Analysis;
import org.blr.results.compare.Basis;
import org.blr.results.compare.Change;
import org.blr.results.compare.ChangeCounts;
import org.blr.results.compare.CommonWeights;
import org.blr.results.compare.Comparison.Difference;
import org.blr.results.compare.PositionChanges;
import org.blr.results.compare.Shrinkage;
import org.blr.results.compare.Verdict;
import org.blr.sections.common.TestWords;

/** What a comparison concludes, in words. */
public final class ComparisonSentences {

    private static final int MOST_NAMED = 4;

    private ComparisonSentences() {}
    /** The verdict, where the change lies, the counts that papers print, what moved, and what the positions say. */
    public static List<String> of(Difference difference) {
        List<String> sentences = new ArrayList<>(List.of(verdict(difference)));
        shrinkage(difference).ifPresent(sentences::add);
        difference
                .mostly()
                .filter(station -> isReal(difference))
                .ifPresent(station -> sentences.add("The change is mostly at " + station + ", whose baselines' WRMS is "
                        + Text.fixed(difference.stations().get(station).ratio(), 2) + " times as large."));
        if (difference.verdict() != Verdict.IDENTICAL && !onlyWeightsDiffer(difference)) {
            ChangeCounts counts = difference.counts();
            sentences.add("By more than " + Text.plain(ChangeCounts.THRESHOLD_MM) + " mm, "
                    + Text.count(counts.improved(), "baseline") + " improved and " + counts.worse() + " got worse; "
                    + counts.within() + " stayed within that.");
        }
        Moves.sentence(difference).ifPresent(sentences::add);
        positions(difference).filter(sentence -> !onlyWeightsDiffer(difference)).ifPresent(sentences::add);
        return sentences;
    }

    private static Optional<String> shrinkage(Difference difference) {
        return shrunk(difference)
                .map(name -> "Warning: this may be shrinkage, and no real gain. The residuals of " + name
                        + " look like the other's scaled down, as when positions are constrained to their a priori values:"
                        + " what was removed has a correlation of "
                        + Text.fixed(difference.shrinkage().correlation(), 2)
                        + " with what remains, where a gain would give about 0.");
    }

    /** The solution that looks shrunk, if one does. */
    private static Optional<String> shrunk(Difference difference) {
        Shrinkage shrinkage = difference.shrinkage();
        return Optional.of(shrinkage.ofReference() ? difference.reference() : difference.other())
                .filter(solution -> shrinkage.suspected())
                .map(Analysis::title);
    }

    /** What a verdict must not be quoted without. */
    static String caveat(Difference difference) {
        return shrunk(difference)
                .map(name -> "; but " + name + " may only be shrunk by constraints")
                .orElse("");
    }

    /** In one line, such as "18 % worse (6 to 32), mostly KOKEE, × 2.3". */
    public static String brief(Difference difference) {
        if (onlyWeightsDiffer(difference)) {
            return "The same lengths; only the formal errors differ";
        }
        String cause = difference
                .mostly()
                .map(station -> (isReal(difference) ? ", mostly " : ", but ") + station + ", × "
                        + Text.fixed(difference.stations().get(station).ratio(), 1))
                .orElse("");
        String own = percent(difference.overall(), difference.correctedVerdict());
        return own.substring(0, 1).toUpperCase(Locale.ROOT)
                + own.substring(1)
                + cause
                + difference
                        .dissent()
                        .map(common -> "; with common weights " + percent(common.change(), common.correctedVerdict()))
                        .orElse("")
                + caveat(difference)
                + Moves.brief(difference.moves());
    }

    private static String percent(Change change, Verdict verdict) {
        if (verdict == Verdict.IDENTICAL || verdict == Verdict.UNTESTED) {
            return verdict.label();
        }
        double sign = verdict == Verdict.BETTER ? -100 : 100;
        double low = sign * (change.interval().low() - 1);
        double high = sign * (change.interval().high() - 1);
        double size = sign * (change.ratio() - 1);
        int decimals = Math.abs(high - low) < 2 || verdict.isChange() && Math.min(low, high) < 1 ? 1 : 0;
        String range = Text.range(new Interval(Math.min(low, high), Math.max(low, high)), decimals);
        return verdict.isChange()
                ? Text.fixed(size, decimals) + " % " + verdict.label() + " (" + range + ")"
                : verdict.label() + " (" + range + " %)";
    }

    private static boolean isReal(Difference difference) {
        return difference.correctedVerdict().isChange() && !onlyWeightsDiffer(difference);
    }

    private static boolean onlyWeightsDiffer(Difference difference) {
        return difference.dissent().filter(CommonWeights::sameLengths).isPresent();
    }

    static String conclusion(Difference difference) {
        String other = difference.other().title();
        String reference = difference.reference().title();
        return onlyWeightsDiffer(difference)
                ? other + " has the same lengths as " + reference + ", and only the formal errors differ"
                : other
                        + TestWords.relation(difference.correctedVerdict())
                        + reference
                        + difference
                                .dissent()
                                .map(common -> " with each side's own weights, but "
                                        + common.correctedVerdict().label() + " with common weights")
                                .orElse("");
    }

    public static String verdict(Difference difference) {
        Change change = difference.overall();
        String figures;
        if (difference.dissent().isPresent()) {
            CommonWeights common = difference.dissent().orElseThrow();
            figures = "its WRMS is " + times(change) + " with its own weights"
                    + (common.sameLengths() ? ", and the same" : ", and " + times(common.change()))
                    + " with common weights. Its NRMS is "
                    + Text.fixed(common.nrms(), 2) + " against " + Text.fixed(common.referenceNrms(), 2) + ".";
        } else if (difference.verdict() == Verdict.IDENTICAL) {
            figures = "all " + change.count() + " baselines have the same WRMS.";
        } else {
            figures = "its WRMS is " + times(change) + ", and " + change.improved() + " of " + change.count()
                    + " baselines (" + Math.round(100 * change.improvedFraction()) + " %) improved.";
        }
        Basis basis = Basis.of(difference.reference(), difference.other());
        return conclusion(difference) + ": " + figures
                + TestWords.outliers(
                                difference.reference().title(),
                                basis.referenceOutliers(),
                                difference.other().title(),
                                basis.outliers())
                        .map(sentence -> " " + sentence)
                        .orElse("")
                + basis(difference, basis);
    }

    private static String times(Change change) {
        return Text.fixed(change.ratio(), 3) + " times as large"
                + TestWords.evidence(change.interval(), change.pValue(), change.correctedPValue());
    }

    private static String basis(Difference difference, Basis basis) {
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
                                            + change.correctedVerdict().label() + ")";
                                })
                                .collect(Collectors.joining(", "))
                        + "." + singleStations(changes));
    }

    private static String singleStations(PositionChanges changes) {
        String named = Stream.of(Verdict.BETTER, Verdict.WORSE)
                .flatMap(verdict -> named(changes, verdict).stream())
                .collect(Collectors.joining("; "));
        return named.isEmpty()
                ? ""
                : " Allowing for " + changes.stations().size() + " tests of one station and direction, " + named + ".";
    }

    /** The largest changes are named. */
    private static Optional<String> named(PositionChanges changes, Verdict verdict) {
        List<String> names = changes.stations().stream()
                .filter(own -> own.change().correctedVerdict() == verdict)
                .sorted(Comparator.comparingDouble(own -> -own.change().size()))
                .map(own -> own.station() + " " + own.axis().label())
                .toList();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(Text.some(names, MOST_NAMED) + (names.size() == 1 ? " is " : " are ") + verdict.label());
    }
}
