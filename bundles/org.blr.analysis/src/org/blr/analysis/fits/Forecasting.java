package org.blr.analysis.fits;

import java.util.List;
import java.util.Optional;
import org.blr.base.Interval;
import org.blr.fit.Baseline;
import org.blr.fit.result.Fit;
import org.blr.fit.result.Fit.Forecast;
import org.blr.results.Prediction;
import org.blr.results.Prediction.Planned;

/** Runs a fit, or given station errors, forward to planned baselines. */
public final class Forecasting {

    private Forecasting() {}

    /** The memo's formula, run forward. */
    public static Prediction of(Planned planned, double horizontalMm, double verticalMm) {
        double share = new Baseline(planned.lengthKm(), -1, -1).verticalShare();
        return new Prediction(
                planned.name(),
                planned.lengthKm(),
                Math.sqrt(2 * (horizontalMm * horizontalMm * (1 - share) + verticalMm * verticalMm * share)),
                Interval.NONE);
    }

    /** A model's own forecast comes first. Without one, a curve holds for any stations. */
    public static List<Prediction> of(List<Planned> network, Fit fit) {
        boolean curve = fit.isCurve();
        return network.stream()
                .map(planned -> {
                    Forecast forecast = Optional.ofNullable(planned.station1())
                            .flatMap(from -> fit.forecast(from, planned.station2(), planned.lengthKm()))
                            .orElseGet(() -> curve
                                    ? fit.forecast(fit.baselineOf(planned.lengthKm()))
                                    : new Forecast(Double.NaN, Interval.NONE));
                    return new Prediction(
                            planned.name(), planned.lengthKm(), forecast.repeatabilityMm(), forecast.interval());
                })
                .toList();
    }
}
