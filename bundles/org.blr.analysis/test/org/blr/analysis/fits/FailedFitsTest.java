package org.blr.analysis.fits;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.blr.base.Problem;
import org.blr.fit.Estimator;
import org.blr.fit.Quantity;
import org.blr.fit.result.Fit;
import org.blr.fit.result.FitException;
import org.blr.results.FitResult;
import org.junit.jupiter.api.Test;

class FailedFitsTest {
    private static FitResult failed(Quantity quantity) {
        return new FitResult("mine", quantity, Estimator.MEMO, null, new FitException("too few baselines"));
    }

    private static List<String> told(FitResult... results) {
        return FailedFits.of(List.of(results)).stream().map(Problem::message).toList();
    }

    @Test
    void aModelHasNoFitOnlyIfAllFail() {
        assertEquals(
                List.of("the model 'mine' has no fit: too few baselines"),
                told(failed(Quantity.FORMAL), failed(Quantity.WRMS)));
    }

    @Test
    void otherwiseTheFitThatFailedIsNamed() {
        Fit fit = new Fit(
                null,
                Quantity.WRMS,
                Estimator.MEMO,
                null,
                new double[0],
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                true);
        assertEquals(
                List.of("1 of the 2 fits of the model 'mine' failed (unmodelled by memo): too few baselines"),
                told(new FitResult("mine", Quantity.WRMS, Estimator.MEMO, fit, null), failed(Quantity.UNMODELLED)));
    }
}
