package org.blr.analysis.series;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.model.study.WrmsConvention;
import org.blr.numerics.Jackknife;
import org.blr.numerics.Median;
import org.blr.results.series.FoundStep;
import org.blr.results.series.Measured;

/** Looks for undeclared steps in one series. One step would pass for flicker noise around another, so they are fitted together. */
public final class StepSearch {

    /** A step that is fitted with the other candidates, and its error under one kind of noise. */
    private record Trial(int gap, Measured sizeMm) {
        double significance() {
            return sizeMm.significance();
        }
    }

    private static final int LEAST_ON_A_SIDE = 3;
    private static final int LEAST_FREEDOM = 4;
    private static final int MOST_CANDIDATES = 4;
    private static final double LEAST_SIGNIFICANCE = 3;

    /** A step that is lost in the scatter is not worth a break, however many sessions prove it. */
    private static final double LEAST_STEP_IN_WRMS = 1.5;

    /** Files round their lengths to this. In data without noise, rounding would otherwise pass for a step. */
    private static final double LEAST_STEP_MM = 0.01;

    private final MotionFit fit;
    private final double falseAlarm;

    private StepSearch(MotionFit fit, double falseAlarm) {
        this.fit = fit;
        this.falseAlarm = falseAlarm;
    }

    /**
     * @param dismissedMjd steps that the user does not want: they are fitted here, so that they cannot hide another
     * @param falseAlarm the chance that is allowed of finding a step in noise
     * @return in order of time
     */
    public static List<FoundStep> in(MotionFit fit, double[] dismissedMjd, double falseAlarm) {
        if (fit.size() < 2 * LEAST_ON_A_SIDE + 2) {
            return List.of();
        }
        // Plate motion would pass for a step, whatever trend the settings remove.
        boolean needsRate =
                !fit.design().linear() && fit.epochMjd(fit.size() - 1) - fit.epochMjd(0) > Reduction.LINEAR_SPAN_DAYS;
        StepSearch search = new StepSearch(
                needsRate || dismissedMjd.length > 0 ? fit.widened(needsRate, dismissedMjd) : fit, falseAlarm);
        return search.confirmed(search.candidates());
    }

    /** The gaps that stand out of white noise in turn, each as the index before it. Nearly every series has none. */
    private SortedSet<Integer> candidates() {
        SortedSet<Integer> gaps = new TreeSet<>();
        while (gaps.size() < MOST_CANDIDATES) {
            OptionalInt next = bestGap(brokenAt(gaps), gaps);
            if (next.isEmpty()) {
                break;
            }
            gaps.add(next.getAsInt());
        }
        return gaps;
    }

    /** Tries every gap in one pass: with running sums, each costs no more than a projection. */
    private OptionalInt bestGap(MotionFit broken, SortedSet<Integer> taken) {
        double[] explained = broken.solver().variances(runningSums(broken.columns()));
        double weights = 0;
        double residuals = 0;
        double bestGain = 0;
        int best = -1;
        for (int i = 0; i < fit.size() - LEAST_ON_A_SIDE; i++) {

            weights += fit.weight(i);
            residuals += fit.weight(i) * broken.residualMm(i);
            double information = weights - explained[i];
            if (information > 1e-8 * weights && residuals * residuals / information > bestGain && isOpen(i, taken)) {
                bestGain = residuals * residuals / information;
                best = i;
            }
        }
        int freedom = broken.degreesOfFreedom();
        double left = Math.max(1e-12, 1 - bestGain / broken.chiSquare());
        boolean standsOut = best >= 0
                && freedom >= LEAST_FREEDOM
                && isSignificant(Math.sqrt((1 - left) / left * (freedom - 1)), freedom - 1);
        return standsOut ? OptionalInt.of(best) : OptionalInt.empty();
    }

    private double[][] runningSums(double[][] columns) {
        double[][] sums = new double[columns.length][];
        for (int j = 0; j < sums.length; j++) {
            double[] column = columns[j];
            double[] own = new double[column.length];
            double sum = 0;
            for (int i = 0; i < own.length; i++) {
                sum += fit.weight(i) * column[i];
                own[i] = sum;
            }
            sums[j] = own;
        }
        return sums;
    }

