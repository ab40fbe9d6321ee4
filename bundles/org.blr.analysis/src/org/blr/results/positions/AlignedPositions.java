package org.blr.results.positions;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.blr.base.Position;
import org.blr.findings.LocalAxis;
import org.blr.results.series.PointStatus;

/**
 * The residuals of every position of one station, once its session is aligned and its motion removed. Positions that do
 * not count have them too, so that they can be looked at.
 */
public final class AlignedPositions {
    private final ScreenedPositions positions;
    private final Position place;
    private final double[] weights;
    private final double[][] residualsMm;
    private final double[] variancesMm2;
    private final BitSet adjusted = new BitSet();
    /** @param used the indices of the positions in the adjustment */
    public AlignedPositions(
            ScreenedPositions positions,
            Position place,
            double[] weights,
            int[] used,
            double[][] residualsMm,
            double[] variancesMm2) {
        this.positions = positions;
        this.place = place;
        this.weights = weights;
        this.residualsMm = residualsMm;
        this.variancesMm2 = variancesMm2;
        Arrays.stream(used).forEach(adjusted::set);
    }

    public ScreenedPositions positions() {
        return positions;
    }

    /** The station's median position. */
    public Position place() {
        return place;
    }

    /** Whether the position is in the adjustment. */
    public boolean isAdjusted(int index) {
        return adjusted.get(index);
    }

    /** Whether it belongs in a chart: it has residuals, and it counts or was left out one by one. */
    public boolean isShown(int index) {
        return !Double.isNaN(residualsMm[0][index]) && isShown(positions().status(index));
    }

    /** What was left out one by one stays in view, so that it can be restored. */
    public static boolean isShown(PointStatus status) {
        return status == PointStatus.USED || status == PointStatus.EXCLUDED || status == PointStatus.OUTLIER;
    }

    /** Empty for a position that is in the adjustment. */
    public Optional<String> whyLeftOut(int index) {
        if (isAdjusted(index)) {
            return Optional.empty();
        }
        return Optional.of(
                positions().isUsed(index)
                        ? "too few stations in the session"
                        : positions().status(index).label());
    }

    public double residualMm(LocalAxis component, int index) {
        return residualsMm[component.ordinal()][index];
    }

    /** The length of the residual in three dimensions. */
    public double distanceMm(int index) {
        return new Position(residualsMm[0][index], residualsMm[1][index], residualsMm[2][index]).normM();
    }

    /** The station's error, scaled to this session by the formal errors. */
    public double sigmaMm(LocalAxis component, int index) {
        return Math.sqrt(variancesMm2[component.ordinal()] / weight(index));
    }

    /** The weight of a value whose formal error is this many times the usual. */
    public static double weightAt(double poorness) {
        return 2 / (1 + poorness * poorness);
    }

    /** 1 at the station's usual formal error. */
    public double weight(int index) {
        return weights[index];
    }

    /** The largest of a position's three residuals, each over its error, with its sign. */
    public double largestNormalised(int index) {
        double largest = 0;
        for (LocalAxis axis : LocalAxis.values()) {
            double normalised = residualMm(axis, index) / sigmaMm(axis, index);
            largest = Math.abs(largest) >= Math.abs(normalised) ? largest : normalised;
        }
        return largest;
    }
}
