package org.blr.results.positions;

import java.util.List;
import org.blr.findings.LocalAxis;

/**
 * How well one station's position repeats.
 *
 * @param components east, north and up
 * @param total the 3-D error
 */
public record PositionErrors(String station, int sessions, List<Part> components, Sigma total) {
    /** @param wrmsMm the plain WRMS of the residuals, which is too low by what the alignment and the motion take up */
    public record Part(Sigma sigma, double wrmsMm) {}

    public Sigma sigma(LocalAxis component) {
        return components.get(component.ordinal()).sigma();
    }

    public double wrmsMm(LocalAxis component) {
        return components.get(component.ordinal()).wrmsMm();
    }
}
