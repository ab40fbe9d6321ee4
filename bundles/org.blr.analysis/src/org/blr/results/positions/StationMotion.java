package org.blr.results.positions;

import java.util.List;
import java.util.Optional;
import org.blr.findings.AlignedSeries;
import org.blr.findings.LocalAxis;

/**
 * One station over time.
 *
 * @param components east, north and up
 */
public record StationMotion(PositionErrors errors, AlignedPositions aligned, List<ComponentMotion> components)
        implements AlignedSeries {
    @Override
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

    @Override
    public double offsetMm(LocalAxis component, int index) {
        return fittedMm(component, aligned.positions().epochMjd(index)) + aligned.residualMm(component, index);
    }

    @Override
    public int size() {
        return aligned.positions().size();
    }

    @Override
    public String session(int index) {
        return aligned.positions().sessionName(index);
    }

    @Override
    public double epochMjd(int index) {
        return aligned.positions().epochMjd(index);
    }

    @Override
    public double residualMm(LocalAxis component, int index) {
        return aligned.residualMm(component, index);
    }

    @Override
    public double sigmaMm(LocalAxis component, int index) {
        return aligned.sigmaMm(component, index);
    }

    @Override
    public Optional<String> leftOut(int index) {
        return aligned.whyLeftOut(index);
    }
}
