package org.blr.fit;

import java.util.List;

/**
 * The stations of the baselines being fitted.
 *
 * @param stations their names in alphabetical order; empty if the input names none
 */
public record Network(List<String> stations) {
    public Network {
        stations = List.copyOf(stations);
    }
}
