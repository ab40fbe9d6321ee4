package org.blr.fit;

import java.util.List;

/**
 * How the misfit of a baseline is measured. The engine finds the parameters, within their bounds, that minimise the sum
 * of the squared {@link #residual}s. Register one as an OSGi service, and {@code --estimator ID} fits every model with
 * it, with intervals from leaving sessions out.
 *
 * <p>Methods are called from several threads at once, so keep no state.
 *
 * @since 1.1
 */
public interface Estimator {
    /** Weighted least squares on the repeatabilities, as in Niell's memorandum. */
    Estimator MEMO = BuiltInEstimator.MEMO;

    /** Maximum likelihood, with each squared repeatability taken as chi-squared. */
    Estimator LIKELIHOOD = BuiltInEstimator.LIKELIHOOD;

    /**
     * Names the estimator.
     *
     * @return what users type after {@code --estimator}: lower-case letters, digits, dots, hyphens and underscores
     */
    String id();

    /**
     * Describes the estimator.
     *
     * @return one line for lists and reports
     */
    String description();

    /**
     * Declares what users may set. Each option becomes the flag {@code --ID.NAME} and a field of the workbench's form,
     * and is saved with the study.
     *
     * @return the options, each with a name of its own; none by default
     * @since 1.2
     */
    default List<Option<?>> options() {
        return List.of();
    }

    /**
     * Applies the user's values. This object serves every study at once, and so must not change.
     *
     * @param values those of {@link #options}
     * @return the estimator that works with them; by default this one
     * @since 1.2
     */
    default Estimator with(Options values) {
        return this;
    }

    /**
     * Measures how far the model is from one baseline. It must be smooth in {@code expectedMm}, and change sign
     * where it passes through zero. Its unit does not matter.
     *
     * @param observedMm the baseline's repeatability, in mm, above zero
     * @param expectedMm what the model expects of it, in mm, above zero
     * @param degreesOfFreedom of the observed value
     * @return a finite number
     */
    double residual(double observedMm, double expectedMm, double degreesOfFreedom);
}
