package org.blr.fit.engine;

import java.util.List;
import org.blr.fit.Estimator;
import org.blr.fit.result.Fit;
import org.blr.fit.result.Observations;
import org.osgi.service.component.annotations.Component;

/** The product's engine: Gauss-Newton steps within bounds, and a jackknife over sessions. */
@Component
public final class GaussNewtonEngine implements FittingEngine {
    @Override
    public Fit fit(FitRequest request, Observations data, List<Observations> reduced, Runnable checkpoint) {
        CheckedModel model = new CheckedModel(request.model(), data.sites(), request.options());
        Fitter fitter = new Fitter(model, data, checkpoint);
        if (request.estimator() == Estimator.MEMO) {
            return fitter.memo(request.quantity(), request.weighting(), request.envelope());
        }
        Fit fit = fitter.minimise(request.estimator(), request.quantity());
        return reduced.isEmpty() ? fit : new Resampling(reduced, checkpoint).withIntervals(model, fit);
    }

    @Override
    public double[] heldOutScores(Fit fit, List<Observations> reduced) {
        return new Resampling(reduced, () -> {}).heldOutScores(fit);
    }
}
