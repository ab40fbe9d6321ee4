package org.blr.analysis.positions;

import java.util.List;

/**
 * One station over time.
 *
 * @param components east, north and up
 */
public record StationMotion(PositionErrors errors, AlignedPositions aligned, List<ComponentMotion> components) {
    public String station() {
        return errors.station();
    }

    public ComponentMotion along(LocalAxis component) {
        return components.get(component.ordinal());
    }

    /** The fitted offset from the median position, with the post-seismic motion. */
    public double fittedMm(LocalAxis component, double mjd) {
        return along(component).trajectory().atMm(mjd) + aligned.positions().postSeismicMm(component.ordinal(), mjd);
    }

    /** The offset of one aligned position from the median position. */
    public double offsetMm(LocalAxis component, int index) {
        return fittedMm(component, aligned.positions().epochMjd(index)) + aligned.residualMm(component, index);
    }
}
