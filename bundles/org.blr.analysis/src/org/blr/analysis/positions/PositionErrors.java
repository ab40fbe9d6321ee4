package org.blr.analysis.positions;

import java.util.ArrayList;
import java.util.List;

/**
 * How well one station's position repeats.
 *
 * @param components east, north and up
 * @param total the 3-D error
 */
public record PositionErrors(String station, int sessions, List<Part> components, Sigma total) {
    /** @param wrmsMm the plain WRMS of the residuals, which is too low by what the alignment and the motion take up */
    public record Part(Sigma sigma, double wrmsMm) {}

    static PositionErrors of(int station, Adjustment adjustment, Variances variances) {
        Stack stack = adjustment.stack();
        Track track = stack.tracks().get(station);
        double weights = Variances.sum(track.weights());
        List<Part> parts = new ArrayList<>();
        List<Sigma> sigmas = new ArrayList<>();
        for (LocalAxis component : LocalAxis.values()) {
            int row = Stack.row(station, component);
            double redundancy = Variances.sum(variances.redundancies()[row]);
            double freedom = redundancy * redundancy / Math.max(1, adjustment.degreesOfFreedom(row));
            sigmas.add(Sigma.of(variances.ofRowsMm2()[row] * track.size() / weights, freedom));
            parts.add(new Part(
                    sigmas.getLast(), Math.sqrt(stack.weightedSquares(variances.residualsMm(), row) / weights)));
        }
        return new PositionErrors(track.station(), track.size(), List.copyOf(parts), Sigma.combined(sigmas, part -> 1));
    }

    public Sigma sigma(LocalAxis component) {
        return components.get(component.ordinal()).sigma();
    }

    public double wrmsMm(LocalAxis component) {
        return components.get(component.ordinal()).wrmsMm();
    }
}
