package org.blr.tests.method;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.blr.analysis.series.MotionFit;
import org.blr.results.series.Design;
import org.blr.results.series.Measured;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MotionFitTest {
    private static final double[] EPOCHS_MJD =
            IntStream.range(0, 60).mapToDouble(i -> 58_000 + 20 * i + i * i % 7).toArray();
    private static final double[] WEIGHTS =
            IntStream.range(0, 60).mapToDouble(i -> 1 + i % 3).toArray();
    private static final Design DESIGN = Design.of(EPOCHS_MJD, WEIGHTS, new double[] {50_000, 58_510}, true, true);

    private static double[] valuesMm(double rateMmPerYear) {
        return Arrays.stream(EPOCHS_MJD)
                .map(mjd -> 1e10
                        + rateMmPerYear * (mjd - 58_000) / 365.25
                        + (mjd >= 58_510 ? 30 : 0)
                        + 4 * Math.sin(2 * Math.PI * mjd / 365.25))
                .toArray();
    }

    @Test
    void recoversRateStepAndSeason() {
        MotionFit fit = MotionFit.of(DESIGN, EPOCHS_MJD, valuesMm(12), WEIGHTS);
        assertEquals(12, fit.rateMmPerYear().value(), 1e-5);
        assertEquals(1, fit.steps().size());
        assertEquals(30, fit.steps().getFirst().sizeMm().value(), 1e-5);
        assertEquals(4, fit.trajectory().amplitudeMm(1), 1e-5);
        assertEquals(-3, fit.withValues(valuesMm(-3)).rateMmPerYear().value(), 1e-5);
    }

    @Test
    void leveragesAddUpToTheRank() {
        MotionFit fit = MotionFit.of(DESIGN, EPOCHS_MJD, valuesMm(12), WEIGHTS);
        assertEquals(7, fit.rank());
        assertEquals(7, Arrays.stream(fit.leverages()).sum(), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "-76.31,29.2,-76 ± 29",
        "-24.5654,0.2631,-24.57 ± 0.26",
        "1.0731,0.0996,1.07 ± 0.10",
        "3.14159,1,3.1 ± 1.0",
        "5.55,9.94,5.6 ± 9.9",
        "1234.4,456.7,1234 ± 457",
        "2.345678,NaN,2.35",
        "2,0,2.00"
    })
    void digitsMatchTheError(double value, double sigma, String text) {
        assertEquals(text, new Measured(value, sigma).text());
    }
}
