package org.blr.analysis.positions;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.blr.base.Position;
import org.junit.jupiter.api.Test;

/** Made-up stations, spread evenly over the globe. */
class RobustSimilarityTest {
    private static final int STATIONS = 200;
    private static final Stack STACK = new Stack(
            IntStream.range(0, STATIONS)
                    .mapToObj(k -> new Track(
                            "S" + k,
                            Position.geodetic(2.4 * k, Math.asin((2.0 * k + 1) / STATIONS - 1)),
                            new int[1],
                            new double[1],
                            new double[0][],
                            new double[] {1}))
                    .toList(),
            1);

    private final double[] errorsMm =
            IntStream.range(0, STACK.rows()).mapToDouble(row -> 1).toArray();

    @Test
    void theExcessIsWhatTheErrorsLeaveOfTheSpread() {
        Random random = new Random(1);
        double[] meansMm = IntStream.range(0, STACK.rows())
                .mapToDouble(row -> random.nextGaussian() * (row % 3 == 2 ? Math.hypot(1, 3) : 1))
                .toArray();
        RobustSimilarity fit = RobustSimilarity.of(STACK, meansMm, errorsMm, true);
        assertEquals(0, fit.excessMm(errorsMm)[0], 0.4);
        assertEquals(3, fit.excessMm(errorsMm)[2], 0.4);
        // One ppb is 6.37 mm of height, and the scale is the mean of all heights.
        assertEquals(1 / 6.37 / Math.sqrt(STATIONS), Math.sqrt(fit.scaleVariance(errorsMm)), 0.001);
    }

    @Test
    void aStationWithInfiniteErrorsGetsItsResidualsAndMovesNothing() {
        double[] meansMm = new double[STACK.rows()];
        meansMm[2] = 0.3;
        Arrays.fill(errorsMm, 0, 3, Double.POSITIVE_INFINITY);
        RobustSimilarity fit = RobustSimilarity.of(STACK, meansMm, errorsMm, true);
        assertEquals(0.3, fit.residualsMm()[2], 1e-12);
        assertEquals(0, fit.scalePpb().value(), 1e-12);
    }
}
