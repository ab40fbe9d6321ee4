package org.blr.analysis.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.blr.base.Progress;
import org.blr.model.study.Session;
import org.blr.numerics.Median;
import org.blr.results.compare.CommonWeights;
import org.blr.results.compare.SessionChange;
import org.blr.results.compare.Shrinkage;
import org.blr.results.compare.Verdict;
import org.blr.results.series.BaselineSeries;
import org.blr.results.series.MeasuredRow;
import org.blr.results.series.Motion;
import org.blr.results.series.RateErrors;
import org.blr.results.series.Repeatabilities;
import org.blr.results.series.Repeatability;
import org.blr.results.series.Scatter;

/** Gives two matched tables the same weights: each length has the root of the product of its two formal errors. */
final class CommonWeighting {
    /** Tables round lengths to this. */
    private static final double SAME_LENGTH_MM = 0.006;

    /** Residuals that differ by less do so by the rounding of arithmetic. */
    private static final double SAME_RESIDUAL_MM = 1e-4;

    /** The weighted sums of squares of one session. */
    private static final class Squares {
        private int lengths;
        private double weights;
        private double difference;
        private double before;
        private double after;

        void add(double weight, double differenceMm, double beforeMm, double afterMm) {
            lengths++;
            weights += weight;
            difference += weight * differenceMm * differenceMm;
            before += weight * beforeMm * beforeMm;
            after += weight * afterMm * afterMm;
        }

        SessionChange of(Session session) {
            return new SessionChange(
                    session,
                    lengths,
                    Math.sqrt(difference / weights),
                    Math.sqrt(before / weights),
                    Math.sqrt(after / weights));
        }
    }

    private final PairedTest.Side reference;
    private final PairedTest.Side other;
    private final List<Repeatability> referenceRows = new ArrayList<>();
    private final List<Repeatability> otherRows = new ArrayList<>();
    private final SortedMap<Integer, Squares> sessions = new TreeMap<>();
    private final ShrinkageSearch shrinkage = new ShrinkageSearch();
    private double largestDifferenceMm;
    private boolean sigmasDiffer;

    /**
     * Every row must be measured.
     *
     * @param counterparts for each session of the other, the reference's session, or -1
     */
    CommonWeighting(PairedTest.Side reference, PairedTest.Side other, int[] counterparts) {
        this.reference = reference;
        this.other = other;
        List<Motion> before = reference.table().motions().toList();
        List<Motion> after = other.table().motions().toList();
        for (int row = 0; row < before.size(); row++) {
            add(before.get(row).series(), after.get(row).series(), counterparts);
        }
    }

    private void add(BaselineSeries first, BaselineSeries second, int[] counterparts) {
        Map<Integer, Integer> bySession = new HashMap<>();
        Arrays.stream(first.used()).forEach(i -> bySession.put(first.session(i), i));
        IntUnaryOperator partner = j -> bySession.get(counterparts[second.session(j)]);
        double[] firstMm =
                IntStream.range(0, first.size()).mapToDouble(first::sigmaMm).toArray();
        double[] secondMm =
                IntStream.range(0, second.size()).mapToDouble(second::sigmaMm).toArray();
        for (int j : second.used()) {
            int i = partner.applyAsInt(j);
            sigmasDiffer |= firstMm[i] != secondMm[j];
            secondMm[j] = Math.sqrt(firstMm[i] * secondMm[j]);
            firstMm[i] = secondMm[j];
        }
        Motion before = refit(reference.table(), first.with(first.lengths()::lengthMm, i -> firstMm[i]), referenceRows);
        Motion after = refit(other.table(), second.with(second.lengths()::lengthMm, j -> secondMm[j]), otherRows);
        int[] used = second.used();
        boolean changed = false;
        for (int j : used) {
            int i = partner.applyAsInt(j);
            double differenceMm = second.correctedMm(j) - first.correctedMm(i);
            largestDifferenceMm = Math.max(largestDifferenceMm, Math.abs(differenceMm));
            changed |= Math.abs(after.residualMm(j) - before.residualMm(i)) > SAME_RESIDUAL_MM;
            sessions.computeIfAbsent(first.session(i), session -> new Squares())
                    .add(before.series().weight(i), differenceMm, before.residualMm(i), after.residualMm(j));
        }
        if (changed) {
            shrinkage.add(
                    Arrays.stream(used).mapToDouble(after.series()::weight).toArray(),
                    Arrays.stream(used)
                            .map(partner)
                            .mapToDouble(before::residualMm)
                            .toArray(),
                    Arrays.stream(used).mapToDouble(after::residualMm).toArray());
        }
    }

    private static Motion refit(Repeatabilities table, BaselineSeries series, List<Repeatability> rows) {
        Motion motion = table.motionOf(series).orElseThrow();
        rows.add(new MeasuredRow(motion, motion.lengthMm(), motion.scatter(), RateErrors.NONE));
        return motion;
    }

    CommonWeights test(Progress progress) {
        PairedTest test = PairedTest.of(
                new PairedTest.Side(reference.table().withRows(referenceRows), reference.groups()),
                new PairedTest.Side(other.table().withRows(otherRows), other.groups()),
                progress);
        boolean same = largestDifferenceMm < SAME_LENGTH_MM;
        return new CommonWeights(
                test.overall(),
                same && sigmasDiffer ? Verdict.IDENTICAL : test.verdict(),
                same,
                nrms(reference.table()),
                nrms(other.table()));
    }

    private static double nrms(Repeatabilities table) {
        List<Scatter> scatters =
                table.rows().stream().map(Repeatability::scatter).toList();
        return Math.sqrt(scatters.stream().mapToDouble(Scatter::chiSquare).sum()
                / scatters.stream().mapToInt(Scatter::degreesOfFreedom).sum());
    }

    List<SessionChange> sessions() {
        return sessions.entrySet().stream()
                .map(one -> one.getValue().of(reference.table().session(one.getKey())))
                .toList();
    }

    /** A session's independent lengths are at least one fewer than its stations. */
    Shrinkage shrinkage() {
        double usualFreedom = Median.of(referenceRows, row -> row.scatter().degreesOfFreedom());
        return shrinkage.result(usualFreedom
                * Math.min(referenceRows.size(), reference.table().stations().size() - 1));
    }
}
