package org.blr.analysis.positions;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.blr.findings.LocalAxis;
import org.blr.numerics.Median;
import org.blr.results.series.Measured;

/**
 * One Helmert transformation (translation, rotation and scale), fitted to the stations' mean differences, such that a station that is off stays off.
 *
 * @param residualsMm of each row
 * @param usualMm how large each residual usually is: its mean's error with the spread among the stations
 * @param scaleShares the scale is the sum of each row times its share
 */
record RobustSimilarity(double[] residualsMm, double[] usualMm, Measured scalePpb, double[] scaleShares) {
    private static final double[] START_MM = {3, 3, 8};

    /** Files round to about this, and two solutions may agree exactly otherwise. */
    static final double LEAST_SPREAD_MM = 0.1;

    /** Cauchy's weights never reach zero, and so find the start that Tukey's need. Both are 95 % efficient. */
    private static final double CAUCHY = 2.4;

    private static final double TUKEY = 4.7;
    private static final double CLIP = 3;
    private static final int ROUNDS_OF_EACH = 200;

    /**
     * @param meansMm with a value for each row of the stack
     * @param errorsMm infinite for a station that is only to get its residuals
     * @param beyondErrors whether the spread is only what the errors leave unexplained, as it must be where they are as large
     */
    static RobustSimilarity of(Stack stack, double[] meansMm, double[] errorsMm, boolean beyondErrors) {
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
            usualMm = usual(errorsMm, spreadsMm(residualsMm, errorsMm, beyondErrors));
            if (round == 2 * ROUNDS_OF_EACH) {
                return new RobustSimilarity(
                        residualsMm,
                        usualMm,
                        new Measured(
                                frame.fit(field)[FramePartials.SCALE],
                                Math.sqrt(frame.variance(0, FramePartials.SCALE))),
                        shares(means, frame));
            }
        }
    }

    private static double[] shares(Stack means, SessionFrames frame) {
        double[][] unit = means.newField();
        double[] shares = new double[unit.length];
        for (int row = 0; row < shares.length; row++) {
            unit[row][0] = 1;
            shares[row] = frame.fit(unit)[FramePartials.SCALE];
            unit[row][0] = 0;
        }
        return shares;
    }

    /** What independent errors of the rows would give the scale, in ppb². */
    double scaleVariance(double[] errorsMm) {
        return IntStream.range(0, errorsMm.length)
                .filter(row -> scaleShares[row] != 0)
                .mapToDouble(row -> Math.pow(scaleShares[row] * errorsMm[row], 2))
                .sum();
    }

    /**
     * For each row, how much the stations differ beyond these errors, horizontally or vertically; perhaps not at all. It is
     * the moment estimate of DerSimonian and Laird, with large residuals clipped.
     */
    double[] excessMm(double[] errorsMm) {
        double[] squares = new double[2];
        double[] weights = new double[2];
        int[] counting = counting(errorsMm);
        for (int row : counting) {
            double residualMm = Math.min(Math.abs(residualsMm[row]), CLIP * usualMm[row]);
            double weight = Math.pow(usualMm[row], -2);
            squares[kind(row)] +=
                    weight * (residualMm * residualMm * widening(counting) - errorsMm[row] * errorsMm[row]);
            weights[kind(row)] += weight;
        }
        return IntStream.range(0, errorsMm.length)
                .mapToDouble(row -> Math.sqrt(Math.max(0, squares[kind(row)] / weights[kind(row)])))
                .toArray();
    }

    /** 0 if the row is horizontal, and 1 if it is vertical. */
    private static int kind(int row) {
        return row % LocalAxis.COUNT == LocalAxis.UP.ordinal() ? 1 : 0;
    }

    private static int[] counting(double[] errorsMm) {
        return IntStream.range(0, errorsMm.length)
                .filter(row -> Double.isFinite(errorsMm[row]))
                .toArray();
    }

    /** The fit's parameters take a share of the residuals' variance. */
    private static double widening(int[] counting) {
        return (double) counting.length / (counting.length - FramePartials.WITH_SCALE);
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
    private static double[] spreadsMm(double[] residualsMm, double[] errorsMm, boolean beyondErrors) {
        double horizontalMm = spreadMm(residualsMm, errorsMm, beyondErrors, false);
        return new double[] {horizontalMm, horizontalMm, spreadMm(residualsMm, errorsMm, beyondErrors, true)};
    }

    private static double spreadMm(double[] residualsMm, double[] errorsMm, boolean beyondErrors, boolean vertical) {
        int[] counting = counting(errorsMm);
        double factor = Median.SIGMAS_PER_MEDIAN * Math.sqrt(widening(counting));
        double[] rowsMm = Arrays.stream(counting)
                .filter(row -> (kind(row) == 1) == vertical)
                .mapToDouble(row -> {
                    double mm2 =
                            Math.pow(factor * residualsMm[row], 2) - (beyondErrors ? errorsMm[row] * errorsMm[row] : 0);
                    return Math.copySign(Math.sqrt(Math.abs(mm2)), mm2);
                })
                .toArray();
        return Math.max(LEAST_SPREAD_MM, Median.of(rowsMm));
    }
}
