package org.blr.fit.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.blr.base.Interval;
import org.blr.fit.Baseline;
import org.blr.fit.Estimator;
import org.blr.fit.Parameter;
import org.blr.fit.Quantity;
import org.blr.fit.Value;
import org.blr.fit.result.Estimate;
import org.blr.fit.result.Fit;
import org.blr.fit.result.FitException;
import org.blr.fit.result.Observations;
import org.blr.numerics.SemidefiniteSolver;

/**
 * Fits one model to one set of baselines. Its methods throw {@link FitException} where there are no numbers.
 *
 * @param checkpoint runs at every step, and cancels the fit by throwing
 */
record Fitter(CheckedModel model, Observations data, Runnable checkpoint) {
    private static final double TOLERANCE = 1e-13;
    /** Lengths within about 0.03 % of each other count as one length. */
    private static final double DETERMINED = 1e-7;

    /** @param envelope whether to hold the curve at or below every observed value */
    Fit memo(Quantity quantity, Weighting weighting, boolean envelope) {
        Loss loss = enough(new MemoLoss(data, quantity, weighting));
        model.dropWrongDerivatives(model.start(), data.baselines());
        GaussNewton solver = new GaussNewton(TOLERANCE, checkpoint);
        double[] values = solver.plain(new Objective(model, loss, false), model.start());
        values = solver.bounded(new Objective(model, loss, true), values);
        if (envelope) {
            values = pressUnderEnvelope(solver, loss, weighting, values);
        }
        return model.dropWrongDerivatives(values, data.baselines())
                ? memo(quantity, weighting, envelope)
                : result(Estimator.MEMO, loss, values, solver);
    }

    Fit minimise(Estimator estimator, Quantity quantity) {
        Loss loss = enough(Loss.of(estimator, data, quantity));
        model.dropWrongDerivatives(model.start(), data.baselines());
        // The deviance is steep where the model is far too small, so a rough least-squares fit goes first.
        double[] rough = new GaussNewton(1e-2, checkpoint)
                .bounded(new Objective(model, new MemoLoss(data, quantity, Weighting.UNIFORM), true), model.start());
        Objective objective = new Objective(model, loss, true);
        boolean helped =
                objective.cost(objective.coordinates(rough)) < objective.cost(objective.coordinates(model.start()));
        GaussNewton solver = new GaussNewton(TOLERANCE, checkpoint);
        double[] values = solver.bounded(objective, helped ? rough : model.start());
        return model.dropWrongDerivatives(values, data.baselines())
                ? minimise(estimator, quantity)
                : result(estimator, loss, values, solver);
    }

    private Loss enough(Loss loss) {
        int needed = model.parameters().size() + 1;
        if (loss.rows.length < needed) {
            throw new FitException("too few baselines", ": it needs " + needed + " and has " + loss.rows.length);
        }
        return loss;
    }

    private double[] pressUnderEnvelope(GaussNewton solver, Loss loss, Weighting weighting, double[] start) {
        double[] values = start;
        double[] marginsMm = new double[data.size()];
        double penalty = 10;
        for (int round = 0; round < 60; round++) {
            values = solver.bounded(
                    new Objective(model, new MemoLoss(data, loss.quantity, weighting, penalty, marginsMm), true),
                    values);
            double growth = penalty < 1e7 ? 4 : 1;
            double largestMove = 0;
            for (int row : loss.rows) {
                double excess = Math.sqrt(loss.totalMm2(row, model.varianceMm2(values, data.baselines()[row])))
                        - loss.observedMm(row);
                double margin = Math.max(0, marginsMm[row] + excess);
                largestMove = Math.max(largestMove, Math.abs(margin - marginsMm[row]) / loss.observedMm(row));
                marginsMm[row] = margin / growth;
            }
            penalty *= growth;
            if (largestMove < 1e-9) {
                return values;
            }
        }
        throw new FitException("no curve of this model was found that stays under every baseline");
    }

    private Fit result(Estimator estimator, Loss loss, double[] values, GaussNewton solver) {
        Objective objective = new Objective(model, loss, true);
        requireMinimum(estimator, objective, values, solver);
        if (solver.wasMisled()) {
            model.markRough();
        }
        SemidefiniteSolver normal = new SemidefiniteSolver(
                objective.quadratic(objective.coordinates(values)).hessian(), DETERMINED);
        double[] inflation =
                IntStream.range(0, values.length).mapToDouble(normal::inflation).toArray();
        if (Arrays.stream(inflation).allMatch(Double::isInfinite)) {
            throw new FitException(
                    "the baselines do not determine its parameters",
                    ", as when all have one length or no scatter is left");
        }
        List<Value> all = model.values(values);
        boolean[] arbitrary = arbitrary(values, inflation, all);
        List<Estimate> estimates = new ArrayList<>();
        for (int j = 0; j < all.size(); j++) {
            Value value = all.get(j);
            if (!Double.isFinite(value.value())) {
                throw new FitException(model.id(), "derived " + value.value() + " for " + value.key(), null);
            }
            boolean isParameter = j < values.length;
            boolean atBound = isParameter
                    && !arbitrary[j]
                    && (values[j] <= model.parameters().get(j).lower()
                            || values[j] >= model.parameters().get(j).upper());
            estimates.add(new Estimate(
                    value.key(),
                    value.name(),
                    value.unit(),
                    arbitrary[j] ? Double.NaN : value.value(),
                    Interval.NONE,
                    atBound,
                    isParameter ? inflation[j] : Double.NaN));
        }
        return new Fit(
                model,
                loss.quantity,
                estimator,
                data,
                values,
                List.copyOf(estimates),
                solver.path(),
                List.of(),
                List.of(),
                solver.hasSettled());
    }

    private void requireMinimum(Estimator estimator, Objective objective, double[] values, GaussNewton solver) {
        String unsteady = "gives different results for the same values";
        for (Baseline baseline : data.baselines()) {
            if (model.varianceMm2(values, baseline) != model.varianceMm2(values, baseline)) {
                throw new FitException(model.id(), unsteady, null);
            }
        }
        double[] point = objective.coordinates(values);
        if (Double.compare(objective.cost(point), objective.cost(point)) != 0) {
            throw new FitException(estimator, unsteady, null);
        }
        solver.requireMinimum(model, estimator);
    }

    /** A value is arbitrary if it moves with a parameter that the baselines do not determine. */
    private boolean[] arbitrary(double[] values, double[] inflation, List<Value> all) {
        double[] moved = values.clone();
        for (int j = 0; j < values.length; j++) {
            if (Double.isInfinite(inflation[j])) {
                Parameter parameter = model.parameters().get(j);
                double up = Math.min(parameter.upper(), values[j] + 1);
                moved[j] = up > values[j] ? up : Math.max(parameter.lower(), values[j] - 1);
            }
        }
        List<Value> after = model.values(moved);
        boolean[] arbitrary = new boolean[all.size()];
        for (int j = 0; j < Math.min(all.size(), after.size()); j++) {
            arbitrary[j] = after.get(j).value() != all.get(j).value();
        }
        return arbitrary;
    }
}
