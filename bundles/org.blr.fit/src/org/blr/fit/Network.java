package org.blr.fit;

import java.util.List;

/**
 * The stations of the baselines being fitted.
 *
 * @param stations their names in alphabetical order; empty if the input names none
 * @since 1.0
 */
public record Network(List<String> stations) {
    /**
     * Copies the names.
     *
     * @param stations in alphabetical order
     */
    public Network {
        stations = List.copyOf(stations);
    }
}
