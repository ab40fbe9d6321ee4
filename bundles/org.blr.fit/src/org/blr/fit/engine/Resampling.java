package org.blr.fit.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.blr.base.Interval;
import org.blr.fit.Parameter;
import org.blr.fit.Value;
import org.blr.fit.result.Estimate;
import org.blr.fit.result.Fit;
import org.blr.fit.result.FitException;
import org.blr.fit.result.Observations;
import org.blr.numerics.Jackknife;
import org.blr.numerics.SemidefiniteSolver;

/** Repeats a fit with each group of sessions left out, for its intervals and its cross-validation. */
final class Resampling {
    /** A replicate only feeds a standard error, so it needs fewer digits than the fit. */
    private static final double TOLERANCE = 1e-8;

    private static final double DOMINANT_SHARE = 0.6;

    private final List<Observations> reduced;
    private final Runnable checkpoint;
    private final Jackknife jackknife;

    /** @param reduced the same baselines once for each group left out; at least two */
    Resampling(List<Observations> reduced, Runnable checkpoint) {
        this.reduced = reduced;
        this.checkpoint = checkpoint;
        jackknife = new Jackknife(reduced.size());
    }

    Fit withIntervals(CheckedModel model, Fit fit) {
        // Each replicate is computed alone and kept in order, so the number of threads cannot change a bit.
        List<double[]> replicates =
                reduced.parallelStream().map(data -> refit(model, fit, data)).toList();
        List<List<Value>> values = replicates.stream()
                .map(replicate -> valuesAt(model, fit, replicate))
                .toList();
        List<double[]> offBounds = extremesOffBounds(model, fit, replicates);
        List<List<Value>> extremes =
                offBounds.stream().map(extreme -> valuesAt(model, fit, extreme)).toList();
        List<Estimate> estimates = new ArrayList<>();
        for (int j = 0; j < fit.estimates().size(); j++) {
            int index = j;
            Estimate estimate = fit.estimates().get(j);
            Interval interval = interval(
                    fit,
                    j,
                    values.stream().mapToDouble(all -> all.get(index).value()).toArray());
            for (List<Value> extreme : extremes) {
                interval = interval.including(extreme.get(j).value());
            }
            estimates.add(estimate.with(interval));
        }
        return new Fit(
                fit.model(),
                fit.quantity(),
                fit.estimator(),
                fit.data(),
                fit.parameters(),
                List.copyOf(estimates),
                fit.iterations(),
                replicates,
                balanced(model, fit, offBounds),
                fit.settled());
    }

    private double[] refit(CheckedModel model, Fit fit, Observations data) {
        GaussNewton wary = new GaussNewton(TOLERANCE, checkpoint);
        GaussNewton solver = model.isRough() ? wary : wary.trustingSlopes();
        double[] values = solver.bounded(objective(model, fit, data), fit.parameters());
        solver.requireMinimum(model, fit.estimator());
        return values;
    }

    private static Objective objective(CheckedModel model, Fit fit, Observations data) {
        return new Objective(model, Loss.of(fit.estimator(), data, fit.quantity()), true);
    }

    private static List<Value> valuesAt(CheckedModel model, Fit fit, double[] parameters) {
        List<Value> values = model.values(parameters);
        if (values.size() != fit.estimates().size()) {
            throw new FitException(fit.model().id(), "derives a changing number of values", null);
        }
        return values;
    }

    private Interval interval(Fit fit, int index, double[] replicates) {
        double value = fit.estimates().get(index).value();
        if (index >= fit.parameters().length) {
            boolean signed = value < 0 || Arrays.stream(replicates).anyMatch(replicate -> replicate < 0);
            return signed ? jackknife.linear(value, replicates) : jackknife.nonNegative(value, replicates);
        }
        Parameter parameter = fit.model().parameters().get(index);
        Interval open = parameter.lower() < 0
                ? jackknife.linear(value, replicates)
                : jackknife.nonNegative(value, replicates, () -> isDominant(fit, index));
        return new Interval(Math.max(open.low(), parameter.lower()), Math.min(open.high(), parameter.upper()));
    }

    /** Whether the parameter gives most of the variance of the baselines that it reaches. */
    private static boolean isDominant(Fit fit, int index) {
        double[] without = fit.parameters().clone();
        without[index] = fit.model().parameters().get(index).lower();
        double ownMm2 = 0;
        double totalMm2 = 0;
        for (int row : fit.data().usableRows(fit.quantity())) {
            double own = fit.model().varianceMm2(fit.parameters(), fit.data().baselines()[row])
                    - fit.model().varianceMm2(without, fit.data().baselines()[row]);
            ownMm2 += own;
            totalMm2 += own > 0 ? fit.expectedMm(row) * fit.expectedMm(row) : 0;
        }
        return ownMm2 > DOMINANT_SHARE * totalMm2;
    }

