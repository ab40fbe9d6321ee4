package org.blr.fit.engine;

import java.util.List;
import org.blr.fit.result.Fit;
import org.blr.fit.result.Observations;

/** Fits error models to baselines. It is an OSGi service, keeps no state, and knows no model by name. */
public interface FittingEngine {
    /**
     * @param reduced the same baselines once for each group of sessions left out, from which every estimator but the
     *     memo's gets intervals; empty for none
     * @param checkpoint runs at every step, and cancels the fit by throwing
     * @throws FitException if there are no numbers
     */
    Fit fit(FitRequest request, Observations data, List<Observations> reduced, Runnable checkpoint);

    /**
     * For each group of sessions, −2 log-likelihood of its lengths under the model fitted without them, per length
     * held out in all.
     *
     * @param fit one with intervals, from the same {@code reduced}
     */
    double[] heldOutScores(Fit fit, List<Observations> reduced);
}
