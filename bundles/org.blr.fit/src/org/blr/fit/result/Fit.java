package org.blr.fit.result;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.blr.base.Interval;
import org.blr.fit.Baseline;
import org.blr.fit.Estimator;
import org.blr.fit.Quantity;
import org.blr.fit.Site;
import org.blr.numerics.Jackknife;

/**
 * A model fitted to one quantity by one estimator.
 *
 * @param replicates the parameters with each group of sessions left out; empty if there are no intervals
 * @param extremes for each parameter that rests on a bound, the best ones with it at the far end of its interval
 * @param settled false if the iteration ran out of steps on a plateau, where no parameter alone can lower the cost
 */
public record Fit(
        FittedModel model,
        Quantity quantity,
        Estimator estimator,
        Observations data,
        double[] parameters,
        List<Estimate> estimates,
        List<Iteration> iterations,
        List<double[]> replicates,
        List<double[]> extremes,
        boolean settled) {

    /** The repeatability that a fit expects. */
    public record Forecast(double repeatabilityMm, Interval interval) {}

    public Optional<Estimate> estimate(String key) {
        return estimates.stream().filter(estimate -> estimate.key().equals(key)).findFirst();
    }

    /** R: the model alone, which for the unmodelled quantity leaves out the formal error. */
    public double modelMm(Baseline baseline) {
        return Math.sqrt(model.varianceMm2(parameters, baseline));
    }

    /** What the fit expects the row's observed value to be. */
    public double expectedMm(int row) {
        return Math.sqrt(data.floorMm2(quantity, row) + model.varianceMm2(parameters, data.baselines()[row]));
    }

    /** {@link #modelMm} with each group of sessions left out. */
    public double[] replicatesMm(Baseline baseline) {
        return replicates.stream()
                .mapToDouble(values -> Math.sqrt(model.varianceMm2(values, baseline)))
                .toArray();
    }

    /**
     * R on a planned baseline with its 95 % interval, whether or not its stations were in the fit. Empty if the model cannot tell.
     */
    public Optional<Forecast> forecast(Site from, Site to, double lengthKm) {
        Baseline known = new Baseline(lengthKm, data.indexOf(from.name()), data.indexOf(to.name()));
        if (known.station1() >= 0 && known.station2() >= 0) {
            return Optional.of(forecast(known));
        }
        if (model.predictMm2(parameters, from, to, lengthKm).isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                forecast(values -> model.predictMm2(values, from, to, lengthKm).orElse(Double.NaN)));
    }

    public Forecast forecast(Baseline baseline) {
        return forecast(values -> model.varianceMm2(values, baseline));
    }

    private Forecast forecast(ToDoubleFunction<double[]> varianceMm2) {
        double valueMm = Math.sqrt(varianceMm2.applyAsDouble(parameters));
        double[] replicatesMm =
                replicates.stream().mapToDouble(varianceMm2).map(Math::sqrt).toArray();
        if (replicates.isEmpty()) {
            return new Forecast(valueMm, Interval.NONE);
        }
        Interval interval = new Jackknife(replicates.size()).alongCurve(valueMm, replicatesMm);
        // Replicates that rest on a bound agree perfectly there, so the parameter's own interval must widen theirs.
        for (double[] extreme : extremes) {
            interval = interval.including(Math.sqrt(varianceMm2.applyAsDouble(extreme)));
        }
        return new Forecast(valueMm, interval);
    }

    /** A baseline of this length between no stations in particular, which means something if {@link #isCurve}. */
    public Baseline baselineOf(double lengthKm) {
        return new Baseline(lengthKm, data.baselines()[0].station1(), data.baselines()[0].station2());
    }
    /** A point of a fit that {@link #isCurve}. Empty if the model fails there, as it may at lengths that it never saw. */
    public OptionalDouble curveMm(double lengthKm) {
        try {
            return OptionalDouble.of(modelMm(baselineOf(lengthKm)));
        } catch (FitException e) {
            return OptionalDouble.empty();
        }
    }

    /** Whether the prediction depends on the length alone. */
    public boolean isCurve() {
        return Arrays.stream(data.baselines())
                .allMatch(baseline -> modelMm(baseline) == modelMm(baselineOf(baseline.lengthKm())));
    }

    /** How many baselines lie under the curve by more than rounding. */
    public int countBelow() {
        return (int) Arrays.stream(data.usableRows(quantity))
                .filter(row -> data.observedMm(quantity, row) < expectedMm(row) * (1 - 1e-7))
                .count();
    }

    /** The longest baseline that was fitted. */
    public double longestKm() {
        return Arrays.stream(data.usableRows(quantity))
                .mapToDouble(row -> data.baselines()[row].lengthKm())
                .max()
                .orElse(0);
    }
}