    /**
     * Replicates that all rest on a bound agree perfectly, and would claim certainty. Their spread is taken
     * instead from one step that ignores the bounds. Returns the parameters at the far end of each such interval.
     */
    private List<double[]> extremesOffBounds(CheckedModel model, Fit fit, List<double[]> replicates) {
        int[] atBound = IntStream.range(0, fit.parameters().length)
                .filter(j -> fit.estimates().get(j).atBound())
                .toArray();
        if (atBound.length == 0) {
            return List.of();
        }
        List<double[]> released = IntStream.range(0, reduced.size())
                .parallel()
                .mapToObj(group -> {
                    Objective objective = objective(model, fit, reduced.get(group));
                    double[] point = objective.coordinates(replicates.get(group));
                    return GaussNewton.freeStep(objective.quadratic(point), point);
                })
                .toList();
        Objective objective = objective(model, fit, fit.data());
        List<double[]> extremes = new ArrayList<>();
        for (int j : atBound) {
            double[] point = objective.coordinates(fit.parameters());
            Interval open = jackknife.linear(
                    point[j], released.stream().mapToDouble(step -> step[j]).toArray());
            point[j] = Math.clamp(
                    point[j] <= objective.lower[j] ? open.high() : open.low(), objective.lower[j], objective.upper[j]);
            extremes.add(objective.values(point));
        }
        return extremes;
    }

    /** Lets the parameters that rest on no bound make up for each extreme, as far as the baselines demand. */
    private static List<double[]> balanced(CheckedModel model, Fit fit, List<double[]> extremes) {
        if (extremes.isEmpty()) {
            return extremes;
        }
        Objective objective = objective(model, fit, fit.data());
        double[] best = objective.coordinates(fit.parameters());
        double[][] hessian = objective.quadratic(best).hessian();
        IntPredicate free = j -> !fit.estimates().get(j).atBound();
        double[][] amongFree = SemidefiniteSolver.triangle(best.length);
        for (int i = 0; i < best.length; i++) {
            for (int j = 0; j <= i; j++) {
                amongFree[i][j] = free.test(i) && free.test(j) ? hessian[i][j] : 0;
            }
        }
        SemidefiniteSolver solver = new SemidefiniteSolver(amongFree, GaussNewton.RANK_TOLERANCE);
        return extremes.stream()
                .map(objective::coordinates)
                .map(point -> {
                    double[] pull = new double[best.length];
                    for (int j : IntStream.range(0, best.length)
                            .filter(k -> !free.test(k) && point[k] != best[k])
                            .toArray()) {
                        Arrays.setAll(
                                pull,
                                i -> free.test(i) ? hessian[Math.max(i, j)][Math.min(i, j)] * (point[j] - best[j]) : 0);
                    }
                    double[] step = solver.solve(pull);
                    Arrays.setAll(step, i -> Math.clamp(point[i] - step[i], objective.lower[i], objective.upper[i]));
                    return objective.values(step);
                })
                .toList();
    }

    /** What a group adds to a baseline's chi-squared is the square of its prediction error. */
    double[] heldOutScores(Fit fit) {
        Observations all = fit.data();
        int[] rows = all.usableRows(fit.quantity());
        double[] scores = new double[reduced.size()];
        double heldOut = 0;
        for (int group = 0; group < scores.length; group++) {
            Observations rest = reduced.get(group);
            for (int row : rows) {
                double count = all.degreesOfFreedom()[row] - rest.degreesOfFreedom()[row];
                if (count > 0) {
                    double observedMm2 = all.wrmsMm()[row] * all.wrmsMm()[row];
                    double squaresMm2 = observedMm2
                            * all.degreesOfFreedom()[row]
                            * (1 - rest.chiSquare()[row] / all.chiSquare()[row]);
                    double variance = Math.max(
                            1e-12 * observedMm2,
                            all.floorMm2(fit.quantity(), row)
                                    + fit.model().varianceMm2(fit.replicates().get(group), all.baselines()[row]));
                    scores[group] += count * Math.log(variance) + squaresMm2 / variance;
                    heldOut += count;
                }
            }
        }
        double total = heldOut;
        return Arrays.stream(scores).map(score -> score / total).toArray();
    }
}
