package org.blr.analysis.compare;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.blr.analysis.offsets.SolutionOffsets;
import org.blr.analysis.series.SessionGroups;
import org.blr.base.Progress;
import org.blr.base.UnusableInputException;
import org.blr.numerics.Holm;
import org.blr.results.Analysis;
import org.blr.results.compare.CommonWeights;
import org.blr.results.compare.Comparison;
import org.blr.results.compare.Comparison.Difference;
import org.blr.results.compare.PositionChanges;
import org.blr.results.compare.SessionChange;
import org.blr.results.compare.Shrinkage;
import org.blr.results.offsets.Offsets;
import org.blr.results.series.Repeatabilities;

/** Sets solutions against the first, by the paired jackknife over sessions. */
public final class Comparing {

    /** The tests of one solution, before they allow for those of the others. */
    private record Trial(
            PairedTest own,
            Optional<CommonWeights> common,
            Shrinkage shrinkage,
            List<SessionChange> sessions,
            Optional<PositionChanges> positions,
            Offsets moves) {
        Difference among(Holm ownTests, Holm commonTests, Analysis reference, Analysis other) {
            return new Difference(
                    reference,
                    other,
                    own.overall().among(ownTests),
                    own.verdict(),
                    own.stations(),
                    own.mostly(),
                    common.map(test -> test.among(commonTests)),
                    shrinkage,
                    sessions,
                    positions,
                    moves);
        }
    }

    private Comparing() {}

    /** Throws {@link UnusableInputException} if the solutions have nothing to compare. */
    public static Comparison of(
            List<Repeatabilities> tables, Function<Repeatabilities, Analysis> analyzer, Progress progress) {
        Matching matching = new Matching(tables);
        List<Repeatabilities> shared = matching.shared(progress);
        if (shared.getFirst().rows().isEmpty()) {
            boolean overlap = shared.getFirst().series().stream().anyMatch(series -> series.used().length > 0);
            throw new UnusableInputException(
                    overlap
                            ? "the solutions have too little in common to compare: no baseline has "
                                    + tables.getFirst().settings().getMinSessions()
                                    + " sessions with a scatter in all of them"
                            : "the solutions have nothing in common to compare: no session has the same baseline in all of them; --unpaired compares such inputs");
        }
        SessionGroups groups = SessionGroups.of(shared.getFirst());
        List<Analysis> analyses = shared.stream().map(analyzer).toList();
        PairedTest.Side reference = new PairedTest.Side(shared.getFirst(), groups);
        List<Trial> trials = IntStream.range(1, shared.size())
                .mapToObj(k -> trial(
                        reference,
                        new PairedTest.Side(shared.get(k), matching.paired(groups, k)),
                        matching.counterparts(k),
                        progress))
                .toList();
        Holm own = new Holm(
                trials.stream().mapToDouble(trial -> trial.own.overall().pValue()));
        Holm common = new Holm(trials.stream()
                .flatMap(trial -> trial.common.stream())
                .mapToDouble(test -> test.change().pValue()));
        return new Comparison(
                analyses,
                IntStream.range(0, trials.size())
                        .mapToObj(k -> trials.get(k).among(own, common, analyses.getFirst(), analyses.get(k + 1)))
                        .toList());
    }

    private static Trial trial(
            PairedTest.Side reference, PairedTest.Side other, int[] counterparts, Progress progress) {
        Optional<CommonWeighting> common =
                reference.table().hasGiven() || other.table().hasGiven()
                        ? Optional.empty()
                        : Optional.of(new CommonWeighting(reference, other, counterparts));
        return new Trial(
                PairedTest.of(reference, other, progress),
                common.map(weights -> weights.test(progress)),
                common.map(CommonWeighting::shrinkage).orElse(Shrinkage.NONE),
                common.map(CommonWeighting::sessions).orElse(List.of()),
                PositionComparing.of(
                        reference.table(), other.table(), counterparts, reference.groups(), other.groups(), progress),
                SolutionOffsets.between(reference.table(), other.table(), counterparts, progress));
    }
}
