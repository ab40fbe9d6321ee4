package org.blr.results.positions;

import java.util.List;
import org.blr.findings.LocalAxis;

/**
 * The root mean square of the stations' errors, in which each station counts by its sessions.
 *
 * @param components east, north and up
 * @param horizontal of one horizontal direction, as the memo's σh is
 */
public record NetworkErrors(List<Sigma> components, Sigma horizontal) {

    public Sigma sigma(LocalAxis component) {
        return components.get(component.ordinal());
    }
}
