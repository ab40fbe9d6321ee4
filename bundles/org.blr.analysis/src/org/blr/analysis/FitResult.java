package org.blr.analysis;

import org.blr.fit.Estimator;
import org.blr.fit.Quantity;
import org.blr.fit.engine.Fit;

/**
 * One fit that was asked for.
 *
 * @param fit null if there are no numbers
 * @param failure why there are none, or null
 * @param codeAtFault whether that is the fault of the model or estimator, and not of the data
 */
public record FitResult(
        String model, Quantity quantity, Estimator estimator, Fit fit, String failure, boolean codeAtFault) {
    public boolean isFitted() {
        return fit != null;
    }
}
