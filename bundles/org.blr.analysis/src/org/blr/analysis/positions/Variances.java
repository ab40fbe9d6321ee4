package org.blr.analysis.positions;

import java.util.Arrays;
import org.blr.findings.LocalAxis;
import org.blr.numerics.AndersonMixing;
import org.blr.numerics.Median;

/**
 * An adjustment in which each station's east, north and up have the weight that their own residuals call for. A poor
 * station thus loses its weight, and does not leak into the others.
 *
 * @param ofRowsMm2 at weight 1
 * @param settled false if the rounds ran out first
 */
record Variances(
        double[] ofRowsMm2, double[][] motionsMm, double[][] residualsMm, double[][] redundancies, boolean settled) {
    private static final double[] START_MM2 = {9, 9, 64};
    /** Positions without any error must still have finite weights. */
    private static final double LEAST_MM2 = 1e-8;

    /**
     * Of the largest typical variance. In a few small sessions a direction's variances can sink without end, and with
     * weights that far apart the adjustment diverges.
     */
    private static final double LEAST_SHARE = 1e-5;

    private static final double SETTLED_CHANGE = 1e-4;
    private static final double ROUGHEST_SHARE = 1e-4;
    private static final int MOST_ROUNDS = 500;

    /** Small networks take hundreds of plain rounds. Once variances change by less than this share, their end is foreseen. */
    private static final double NEAR_CHANGE = 0.2;

    /** In the logarithm of a variance. */
    private static final double FARTHEST_JUMP = 0.5;

    static Variances of(Adjustment adjustment) {
        double[] variances = new double[adjustment.stack().rows()];
        Arrays.setAll(variances, row -> START_MM2[row % LocalAxis.COUNT]);
        return from(adjustment, variances, adjustment.stack().newField(), SETTLED_CHANGE);
    }

    /**
     * @param motions a field to start from, which is changed
     * @param settledChange the relative change of the variances at which the rounds end
     */
    static Variances from(Adjustment adjustment, double[] startMm2, double[][] motions, double settledChange) {
        Stack stack = adjustment.stack();
        double[] variances = startMm2;
        AndersonMixing mixing = new AndersonMixing(FARTHEST_JUMP);
        Adjustment.Room room = new Adjustment.Room(stack);
        double[][] redundancies = stack.newField();
        double roughShare = 0;
        for (int round = 1; ; round++) {
            SessionFrames frames = adjustment.frames(variances);
            double[][] residuals = adjustment.solve(motions, frames, variances, roughShare, room);
            adjustment.fillRedundancies(frames, redundancies);
            double[] typical = typicalMm2(variances);
            double[] next = new double[stack.rows()];
            double leastMm2 = Math.max(
                    LEAST_MM2, LEAST_SHARE * Arrays.stream(typical).max().orElseThrow());
            double change = 0;
            for (int row = 0; row < next.length; row++) {

                // One more residual of the typical size keeps a station from drawing all weight to itself.
                double squares = stack.weightedSquares(residuals, row) + typical[row % LocalAxis.COUNT];
                next[row] = Math.max(leastMm2, squares / (sum(redundancies[row]) + 1));
                change = Math.max(change, Math.abs(next[row] / variances[row] - 1));
            }
            if (change < settledChange || round == MOST_ROUNDS) {

                return new Variances(next, motions, residuals, redundancies, change < settledChange);
            }
            // Motions need be no more exact than the weights that they are fitted with.
            roughShare = Math.min(ROUGHEST_SHARE, change * change);
            variances = change < NEAR_CHANGE ? exp(mixing.next(log(variances), log(next))) : next;
        }
    }

    private static double[] log(double[] values) {
        return Arrays.stream(values).map(Math::log).toArray();
    }

    private static double[] exp(double[] values) {
        return Arrays.stream(values).map(Math::exp).toArray();
    }

    /** The median over the stations, for east, north and up. */
    static double[] typicalMm2(double[] ofRowsMm2) {
        double[] typical = new double[LocalAxis.COUNT];
        double[] ofStations = new double[ofRowsMm2.length / LocalAxis.COUNT];
        for (LocalAxis component : LocalAxis.values()) {
            for (int station = 0; station < ofStations.length; station++) {
                ofStations[station] = ofRowsMm2[Stack.row(station, component)];
            }
            typical[component.ordinal()] = Median.of(ofStations);
        }
        return typical;
    }

    static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }
}
