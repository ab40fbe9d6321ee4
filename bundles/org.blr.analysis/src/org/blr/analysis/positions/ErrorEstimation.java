package org.blr.analysis.positions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.findings.LocalAxis;
import org.blr.results.positions.NetworkErrors;
import org.blr.results.positions.PositionErrors;
import org.blr.results.positions.Sigma;

/** Turns the variances of an adjustment into the errors of stations and of the network. */
final class ErrorEstimation {

    private static final double GAUSSIAN_KURTOSIS = 3;

    private ErrorEstimation() {}

    /** In the order of the stack. */
    static List<PositionErrors> of(Adjustment adjustment, Variances variances) {
        double[] kurtoses = kurtoses(adjustment.stack(), variances);
        return IntStream.range(0, adjustment.stack().tracks().size())
                .mapToObj(station -> of(station, adjustment, variances, kurtoses))
                .toList();
    }

    /** Of each row. A station may have missed its rare bad session by luck, so it gets at least the network's mean. */
    private static double[] kurtoses(Stack stack, Variances variances) {
        double[] own = new double[stack.rows()];
        double[] sums = new double[LocalAxis.COUNT];
        for (int row = 0; row < own.length; row++) {
            own[row] = kurtosis(stack.trackOf(row).weights(), variances.residualsMm()[row]);
            sums[row % LocalAxis.COUNT] += stack.trackOf(row).size() * own[row];
        }
        double positions = stack.tracks().stream().mapToInt(Track::size).sum();
        Arrays.setAll(
                own, row -> Math.max(GAUSSIAN_KURTOSIS, Math.max(own[row], sums[row % LocalAxis.COUNT] / positions)));
        return own;
    }

    private static double kurtosis(double[] weights, double[] residualsMm) {
        double squares = 0;
        double fourths = 0;
        for (int i = 0; i < weights.length; i++) {
            double square = weights[i] * residualsMm[i] * residualsMm[i];
            squares += square;
            fourths += square * square;
        }
        return squares > 0 ? (weights.length + 2) * fourths / (squares * squares) : GAUSSIAN_KURTOSIS;
    }

    private static PositionErrors of(int station, Adjustment adjustment, Variances variances, double[] kurtoses) {
        Stack stack = adjustment.stack();
        Track track = stack.tracks().get(station);
        double weights = Variances.sum(track.weights());
        List<PositionErrors.Part> parts = new ArrayList<>();
        List<Sigma> sigmas = new ArrayList<>();
        for (LocalAxis component : LocalAxis.values()) {
            int row = Stack.row(station, component);
            double redundancy = Variances.sum(variances.redundancies()[row]);
            double freedom = redundancy * redundancy / Math.max(1, adjustment.degreesOfFreedom(row));
            sigmas.add(Sigma.of(
                    variances.ofRowsMm2()[row] * track.size() / weights, freedom, freedom * 2 / (kurtoses[row] - 1)));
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
        double tailSpread = 0;
        for (int k = 0; k < parts.size(); k++) {
            double term = weightOfPart.applyAsDouble(k)
                    * parts.get(k).valueMm()
                    * parts.get(k).valueMm();
            variance += term;
            spread += term == 0 ? 0 : term * term / parts.get(k).degreesOfFreedom();
            tailSpread += term == 0 ? 0 : term * term / parts.get(k).tailFreedom();
        }
        return Sigma.of(variance, variance * variance / spread, variance * variance / tailSpread);
    }
}
