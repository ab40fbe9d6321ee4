package org.blr.fit.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blr.fit.Estimator;
import org.blr.fit.engine.Objective.Quadratic;
import org.blr.fit.result.FitException;
import org.blr.fit.result.Iteration;
import org.blr.numerics.SemidefiniteSolver;

/** Minimises an objective, and keeps the path that it took. */
final class GaussNewton {
    static final double RANK_TOLERANCE = 1e-13;

    private static final int MAX_PLAIN_STEPS = 30;
    private static final int MAX_STEPS = 500;
    private static final int MAX_HALVINGS = 12;
    private static final double NEGLIGIBLE_COST = 1e-22;

    /** A point is no minimum while one coordinate alone can remove this share of the cost. */
    private static final double STALL_SHARE = 1e-6;

    static final int FEW_PARAMETERS = 8;

    private final double tolerance;
    private final Runnable checkpoint;
    private final BoundedStep steps = new BoundedStep();
    private final List<Iteration> path = new ArrayList<>();
    private boolean settled = true;
    private boolean stalled;
    private boolean trustsSlopes;
    private boolean misled;

    /** @param tolerance the share of the cost that a further step may still promise to remove */
    GaussNewton(double tolerance, Runnable checkpoint) {
        this.tolerance = tolerance;
        this.checkpoint = checkpoint;
    }

    /** For a model whose slopes have led to a minimum before. They are doubted only if they break a promise. */
    GaussNewton trustingSlopes() {
        trustsSlopes = true;
        return this;
    }

    /** Whether a lower cost was found where the slopes showed none. */
    boolean wasMisled() {
        return misled;
    }

    List<Iteration> path() {
        return List.copyOf(path);
    }

    boolean hasSettled() {
        return settled;
    }

    /** @throws FitException if the last search ended short of a minimum */
    void requireMinimum(CheckedModel model, Estimator estimator) {
        if (stalled) {
            throw new FitException(
                    model.id(),
                    "could not be fitted by the estimator '" + estimator.id()
                            + "': the search stalled short of a minimum; "
                            + "both must be smooth in the parameters, or need other start values",
                    null);
        }
    }

    /** The memo's own iteration: whole steps, for as long as they keep inside the bounds and lower the cost. */
    double[] plain(Objective objective, double[] start) {
        double[] point = objective.coordinates(start);
        double cost = objective.cost(point);
        path.add(new Iteration(start, cost));
        for (int step = 0; step < MAX_PLAIN_STEPS; step++) {
            checkpoint.run();
            double[] next = freeStep(objective.quadratic(point), point);
            boolean inside = IntStream.range(0, next.length)
                    .allMatch(j -> next[j] > objective.lower[j] && next[j] < objective.upper[j]);
            double nextCost = inside ? objective.cost(next) : Double.NaN;
            if (!(nextCost < cost * (1 - tolerance))) {
                break;
            }
            point = next;
            cost = nextCost;
            path.add(new Iteration(objective.values(point), cost));
        }
        return objective.values(point);
    }

    /** Where a step would lead if there were no bounds. */
    static double[] freeStep(Quadratic quadratic, double[] point) {
        double[] next = new SemidefiniteSolver(quadratic.hessian(), RANK_TOLERANCE).solve(quadratic.gradient());
        Arrays.setAll(next, j -> point[j] - next[j]);
        return next;
    }

    /** Reaches the minimum within the bounds, with shorter and damped steps where whole ones fail. */
    double[] bounded(Objective objective, double[] start) {
        Iteration at = new Iteration(objective.coordinates(start), objective.cost(objective.coordinates(start)));
        if (path.isEmpty()) {
            path.add(new Iteration(start, at.cost()));
        }
        for (int step = 0; step < MAX_STEPS; step++) {
            checkpoint.run();
            Optional<Iteration> better = improve(objective, at);
            if (better.isEmpty()) {
                settled = true;
                stalled = false;
                return objective.values(at.values());
            }
            at = better.get();
            path.add(new Iteration(objective.values(at.values()), at.cost()));
        }
        settled = false;
        stalled = probe(objective, at).isPresent();
        return objective.values(at.values());
    }

    private Optional<Iteration> improve(Objective objective, Iteration at) {
        double[] point = at.values();
        Quadratic quadratic = objective.quadratic(point);
        double hoped = 0;
        for (double damping = 0; damping < 1e9; damping = Math.max(1e-4, 100 * damping)) {
            double[] target = steps.target(objective, quadratic, point, damping);
            double promised = 0;
            for (int j = 0; j < point.length; j++) {
                promised -= quadratic.gradient()[j] * (target[j] - point[j]);
            }
            hoped = Math.max(hoped, Math.abs(promised));
            if (Math.abs(promised) <= tolerance * at.cost() + NEGLIGIBLE_COST) {
                break;
            }
            for (int halving = 0; promised > 0 && halving < MAX_HALVINGS; halving++) {
                double cost = objective.cost(target);
                // Asking for a fair share of the promise stops the reweighting from swinging to and fro.
                if (at.cost() - cost > Math.min(0.2 * promised, 0.1 * at.cost())) {
                    return Optional.of(new Iteration(target, cost));
                }
                Arrays.setAll(target, j -> (target[j] + point[j]) / 2);
                promised /= 2;
            }
        }
        // Slopes can mislead, so the cost itself is asked: if they promised a gain that no step gave, or if that is
        // cheap.
        boolean doubtful = hoped > STALL_SHARE * at.cost() || point.length <= FEW_PARAMETERS && !trustsSlopes;
        return doubtful && tolerance < STALL_SHARE ? probe(objective, at) : Optional.empty();
    }

    /** The best of a few steps along each coordinate, if it lowers the cost. It uses no derivative. */
    private Optional<Iteration> probe(Objective objective, Iteration at) {
        Optional<Iteration> best = Optional.empty();
        double least = at.cost() * (1 - STALL_SHARE) - objective.resolution(at.values());
        for (int j = 0; j < at.values().length; j++) {
            checkpoint.run();
            for (double share : new double[] {1, -0.5, 0.1, -0.1, 0.01, -0.01, 0.001, -0.001}) {
                double[] trial = at.values().clone();
                trial[j] = Math.clamp(
                        trial[j] + share * objective.size(j, trial[j]), objective.lower[j], objective.upper[j]);
                double cost = objective.cost(trial);
                if (cost < least) {
                    least = cost;
                    best = Optional.of(new Iteration(trial, cost));
                    misled = true;
                }
            }
        }
        return best;
    }
}
