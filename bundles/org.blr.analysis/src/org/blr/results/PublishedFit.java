package org.blr.results;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.blr.findings.FittedValue;
import org.blr.findings.ModelFit;
import org.blr.fit.Quantity;
import org.blr.fit.result.Estimate;
import org.blr.fit.result.Fit;

/** A fit as the API shows it. */
record PublishedFit(Fit fit, boolean isCurve) implements ModelFit {
    static ModelFit of(Fit fit) {
        return new PublishedFit(fit, fit.isCurve());
    }

    private static FittedValue value(Estimate estimate) {
        return new FittedValue(
                estimate.key(),
                estimate.name(),
                estimate.unit(),
                estimate.value(),
                estimate.interval(),
                !Undetermined.is(estimate));
    }

    @Override
    public String model() {
        return fit.model().id();
    }

    @Override
    public Quantity quantity() {
        return fit.quantity();
    }

    @Override
    public String estimator() {
        return fit.estimator().id();
    }

    @Override
    public Map<String, FittedValue> values() {
        Map<String, FittedValue> values = new LinkedHashMap<>();
        fit.estimates().forEach(estimate -> values.put(estimate.key(), value(estimate)));
        return Collections.unmodifiableMap(values);
    }

    @Override
    public OptionalDouble curveMm(double lengthKm) {
        return isCurve ? fit.curveMm(lengthKm) : OptionalDouble.empty();
    }

    @Override
    public String toString() {
        return model() + ", " + quantity().id() + ", " + estimator();
    }
}
