package org.blr.analysis.series;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntFunction;
import org.blr.model.study.Settings;
import org.blr.model.study.WrmsConvention;
import org.blr.numerics.SemidefiniteSolver;
import org.blr.results.series.BaselineSeries;
import org.blr.results.series.Design;
import org.blr.results.series.Measured;
import org.blr.results.series.Motion;
import org.blr.results.series.Scatter;

/** Fits the motion of a baseline to its lengths. */
public final class Motions {

    /** Past this, a length decides its own fit but for rounding. */
    private static final double MOST_WIDENING = 1e6;

    private Motions() {}

    static Motion of(BaselineSeries series, double[] breaksMjd, boolean linear, Settings settings) {
        Used used = Used.of(series);
        MotionFit fit = used.fit(used.design(breaksMjd, linear, settings));
        return new Motion(
                series,
                fit.trajectory(),
                fit.scatter(settings.getWrms()),
                fit.rateMmPerYear().value());
    }

    /** The indices among the used lengths of those that are off by more than this many times the others' scatter. */
    static BitSet outliers(
            BaselineSeries series, double[] breaksMjd, boolean linear, Settings settings, double factor) {
        Used used = Used.of(series);
        return Outliers.in(
                used.design(breaksMjd, linear, settings), used.epochsMjd, used.lengthsMm, used.weights, factor);
    }

    private record Used(double[] epochsMjd, double[] lengthsMm, double[] weights) {
        static Used of(BaselineSeries series) {
            int[] used = series.used();
            double[] epochsMjd = new double[used.length];
            double[] lengthsMm = new double[used.length];
            double[] weights = new double[used.length];
            for (int k = 0; k < used.length; k++) {
                epochsMjd[k] = series.epochMjd(used[k]);
                lengthsMm[k] = series.correctedMm(used[k]);
                weights[k] = series.weight(used[k]);
            }
            return new Used(epochsMjd, lengthsMm, weights);
        }

        Design design(double[] breaksMjd, boolean linear, Settings settings) {
            return Design.of(epochsMjd, weights, breaksMjd, linear, settings.isAnnual());
        }

        MotionFit fit(Design design) {
            return MotionFit.of(design, epochsMjd, lengthsMm, weights);
        }
    }

    /** The fit of the used lengths. It is found again when asked for, so that 150,000 baselines need not keep theirs. */
    public static MotionFit fitOf(Motion motion) {
        return Used.of(motion.series()).fit(motion.design());
    }

    /**
     * By a length's index, its residual from the fit of the others, with its error. Empty if they cannot predict it, as
     * across a break. The function is small enough to keep for every baseline.
     */
    public static IntFunction<Optional<Measured>> predictionResidualsMm(Motion motion) {
        SemidefiniteSolver solver = fitOf(motion).solver();
        return index -> predictionResidualMm(motion, solver, index);
    }

    private static Optional<Measured> predictionResidualMm(Motion motion, SemidefiniteSolver solver, int index) {
        BaselineSeries series = motion.series();
        double[] row = motion.design()
                .at(series.epochMjd(index), new double[motion.design().size()]);
        double leverage = series.weight(index) * solver.project(row).variance();
        double widening = series.isUsed(index) ? 1 / (1 - leverage) : 1 + leverage;
        return widening > 0 && widening < MOST_WIDENING
                ? Optional.of(new Measured(
                        motion.residualMm(index) * (series.isUsed(index) ? widening : 1),
                        series.sigmaMm(index) * Math.max(1, motion.scatter().nrms()) * Math.sqrt(widening)))
                : Optional.empty();
    }

    /** The scatter with each group of sessions left out in turn and the motion fitted again. */
    static Scatter[] withoutEach(Motion motion, int[] groupOfSession, int groups, WrmsConvention convention) {
        BaselineSeries series = motion.series();
        Design design = motion.design();
        Sums[] parts = new Sums[groups];
        double[] row = new double[design.size()];
        for (int i : series.used()) {
            int group = groupOfSession[series.session(i)];
            parts[group] = parts[group] == null ? new Sums(row.length) : parts[group];
            parts[group].add(design.at(series.epochMjd(i), row), motion.residualMm(i), series.weight(i));
        }
        // Adding the other parts, rather than subtracting this one, leaves exact zeros where a level loses its data.
        Sums[] after = new Sums[groups + 1];
        after[groups] = new Sums(row.length);
        for (int group = groups - 1; group >= 0; group--) {
            after[group] = parts[group] == null ? after[group + 1] : parts[group].plus(after[group + 1]);
        }
        Scatter[] reduced = new Scatter[groups];
        Sums before = after[groups];
        for (int group = 0; group < groups; group++) {
            reduced[group] = parts[group] == null
                    ? motion.scatter()
                    : before.plus(after[group + 1]).scatter(convention);
            before = parts[group] == null ? before : before.plus(parts[group]);
        }
        return reduced;
    }
}
