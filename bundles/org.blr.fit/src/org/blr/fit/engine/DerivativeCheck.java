package org.blr.fit.engine;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import org.blr.fit.Baseline;
import org.blr.fit.Parameter;

/** Compares the derivatives that a model supplies with finite differences of its variance, near one point. */
final class DerivativeCheck {
    private static final double RELATIVE_STEP = 1e-4;
    private static final double TOLERANCE = 1e-3;
    private static final double ROUNDING = 1e-10;

    private final CheckedModel model;
    private final double[] point;
    private final double[] steps;
    private final double[] supplied;

    DerivativeCheck(CheckedModel model, double[] values) {
        this.model = model;
        point = new double[values.length];
        steps = new double[values.length];
        supplied = new double[values.length];
        // Unequal steps, so that two errors do not cancel.
        SplittableRandom random = new SplittableRandom(0);
        for (int j = 0; j < values.length; j++) {
            Parameter parameter = model.parameters().get(j);
            double size = Math.max(Math.abs(values[j]), Math.abs(parameter.start()));
            size = Math.min(size == 0 ? 1 : size, parameter.upper() - parameter.lower());
            steps[j] = RELATIVE_STEP * size * random.nextDouble(0.5, 1);
            point[j] = Math.clamp(values[j], parameter.lower() + 2 * steps[j], parameter.upper() - 2 * steps[j]);
        }
    }

    /** The first wrong derivative, in words for the model's author. */
    Optional<String> fault(Baseline[] baselines) {
        double[] below = moved(steps, -1);
        double[] above = moved(steps, 1);
        for (Baseline baseline : baselines) {
            Arrays.fill(supplied, 0);
            if (!model.derivatives(
                    point, baseline, (j, slope) -> supplied[Objects.checkIndex(j, point.length)] += slope)) {
                continue;
            }
            double riseMm2 = 0;
            for (int j = 0; j < point.length; j++) {
                riseMm2 += supplied[j] * steps[j];
            }
            // One step in all parameters at once is cheap. Only a mismatch is traced to its parameter.
            Optional<String> fault = agrees(riseMm2, below, above, baseline) ? Optional.empty() : trace(baseline);
            if (fault.isPresent()) {
                return fault;
            }
        }
        return Optional.empty();
    }

    private Optional<String> trace(Baseline baseline) {
        for (int j = 0; j < point.length; j++) {
            double[] step = new double[point.length];
            step[j] = steps[j];
            double[] below = moved(step, -1);
            double[] above = moved(step, 1);
            if (!agrees(supplied[j] * steps[j], below, above, baseline)) {
                return Optional.of(String.format(
                        Locale.ROOT,
                        "its derivative with respect to %s is %.4g on a baseline of %.0f km, where finite differences give %.4g",
                        model.parameters().get(j).name(),
                        supplied[j],
                        baseline.lengthKm(),
                        (model.varianceMm2(above, baseline) - model.varianceMm2(below, baseline)) / (2 * steps[j])));
            }
        }
        return Optional.empty();
    }

    /** A true derivative lies between the backward and the forward difference, even at a kink. */
    private boolean agrees(double riseMm2, double[] below, double[] above, Baseline baseline) {
        double varianceMm2 = model.varianceMm2(point, baseline);
        double backward = varianceMm2 - model.varianceMm2(below, baseline);
        double forward = model.varianceMm2(above, baseline) - varianceMm2;
        double slack = TOLERANCE * Math.abs(forward) + ROUNDING * varianceMm2;
        return riseMm2 >= Math.min(backward, forward) - slack && riseMm2 <= Math.max(backward, forward) + slack;
    }

    private double[] moved(double[] step, int sign) {
        double[] moved = new double[point.length];
        Arrays.setAll(moved, j -> point[j] + sign * step[j]);
        return moved;
    }
}
