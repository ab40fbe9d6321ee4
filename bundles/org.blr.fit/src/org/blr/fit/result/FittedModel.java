package org.blr.fit.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.blr.fit.Baseline;
import org.blr.fit.Parameter;
import org.blr.fit.Site;

/** The model of a fit, to be evaluated. Whatever its code does wrong becomes a {@link FitException}. */
public interface FittedModel {
    String id();

    List<Parameter> parameters();

    double varianceMm2(double[] values, Baseline baseline);

    /** For a baseline with a station that was not in the fit. Empty if the model cannot tell. */
    OptionalDouble predictMm2(double[] values, Site from, Site to, double lengthKm);

    /** What was wrong with the derivatives that the model supplied, if they were set aside. */
    Optional<String> wrongDerivative();
}