    /** Two steps around a bad session or two would be a blunder, not a pair of breaks. */
    private boolean isOpen(int gap, SortedSet<Integer> taken) {
        return gap >= LEAST_ON_A_SIDE - 1
                && fit.epochMjd(gap) < fit.epochMjd(gap + 1)
                && (taken.isEmpty()
                        || taken.subSet(gap - LEAST_ON_A_SIDE + 1, gap + LEAST_ON_A_SIDE)
                                .isEmpty());
    }

    /** Drops the weakest candidate until all that are left stand. Only steps that are large enough cost a noise fit. */
    private List<FoundStep> confirmed(SortedSet<Integer> gaps) {
        while (!gaps.isEmpty()) {
            MotionFit broken = brokenAt(gaps);
            double leastMm = Math.max(
                    LEAST_STEP_MM,
                    LEAST_STEP_IN_WRMS * broken.scatter(WrmsConvention.DOF).wrmsMm());
            List<Trial> white = trials(gaps, broken, broken.steps());
            Optional<Trial> weak = weakest(white.stream()
                    .filter(trial -> Math.abs(trial.sizeMm().value()) < leastMm
                            || !lasts(trial, broken)
                            || !isSignificant(trial.significance(), broken.degreesOfFreedom())));
            if (weak.isEmpty()) {
                FlickerNoise noise = FlickerNoise.in(broken);
                List<Trial> coloured = trials(gaps, broken, noise.steps());
                weak = weakest(
                        Stream.concat(coloured.stream(), trials(gaps, broken, noise.stepsAtMostFlicker()).stream())
                                .filter(trial -> !isSignificant(trial.significance(), broken.degreesOfFreedom())));
                if (weak.isEmpty()) {
                    return IntStream.range(0, white.size())
                            .mapToObj(k -> found(coloured.get(k), white.get(k)))
                            .toList();
                }
            }
            gaps.remove(weak.get().gap());
        }
        return List.of();
    }

    /** One blunder among the few values of a short side would make a step, but leaves the others far off it. */
    private boolean lasts(Trial trial, MotionFit broken) {
        int after = trial.gap() + 1;
        return Stream.of(IntStream.range(0, after), IntStream.range(after, fit.size()))
                .mapToDouble(
                        side -> Median.of(side.mapToDouble(broken::residualMm).toArray()))
                .allMatch(
                        medianMm -> Math.abs(medianMm) < Math.abs(trial.sizeMm().value()) / 2);
    }

    private static Optional<Trial> weakest(Stream<Trial> trials) {
        return trials.min(Comparator.comparingDouble(Trial::significance));
    }

    /** @param steps all those of the broken fit, the declared ones included */
    private List<Trial> trials(SortedSet<Integer> gaps, MotionFit broken, List<Step> steps) {
        return gaps.stream()
                .map(gap -> new Trial(
                        gap, steps.get(broken.design().level(fit.epochMjd(gap))).sizeMm()))
                .toList();
    }

    private FoundStep found(Trial coloured, Trial white) {
        return new FoundStep(
                fit.epochMjd(coloured.gap()),
                fit.epochMjd(coloured.gap() + 1),
                coloured.sizeMm(),
                white.sizeMm().sigma());
    }

    private MotionFit brokenAt(SortedSet<Integer> gaps) {
        return gaps.isEmpty()
                ? fit
                : fit.widened(
                        false,
                        gaps.stream().mapToDouble(gap -> fit.epochMjd(gap + 1)).toArray());
    }

    /** By Bonferroni's bound over all the gaps. */
    private boolean isSignificant(double significance, int freedom) {
        int gaps = fit.size() - 2 * LEAST_ON_A_SIDE + 1;
        return significance > LEAST_SIGNIFICANCE && gaps * Jackknife.pValue(significance, freedom) < falseAlarm;
    }
}
