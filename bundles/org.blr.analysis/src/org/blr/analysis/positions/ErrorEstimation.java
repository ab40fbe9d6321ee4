package org.blr.analysis.positions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.blr.findings.LocalAxis;
import org.blr.results.positions.NetworkErrors;
import org.blr.results.positions.PositionErrors;
import org.blr.results.positions.Sigma;

/** Turns the variances of an adjustment into the errors of stations and of the network. */
final class ErrorEstimation {

    private ErrorEstimation() {}

    static PositionErrors of(int station, Adjustment adjustment, Variances variances) {
        Stack stack = adjustment.stack();
        Track track = stack.tracks().get(station);
        double weights = Variances.sum(track.weights());
        List<PositionErrors.Part> parts = new ArrayList<>();
        List<Sigma> sigmas = new ArrayList<>();
        for (LocalAxis component : LocalAxis.values()) {
            int row = Stack.row(station, component);
            double redundancy = Variances.sum(variances.redundancies()[row]);
            double freedom = redundancy * redundancy / Math.max(1, adjustment.degreesOfFreedom(row));
            sigmas.add(Sigma.of(variances.ofRowsMm2()[row] * track.size() / weights, freedom));
            parts.add(new PositionErrors.Part(
                    sigmas.getLast(), Math.sqrt(stack.weightedSquares(variances.residualsMm(), row) / weights)));
        }
        return new PositionErrors(track.station(), track.size(), List.copyOf(parts), combined(sigmas, part -> 1));
    }

    /** Empty if no station's errors are determined. */
    static Optional<NetworkErrors> network(List<PositionErrors> stations) {
        List<PositionErrors> known = stations.stream()
                .filter(station -> station.total().isDetermined())
                .toList();
        if (known.isEmpty()) {
            return Optional.empty();
        }
        double sessions = known.stream().mapToInt(PositionErrors::sessions).sum();
        List<Sigma> components = Stream.of(LocalAxis.values())
                .map(component -> combined(
                        known.stream().map(station -> station.sigma(component)).toList(),
                        k -> known.get(k).sessions() / sessions))
                .toList();
        return Optional.of(new NetworkErrors(components, combined(components.subList(0, 2), part -> 0.5)));
    }

    /** The root of a weighted sum of squares of independent errors, with Satterthwaite's degrees of freedom. */
    private static Sigma combined(List<Sigma> parts, IntToDoubleFunction weightOfPart) {
        double variance = 0;
        double spread = 0;
        for (int k = 0; k < parts.size(); k++) {
            double term = weightOfPart.applyAsDouble(k)
                    * parts.get(k).valueMm()
                    * parts.get(k).valueMm();
            variance += term;
            spread += term == 0 ? 0 : term * term / parts.get(k).degreesOfFreedom();
        }
        return Sigma.of(variance, variance * variance / spread);
    }
}
