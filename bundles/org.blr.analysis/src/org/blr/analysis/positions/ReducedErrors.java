package org.blr.analysis.positions;

import java.util.Arrays;
import org.blr.analysis.series.SessionGroups;

/** A station's error with each group of sessions left out, for the jackknife, without adjusting again for each. */
final class ReducedErrors {
    /** @param squares of the residuals, weighted */
    private record Sums(double squares, double redundancy, double weight, int positions) {
        static final Sums ZERO = new Sums(0, 0, 0, 0);

        Sums plus(int factor, Sums other) {
            return new Sums(
                    squares + factor * other.squares,
                    redundancy + factor * other.redundancy,
                    weight + factor * other.weight,
                    positions + factor * other.positions);
        }

        double sigmaMm() {
            return Math.sqrt(squares / redundancy * positions / weight);
        }
    }

    private ReducedErrors() {}

    static double[] of(Stacking stacking, int row, SessionGroups groups) {
        Track track = stacking.stack().trackOf(row);
        Variances variances = stacking.variances();
        Sums[] parts = new Sums[groups.count()];
        Arrays.fill(parts, Sums.ZERO);
        for (int i = 0; i < track.size(); i++) {
            int group = groups.ofSession()[track.sessions()[i]];
            double weight = track.weights()[i];
            parts[group] = parts[group].plus(
                    1,
                    new Sums(
                            weight * Math.pow(variances.residualsMm()[row][i], 2),
                            variances.redundancies()[row][i],
                            weight,
                            1));
        }
        double redundancy = Variances.sum(variances.redundancies()[row]);
        Sums whole = new Sums(
                variances.ofRowsMm2()[row] * (redundancy + 1),
                redundancy + 1,
                Variances.sum(track.weights()),
                track.size());
        // A new adjustment would fit and weight the station anew, which amplifies a change by as much as the residuals
        // hide.
        double gain = track.size() / redundancy;
        return Arrays.stream(parts)
                .mapToDouble(part -> part.positions == 0 || part.positions == track.size()
                        ? Double.NaN
                        : whole.sigmaMm() * Math.pow(whole.plus(-1, part).sigmaMm() / whole.sigmaMm(), gain))
                .toArray();
    }
}
