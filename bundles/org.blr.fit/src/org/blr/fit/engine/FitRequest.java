package org.blr.fit.engine;

import org.blr.fit.Estimator;
import org.blr.fit.NetworkModel;
import org.blr.fit.Options;
import org.blr.fit.Quantity;

/**
 * What is to be fitted, and how.
 *
 * @param weighting of the memo's estimator; the others have their own
 * @param envelope whether the memo's estimator holds the curve at or below every observed value
 */
public record FitRequest(
        NetworkModel model,
        Options options,
        Quantity quantity,
        Estimator estimator,
        Weighting weighting,
        boolean envelope) {}
