package org.blr.tests.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.analysis.series.FlickerNoise;
import org.blr.analysis.series.MotionFit;
import org.blr.results.series.Design;
import org.blr.results.series.Measured;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FlickerNoiseTest {
    /** The same errors from whole matrices, with ρ from a fine scan. The unknowns are an offset, a step and a rate. */
    private static final class Dense {
        private final double[] epochsMjd;
        private final RealMatrix white;
        private final RealMatrix flicker;
        private final RealMatrix design;
        private final RealVector values;

        Dense(SimulatedSeries series, double stepMjd) {
            epochsMjd = series.epochsMjd();
            white = MatrixUtils.createRealDiagonalMatrix(
                    Arrays.stream(series.weights()).map(weight -> 1 / weight).toArray());
            flicker = byEpoch(mjd -> Arrays.stream(epochsMjd)
                    .map(other -> IntStream.range(0, 7)
                            .mapToDouble(j -> Math.exp(-Math.abs(mjd - other) / (7 * Math.pow(4, j))))
                            .sum())
                    .toArray());
            design = byEpoch(mjd -> new double[] {1, mjd >= stepMjd ? 1 : 0, (mjd - epochsMjd[0]) / 365.25});
            values = MatrixUtils.createRealVector(series.valuesMm()).mapSubtract(series.valuesMm()[0]);
        }

        private RealMatrix byEpoch(DoubleFunction<double[]> row) {
            return MatrixUtils.createRealMatrix(
                    Arrays.stream(epochsMjd).mapToObj(row).toArray(double[][]::new));
        }

        private RealMatrix shape(double rho) {
            return white.add(flicker.scalarMultiply(rho));
        }

        private static CholeskyDecomposition cholesky(RealMatrix matrix) {
            return new CholeskyDecomposition(matrix, 1e-8, 1e-14);
        }

        private RealMatrix normal(RealMatrix covariance) {
            return design.transpose().multiply(cholesky(covariance).getSolver().solve(design));
        }

        private RealMatrix estimator(RealMatrix covariance) {
            return cholesky(normal(covariance))
                    .getSolver()
                    .solve(cholesky(covariance).getSolver().solve(design).transpose());
        }

        private double scale(double rho) {
            RealVector residuals =
                    values.subtract(design.operate(estimator(shape(rho)).operate(values)));
            return residuals.dotProduct(cholesky(shape(rho)).getSolver().solve(residuals)) / (epochsMjd.length - 3);
        }

        private double deviance(double rho) {
            return (epochsMjd.length - 3) * Math.log(scale(rho))
                    + Math.log(cholesky(shape(rho)).getDeterminant())
                    + Math.log(cholesky(normal(shape(rho))).getDeterminant());
        }

        RealMatrix covarianceOfEstimates() {
            double[] rhos = IntStream.rangeClosed(-100, 200)
                    .mapToDouble(k -> Math.pow(10, k / 100.0))
                    .toArray();
            List<Double> deviances =
                    Arrays.stream(rhos).map(this::deviance).boxed().toList();
            double rho = rhos[deviances.indexOf(Collections.min(deviances))];
            return estimator(white)
                    .multiply(shape(rho))
                    .multiplyTransposed(estimator(white))
                    .scalarMultiply(scale(rho));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void agreesWithWholeMatrices(int seed) {
        SimulatedSeries series = SimulatedSeries.of(seed, 50, 20, 5);
        double stepMjd = series.epochsMjd()[20];
        RealMatrix expected = new Dense(series, stepMjd).covarianceOfEstimates();
        FlickerNoise noise = FlickerNoise.in(series.fit(stepMjd));
        assertEquals(1, noise.steps().getFirst().sizeMm().sigma() / Math.sqrt(expected.getEntry(1, 1)), 0.005);
        assertEquals(1, noise.rateMmPerYear().sigma() / Math.sqrt(expected.getEntry(2, 2)), 0.005);
        assertEquals(
                series.fit(stepMjd).rateMmPerYear().value(),
                noise.rateMmPerYear().value());
    }

    @Test
    void theIntervalHoldsTheRateUnderFlickerNoise() {
        SeriesCalibration calibration = new SeriesCalibration(300, 200, 7, 3);
        assertTrue(calibration.rateHeld(fit -> FlickerNoise.in(fit).rateMmPerYear()) >= 0.9);
        assertTrue(calibration.rateHeld(MotionFit::rateMmPerYear) < 0.6);
    }

    @Test
    void whiteNoiseKeepsItsErrors() {
        assertEquals(1, new SeriesCalibration(300, 200, 7, 0).medianWidening(), 0.1);
    }

    @Test
    void aSeriesTooShortToShowWanderHasWhiteErrorsOrNone() {
        MotionFit three = SimulatedSeries.of(1, 3, 100, 5).fit();
        assertEquals(
                three.rateMmPerYear().sigma(),
                FlickerNoise.in(three).rateMmPerYear().sigma(),
                1e-9);
        assertEquals(
                Double.NaN,
                FlickerNoise.in(SimulatedSeries.of(1, 2, 100, 5).fit())
                        .rateMmPerYear()
                        .sigma());
        assertEquals(
                Measured.NONE,
                FlickerNoise.in(SimulatedSeries.of(1, 1, 100, 0).fit()).rateMmPerYear());
    }

    @Test
    void anExactLineHasNoError() {
        SimulatedSeries exact = new SimulatedSeries(
                new double[] {0, 10, 10, 30, 40}, new double[] {7, 7, 7, 7, 7}, new double[] {1, 2, 1, 2, 1});
        assertEquals(new Measured(0, 0), FlickerNoise.in(exact.fit()).rateMmPerYear());
    }

    @Test
    void aRateFromSixSessionsLiesWithinItsErrorsNineteenTimesInTwenty() {
        Random random = new Random(1);
        double[] epochsMjd = {58000, 58050, 58130, 58200, 58310, 58400};
        double[] weights = {1, 1, 1, 1, 1, 1};
        Design design = Design.of(epochsMjd, weights, new double[0], true, false);
        long held = Stream.generate(() ->
                        DoubleStream.generate(random::nextGaussian).limit(6).toArray())
                .limit(500)
                .map(valuesMm -> FlickerNoise.errorsOf(MotionFit.of(design, epochsMjd, valuesMm, weights))
                        .rateMmPerYear())
                .filter(rate -> Math.abs(rate.value()) < 1.96 * rate.sigma())
                .count();
        assertEquals(0.96, held / 500.0, 0.025);
    }
}
