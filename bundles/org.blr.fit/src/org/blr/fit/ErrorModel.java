package org.blr.fit;

import java.util.List;

/**
 * Predicts how much a baseline's length scatters. Register one as an OSGi service, and it gets both estimators,
 * intervals, ranking, charts and reports.
 *
 * <p>Methods are called from several threads at once, so keep no state. The {@code values} array holds the
 * parameters in the order of {@link #parameters}, always within their bounds, and must not be changed.
 */
public interface ErrorModel {
    /** What users type after {@code --model}: lower-case letters, digits, dots, hyphens and underscores. */
    String id();

    /** One line for lists and reports, best with the formula. */
    String description();

    /** The unknowns for this network. */
    List<Parameter> parameters(Network network);

    /** The variance of the baseline's length, R², in mm². */
    double varianceMm2(double[] values, Baseline baseline);

    /** Values that follow from the parameters. The same names must come back for any values. */
    default List<Value> derived(double[] values) {
        return List.of();
    }

    /**
     * Reports the derivatives of {@link #varianceMm2} that are not zero. It only saves time.
     *
     * @return false to have them found by finite differences
     */
    default boolean derivatives(double[] values, Baseline baseline, Derivatives out) {
        return false;
    }
}
