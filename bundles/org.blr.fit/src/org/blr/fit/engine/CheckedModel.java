package org.blr.fit.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.blr.base.UnusableInputException;
import org.blr.fit.Baseline;
import org.blr.fit.BoundModel;
import org.blr.fit.Derivatives;
import org.blr.fit.NetworkModel;
import org.blr.fit.Options;
import org.blr.fit.Parameter;
import org.blr.fit.Site;
import org.blr.fit.Value;
import org.blr.fit.result.FitException;
import org.blr.fit.result.FittedModel;

/** A model applied to one network. Whatever its code does wrong becomes a {@link FitException} with its id. */
public final class CheckedModel implements FittedModel {
    private static final int MAX_PARAMETERS = 4000;

    private final BoundModel model;
    private final String id;
    private final List<Parameter> parameters;
    private volatile Optional<String> wrongDerivative = Optional.empty();
    private volatile boolean rough;

    public CheckedModel(NetworkModel unbound, List<Site> stations, Options options) {
        id = unbound.id();
        model = guarded(() -> Objects.requireNonNull(unbound.bind(stations, options), "bind returned null"));
        parameters = guarded(() -> List.copyOf(model.parameters()));
        if (parameters.isEmpty()) {
            throw new FitException("the model has no parameters for this network; it may need station names");
        }
        if (parameters.size() > MAX_PARAMETERS) {
            throw new FitException(
                    "the model has " + parameters.size() + " parameters", ", over the limit of " + MAX_PARAMETERS);
        }
        List<Value> values = values(start());
        if (values.stream().map(Value::key).distinct().count() < values.size()) {
            throw new FitException(id, "gives two values the same name", null);
        }
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    public double[] start() {
        return parameters.stream().mapToDouble(Parameter::start).toArray();
    }

    @Override
    public double varianceMm2(double[] values, Baseline baseline) {
        double variance;
        // Not through guarded(): this is the innermost loop of every fit.
        try {
            variance = model.varianceMm2(values, baseline);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw threw(e);
        }
        return checked(variance, baseline.lengthKm());
    }

    @Override
    public OptionalDouble predictMm2(double[] values, Site from, Site to, double lengthKm) {
        return guarded(() -> model.predictMm2(values, from, to, lengthKm).stream())
                .map(variance -> checked(variance, lengthKm))
                .findFirst();
    }

    private double checked(double varianceMm2, double lengthKm) {
        if (!(varianceMm2 >= 0)) {
            throw new FitException(
                    id,
                    "returned the variance " + varianceMm2 + " for a baseline of " + Math.round(lengthKm) + " km",
                    null);
        }
        return varianceMm2;
    }

    /** What is wrong with the model's own derivatives, if finite differences have taken their place. */
    @Override
    public Optional<String> wrongDerivative() {
        return wrongDerivative;
    }

    /** Returns true if they are wrong near these values. From then on they are not used. */
    boolean dropWrongDerivatives(double[] values, Baseline[] baselines) {
        if (wrongDerivative.isPresent()) {
            return false;
        }
        wrongDerivative = new DerivativeCheck(this, values).fault(baselines);
        return wrongDerivative.isPresent();
    }

    /** Whether its slopes misled the fit, as those of a ripple or a step do. */
    boolean isRough() {
        return rough;
    }

    void markRough() {
        rough = true;
    }

    boolean derivatives(double[] values, Baseline baseline, Derivatives out) {
        try {
            return wrongDerivative.isEmpty() && model.derivatives(values, baseline, out);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw threw(e);
        }
    }

    /** The parameters, and then what the model derives from them. */
    public List<Value> values(double[] values) {
        List<Value> all = new ArrayList<>();
        for (int j = 0; j < values.length; j++) {
            all.add(new Value(parameters.get(j).name(), parameters.get(j).unit(), values[j]));
        }
        all.addAll(guarded(() -> List.copyOf(model.derived(values.clone()))));
        return all;
    }

    private <T> T guarded(Supplier<T> call) {
        try {
            return call.get();
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw threw(e);
        }
    }

    private FitException threw(Throwable thrown) {
        return thrown instanceof UnusableInputException
                ? new FitException(thrown.getMessage())
                : new FitException(id, "threw " + thrown, thrown);
    }
}
