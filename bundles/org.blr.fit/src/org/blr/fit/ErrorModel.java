package org.blr.fit;

import java.util.List;

/**
 * Predicts how much a baseline's length scatters. Register one as an OSGi service, and it gets every estimator,
 * intervals, ranking, charts and reports. A model that needs the stations' places, other data about them, or options
 * is a {@link NetworkModel}.
 *
 * <p>Methods are called from several threads at once. A model may keep in a field what {@link #parameters} was last
 * given, since that is called again before any call for another network, but nothing else. The {@code values} array
 * holds the parameters in the order of {@link #parameters}, always within their bounds, and must not be changed.
 *
 * @since 1.0
 */
public interface ErrorModel {
    /**
     * Names the model.
     *
     * @return what users type after {@code --model}: lower-case letters, digits, dots, hyphens and underscores
     */
    String id();

    /**
     * Describes the model.
     *
     * @return one line for lists and reports, best with the formula
     */
    String description();

    /**
     * Declares the unknowns.
     *
     * @param network the stations of the baselines that are fitted
     * @return at least one parameter, each with a name of its own
     */
    List<Parameter> parameters(Network network);

    /**
     * Predicts the scatter of a baseline.
     *
     * @param values the parameters, each in its own unit
     * @param baseline its length, and the indices of its stations
     * @return the variance of the length, R², in mm²; never negative or NaN
     */
    double varianceMm2(double[] values, Baseline baseline);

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
