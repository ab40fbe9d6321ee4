package org.blr.results;

import org.blr.fit.Estimator;
import org.blr.fit.Quantity;
import org.blr.fit.result.Fit;
import org.blr.fit.result.FitException;

/**
 * One fit that was asked for.
 *
 * @param fit null if there are no numbers
 * @param failure why there are none, or null
 */
public record FitResult(String model, Quantity quantity, Estimator estimator, Fit fit, FitException failure) {
    public boolean isFitted() {
        return fit != null;
    }

    /** Whether the model or estimator is to blame that there are no numbers, and not the data. */
    public boolean codeAtFault() {
        return failure != null && failure.isCodeAtFault();
    }
}
