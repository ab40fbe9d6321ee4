package org.blr.analysis.fits;

import java.util.Optional;
import org.blr.base.Interval;
import org.blr.fit.result.Estimate;
import org.blr.fit.result.Fit;

/** Short baselines hardly see the vertical, and the noise of their fit would pass for a σv of any size. */
final class ShortBaselines {
    /** On shorter ones, σv would have to be 64 times σh to count as much. */
    private static final double BLIND_KM = 200;

    /** On shorter ones, σv is given only if it is clearly above σh. */
    private static final double DIM_KM = 1000;

    private ShortBaselines() {}

    /** The fit, with σv marked as not determined if its baselines are too short. */
    static Fit marked(Fit fit) {
        Optional<Estimate> horizontal = fit.estimate("sigma_h_mm");
        Optional<Estimate> vertical = fit.estimate("sigma_v_mm");
        if (horizontal.isEmpty() || vertical.isEmpty()) {
            return fit;
        }
        Estimate seen = vertical.orElseThrow();
        double longestKm = fit.longestKm();
        boolean clear = (seen.interval().isKnown() ? seen.interval().low() : seen.value())
                > horizontal.orElseThrow().value();
        if (longestKm >= (clear ? BLIND_KM : DIM_KM)) {
            return fit;
        }
        Estimate unseen =
                new Estimate(seen.key(), seen.name(), seen.unit(), Double.NaN, Interval.NONE, false, seen.inflation());
        return new Fit(
                fit.model(),
                fit.quantity(),
                fit.estimator(),
                fit.data(),
                fit.parameters(),
                fit.estimates().stream()
                        .map(estimate -> estimate == seen ? unseen : estimate)
                        .toList(),
                fit.iterations(),
                fit.replicates(),
                fit.extremes(),
                fit.settled());
    }
}
