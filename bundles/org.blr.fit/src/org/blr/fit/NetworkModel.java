package org.blr.fit;

import java.util.List;

/**
 * An error model that is bound to each network before it is fitted, so that it can use the stations' places, any other
 * data about them, and options. Register one as an OSGi service. A model that needs none of these is shorter as an
 * {@link ErrorModel}.
 *
 * <p>Several networks may be in use at once, on several threads. Keep what belongs to a network in the
 * {@link BoundModel}, and nothing in this object.
 *
 * @since 1.1
 */
public interface NetworkModel {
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
     * Declares what users may set. Each option becomes the flag {@code --ID.NAME} and a field of the workbench's form,
     * and is saved with the study.
     *
     * @return the options, each with a name of its own; none by default
     */
    default List<Option<?>> options() {
        return List.of();
    }

    /**
     * Prepares the model for one network.
     *
     * @param stations in alphabetical order, which the indices of a {@link Baseline} follow; empty if the input names
     *     none
     * @param options the user's values for {@link #options}
     * @return the model for these stations
     * @throws org.blr.base.UnusableInputException if the model cannot be applied to them; users read the message
     */
    BoundModel bind(List<Site> stations, Options options);
}
