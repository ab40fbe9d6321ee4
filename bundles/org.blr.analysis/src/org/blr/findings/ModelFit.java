package org.blr.findings;

import java.util.Map;
import java.util.OptionalDouble;
import org.blr.fit.Quantity;

/**
 * One model, fitted to one quantity by one estimator. Not for clients to implement.
 *
 * @since 1.1
 */
public interface ModelFit {
    /**
     * Names the model.
     *
     * @return its id, such as {@code niell}
     */
    String model();

    /**
     * Tells what it was fitted to.
     *
     * @return the formal errors, the WRMS, or the part of the WRMS that they do not explain
     */
    Quantity quantity();

    /**
     * Names the estimator.
     *
     * @return {@code memo}, {@code likelihood}, or the id of a contributed one
     */
    String estimator();

    /**
     * Gives the results.
     *
     * @return the parameters and then the derived values, by their keys, such as {@code sigma_v_mm}
     */
    Map<String, FittedValue> values();

    /**
     * Gives a point of the fitted curve.
     *
     * @param lengthKm a baseline's length, in km
     * @return the repeatability in mm; empty if it depends on the stations too, or the model fails at this length
     */
    OptionalDouble curveMm(double lengthKm);
}
