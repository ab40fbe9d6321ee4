package org.blr.results;

import java.util.List;
import org.blr.fit.result.Estimate;
import org.blr.fit.result.Fit;

/** The few values of a fit that an answer quotes. */
public final class KeyValues {
    public static final String HORIZONTAL = "sigma_h_mm";
    public static final String VERTICAL = "sigma_v_mm";

    /** The memo's pair. */
    public static final List<String> ERRORS = List.of(HORIZONTAL, VERTICAL);

    private static final int MOST = 3;

    private KeyValues() {}

    /** σh and σv where the model has both, or else its first parameters; none if it has very many. */
    public static List<Estimate> of(Fit fit) {
        List<Estimate> errors =
                ERRORS.stream().flatMap(key -> fit.estimate(key).stream()).toList();
        boolean many = fit.parameters().length > 2 * MOST;
        return hasErrors(fit) || many ? errors : fit.estimates().subList(0, Math.min(MOST, fit.parameters().length));
    }

    public static boolean hasErrors(Fit fit) {
        return ERRORS.stream().allMatch(key -> fit.estimate(key).isPresent());
    }

    /** NaN if the model has no such value, or the data do not determine it. */
    public static double determined(Fit fit, String key) {
        return fit.estimate(key)
                .filter(value -> !Undetermined.is(value))
                .map(Estimate::value)
                .orElse(Double.NaN);
    }
}
