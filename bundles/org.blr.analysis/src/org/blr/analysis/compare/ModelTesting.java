package org.blr.analysis.compare;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.blr.analysis.series.SessionGroups;
import org.blr.analysis.series.SubtractedModels;
import org.blr.base.Progress;
import org.blr.model.StudySnapshot;
import org.blr.model.study.Study;
import org.blr.numerics.Jackknife;
import org.blr.results.compare.Verdict;
import org.blr.results.offsets.ModelEffect;
import org.blr.results.series.Measured;
import org.blr.results.series.Motion;
import org.blr.results.series.Repeatabilities;

/** Tests a solution with its models subtracted against the same without. */
public final class ModelTesting {
    private ModelTesting() {}

    /**
     * Empty if the study subtracts nothing, or no baseline has a scatter.
     *
     * @param reduce gives the solution's table under other decisions
     */
    public static Optional<ModelEffect> of(
            Repeatabilities table, Function<Study, Repeatabilities> reduce, Progress progress) {
        if (table.decisions().getSubtractedSeries().isEmpty()) {
            return Optional.empty();
        }
        Study plain = StudySnapshot.of(table.decisions()).decisions();
        plain.getSubtractedSeries().clear();
        // Given repeatabilities are the same on both sides, and would hide the change.
        List<Repeatabilities> shared = new Matching(List.of(reduce.apply(plain), table))
                .shared(progress).stream().map(Repeatabilities::measuredOnly).toList();
        if (shared.getFirst().rows().isEmpty()) {
            return Optional.empty();
        }
        SessionGroups groups = SessionGroups.of(shared.getFirst());
        PairedTest test = PairedTest.of(
                new PairedTest.Side(shared.getFirst(), groups),
                new PairedTest.Side(shared.getLast(), groups),
                progress);
        return Optional.of(new ModelEffect(
                test.overall(),
                test.verdict(),
                test.verdict() == Verdict.IDENTICAL
                        ? Measured.NONE
                        : share(
                                shared.getFirst().motions().toList(),
                                shared.getLast().motions().toList(),
                                groups),
                new SubtractedModels(table.solution(), table.decisions()).names()));
    }

    /** The regression of the residuals on what the fitted motion leaves of the models, with its jackknife error. */
    private static Measured share(List<Motion> without, List<Motion> with, SessionGroups groups) {
        double[] products = new double[groups.count()];
        double[] squares = new double[groups.count()];
        for (int row = 0; row < without.size(); row++) {
            Motion motion = without.get(row);
            double poorness = Math.pow(Math.max(1, motion.scatter().nrms()), 2);
            for (int i : motion.series().used()) {
                double modelMm = motion.residualMm(i) - with.get(row).residualMm(i);
                double weighted = motion.series().weight(i) / poorness * modelMm;
                int group = groups.ofSession()[motion.series().session(i)];
                products[group] += weighted * motion.residualMm(i);
                squares[group] += weighted * modelMm;
            }
        }
        double product = Arrays.stream(products).sum();
        double square = Arrays.stream(squares).sum();
        double[] withoutEach = IntStream.range(0, groups.count())
                .mapToDouble(group -> (product - products[group]) / (square - squares[group]))
                .toArray();
        return new Measured(
                product / square,
                groups.areEnough()
                        ? new Jackknife(groups.count()).standardError(withoutEach, value -> value)
                        : Double.NaN);
    }
}
