package org.blr.analysis.positions;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.blr.findings.LocalAxis;
import org.blr.numerics.Median;
import org.blr.results.series.Measured;

/**
 * One shift, turn and scale fitted to the stations' mean differences, such that a station that is off stays off.
 *
 * @param residualsMm of each row
 * @param usualMm how large each residual usually is: its mean's error with the spread among the stations
 */
record RobustSimilarity(double[] residualsMm, double[] usualMm, Measured scalePpb) {
    private static final double[] START_MM = {3, 3, 8};

    /** Files round to about this, and two solutions may agree exactly otherwise. */
    static final double LEAST_SPREAD_MM = 0.1;

    /** Cauchy's weights never reach zero, and so find the start that Tukey's need. Both are 95 % efficient. */
    private static final double CAUCHY = 2.4;

    private static final double TUKEY = 4.7;
    private static final int ROUNDS_OF_EACH = 200;

    /** @param meansMm with a value for each row of the stack */
    static RobustSimilarity of(Stack stack, double[] meansMm, double[] errorsMm) {
        Stack means = new Stack(
                stack.tracks().stream()
                        .map(track -> new Track(
                                track.station(),
                                track.place(),
                                new int[1],
                                new double[1],
                                new double[0][],
                                new double[] {1}))
                        .toList(),
                1);
        double[][] partials = FramePartials.of(means, FramePartials.WITH_SCALE);
        double[][] field =
                Arrays.stream(meansMm).mapToObj(mm -> new double[] {mm}).toArray(double[][]::new);
        double[][] left = means.newField();
        double[] usualMm = usual(errorsMm, START_MM);
        double[] weights = new double[meansMm.length];
        Arrays.fill(weights, 1);
        for (int round = 1; ; round++) {
            double[] variancesMm2 = new double[weights.length];
            for (int row = 0; row < weights.length; row++) {
                variancesMm2[row] = usualMm[row] * usualMm[row] / weights[row];
            }
            SessionFrames frame = new SessionFrames(means, partials, variancesMm2);
            frame.align(field, left);
            double[] residualsMm =
                    Arrays.stream(left).mapToDouble(row -> row[0]).toArray();
            for (int row = 0; row < weights.length; row++) {
                weights[row] = weight(residualsMm[row] / usualMm[row], round);
            }
            usualMm = usual(errorsMm, spreadsMm(residualsMm));
            if (round == 2 * ROUNDS_OF_EACH) {
                return new RobustSimilarity(
                        residualsMm,
                        usualMm,
                        new Measured(
                                frame.fit(field)[FramePartials.SCALE],
                                Math.sqrt(frame.variance(0, FramePartials.SCALE))));
            }
        }
    }

    private static double weight(double size, int round) {
        return round <= ROUNDS_OF_EACH
                ? 1 / (1 + Math.pow(size / CAUCHY, 2))
                : Math.pow(Math.max(0, 1 - Math.pow(size / TUKEY, 2)), 2);
    }

    private static double[] usual(double[] errorsMm, double[] spreadsMm) {
        return IntStream.range(0, errorsMm.length)
                .mapToDouble(row -> Math.hypot(errorsMm[row], spreadsMm[row % LocalAxis.COUNT]))
                .toArray();
    }

    /** For east, north and up. The first two share theirs. */
    private static double[] spreadsMm(double[] residualsMm) {
        double horizontalMm = spreadMm(residualsMm, false);
        return new double[] {horizontalMm, horizontalMm, spreadMm(residualsMm, true)};
    }

    private static double spreadMm(double[] residualsMm, boolean vertical) {
        int rows = residualsMm.length;
        double medianMm = Median.of(IntStream.range(0, rows)
                .filter(row -> (row % LocalAxis.COUNT == LocalAxis.UP.ordinal()) == vertical)
                .mapToDouble(row -> Math.abs(residualsMm[row]))
                .toArray());
        return Math.max(
                LEAST_SPREAD_MM,
                Median.SIGMAS_PER_MEDIAN * medianMm * Math.sqrt((double) rows / (rows - FramePartials.WITH_SCALE)));
    }
}
