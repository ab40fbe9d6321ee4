package org.blr.fit;

import java.util.List;
import java.util.OptionalDouble;

/**
 * A {@link NetworkModel} applied to one network.
 *
 * <p>Methods are called from several threads at once, so it must not change. The {@code values} array holds the
 * parameters in the order of {@link #parameters}, always within their bounds, and must not be changed either.
 *
 * @since 1.1
 */
public interface BoundModel {
    /**
     * Declares the unknowns.
     *
     * @return at least one parameter, each with a name of its own
     */
    List<Parameter> parameters();

    /**
     * Predicts the scatter of a baseline of the network.
     *
     * @param values the parameters, each in its own unit
     * @param baseline its length, and the indices of its stations
     * @return the variance of the length, R², in mm²; never negative or NaN
     */
    double varianceMm2(double[] values, Baseline baseline);

    /**
     * Predicts the scatter of a planned baseline, of which one station or both were not in the network.
     *
     * @param values the parameters, each in its own unit
     * @param from one end
     * @param to the other end
     * @param lengthKm the distance between them, in km
     * @return R² in mm², or by default empty, which means that the model cannot tell
     */
    default OptionalDouble predictMm2(double[] values, Site from, Site to, double lengthKm) {
        return OptionalDouble.empty();
    }

    /**
     * Gives values that follow from the parameters. They get intervals too.
     *
     * @param values the parameters, each in its own unit
     * @return the same names for any values; none by default
     */
    default List<Value> derived(double[] values) {
        return List.of();
    }

    /**
     * Reports the derivatives of {@link #varianceMm2} that are not zero. It only saves time. They are checked against
     * finite differences, which take their place, with a warning, if they are wrong.
     *
     * @param values the parameters, each in its own unit
     * @param baseline its length, and the indices of its stations
     * @param out receives the derivatives
     * @return false, the default, to have them found by finite differences
     */
    default boolean derivatives(double[] values, Baseline baseline, Derivatives out) {
        return false;
    }
}
