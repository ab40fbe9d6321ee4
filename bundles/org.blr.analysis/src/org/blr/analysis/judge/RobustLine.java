package org.blr.analysis.judge;

import java.util.Arrays;
import java.util.List;
import org.blr.analysis.series.MotionFit;
import org.blr.numerics.Median;
import org.blr.results.VerdictLimits;
import org.blr.results.series.Measured;

/**
 * A line through one direction of a station's offsets, with Huber's weights.
 *
 * @param scale how many of their errors the offsets scatter by
 */
record RobustLine(MotionFit fit, double scale) {
    private static final int ROUNDS = 4;
    private static final double FULL_WEIGHT_SIGMAS = 2;

    /** Real stations wander, so a line carried forward is worse than its formal variance says, by about this. */
    private static final double WANDER = 4;

    /** Offsets without any scatter must still give finite sums. */
    private static final double LEAST_SCALE = 0.1;

    static RobustLine through(double[] epochsMjd, List<Measured> offsetsMm) {
        double[] valuesMm = offsetsMm.stream().mapToDouble(Measured::value).toArray();
        double[] sigmasMm = offsetsMm.stream().mapToDouble(Measured::sigma).toArray();
        double[] sizes = new double[valuesMm.length];
        RobustLine line = new RobustLine(null, 1);
        for (int round = 0; round < ROUNDS; round++) {
            double[] weights = new double[sizes.length];
            for (int i = 0; i < weights.length; i++) {
                double full = FULL_WEIGHT_SIGMAS * line.scale;
                weights[i] = (sizes[i] > full ? full / sizes[i] : 1) / (sigmasMm[i] * sigmasMm[i]);
            }
            MotionFit fit = MotionFit.withoutSteps(true, epochsMjd, valuesMm, weights);
            Arrays.setAll(sizes, i -> Math.abs(fit.residualMm(i)) / sigmasMm[i]);
            double most = VerdictLimits.WATCH_CLIP * Median.SIGMAS_PER_MEDIAN * Median.of(sizes);
            double squares = 0;
            for (double size : sizes) {
                squares += size < most ? size * size : most * most;
            }
            line = new RobustLine(fit, Math.max(LEAST_SCALE, Math.sqrt(squares / fit.degreesOfFreedom())));
        }
        return line;
    }

    /** An offset less the line, with an error that includes the line's own. */
    Measured departureMm(double mjd, Measured offsetMm) {
        return new Measured(
                fit.trajectory().residualMm(mjd, offsetMm.value()),
                scale * Math.sqrt(offsetMm.sigma() * offsetMm.sigma() + WANDER * fit.formalVarianceMm2(mjd)));
    }

    /** The departure in the offset's own errors, which do not grow as the line gets older. */
    double plainErrors(double mjd, Measured offsetMm) {
        return fit.trajectory().residualMm(mjd, offsetMm.value()) / (scale * offsetMm.sigma());
    }
}
