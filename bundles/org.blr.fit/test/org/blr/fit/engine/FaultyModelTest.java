package org.blr.fit.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.fit.Baseline;
import org.blr.fit.Derivatives;
import org.blr.fit.ErrorModel;
import org.blr.fit.Estimator;
import org.blr.fit.Network;
import org.blr.fit.Options;
import org.blr.fit.Parameter;
import org.blr.fit.Quantity;
import org.blr.fit.result.Fit;
import org.blr.fit.result.FitException;
import org.blr.fit.result.Observations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Baselines that follow R² = 2² + 5² x² exactly, where x is the length in units of 10,000 km. */
class FaultyModelTest {
    private static final double[] TRUTH = {2, 5};
    private static final ToDoubleBiFunction<double[], Double> VARIANCE =
            (values, x) -> values[0] * values[0] + values[1] * values[1] * x * x;

    private record Model(
            ToDoubleBiFunction<double[], Double> variance, Optional<BiFunction<double[], Double, Double>> slopeOfB)
            implements ErrorModel {
        @Override
        public String id() {
            return "mine";
        }

        @Override
        public String description() {
            return "test";
        }

        @Override
        public List<Parameter> parameters(Network network) {
            return List.of(Parameter.sigma("a", "mm", 1), Parameter.sigma("b", "mm", 1));
        }

        @Override
        public double varianceMm2(double[] values, Baseline baseline) {
            return variance.applyAsDouble(values, baseline.lengthKm() / 1e4);
        }

        @Override
        public boolean derivatives(double[] values, Baseline baseline, Derivatives out) {
            slopeOfB.ifPresent(slope -> {
                out.add(0, 2 * values[0]);
                out.add(1, slope.apply(values, baseline.lengthKm() / 1e4));
            });
            return slopeOfB.isPresent();
        }
    }

    private static Observations exact() {
        Observations data = Observations.blank(
                List.of(),
                IntStream.rangeClosed(1, 12)
                        .mapToObj(k -> new Baseline(1000 * k, -1, -1))
                        .toArray(Baseline[]::new));
        Arrays.setAll(data.wrmsMm(), row -> Math.sqrt(VARIANCE.applyAsDouble(TRUTH, (row + 1) / 10.0)));
        Arrays.fill(data.degreesOfFreedom(), 14);
        return data;
    }

    private static Fit fit(Model model, Estimator estimator) {
        return fit(model, estimator, List.of());
    }

    private static Fit fit(Model model, Estimator estimator, List<Observations> reduced) {
        FitRequest request = new FitRequest(
                new PlainModel(model), Options.DEFAULTS, Quantity.WRMS, estimator, Weighting.UNIFORM, false);
        return new GaussNewtonEngine().fit(request, exact(), reduced, () -> {});
    }

    private static String failure(ToDoubleBiFunction<double[], Double> variance) {
        FitException failure = assertThrows(
                FitException.class, () -> fit(new Model(variance, Optional.empty()), Estimator.LIKELIHOOD));
        assertTrue(failure.isCodeAtFault());
        return failure.getMessage();
    }

    static Stream<BiFunction<double[], Double, Double>> wrongSlopes() {
        return Stream.of(
                (values, x) -> -2 * values[1] * x * x,
                (values, x) -> values[1] * x * x,
                (values, x) -> 0.0,
                (values, x) -> Double.NaN,
                (values, x) -> x > 1.15 ? 0 : 2 * values[1] * x * x,
                // Right at the start value, and nowhere else.
                (values, x) -> 2 * values[1] * values[1] * x * x);
    }

    @ParameterizedTest
    @MethodSource("wrongSlopes")
    void aWrongDerivativeIsNamedAndNotUsed(BiFunction<double[], Double, Double> slope) {
        for (Estimator estimator : List.of(Estimator.MEMO, Estimator.LIKELIHOOD)) {
            Fit fit = fit(new Model(VARIANCE, Optional.of(slope)), estimator);
            assertArrayEquals(TRUTH, fit.parameters(), 1e-5);
            assertTrue(fit.model().wrongDerivative().orElseThrow().contains("with respect to b"));
        }
    }

    @Test
    void aRightDerivativeIsKept() {
        Fit fit = fit(new Model(VARIANCE, Optional.of((values, x) -> 2 * values[1] * x * x)), Estimator.LIKELIHOOD);
        assertArrayEquals(TRUTH, fit.parameters(), 1e-5);
        assertEquals(Optional.empty(), fit.model().wrongDerivative());
    }

    @Test
    void misleadingSlopesDoNotLeaveTheFitAtItsStart() {
        // Falls with its argument over any tiny step, but rises overall.
        DoubleUnaryOperator sawtooth = value -> 2 * Math.round(1e3 * value) / 1e3 - value;
        Model model = new Model(
                (values, x) -> VARIANCE.applyAsDouble(
                        Arrays.stream(values).map(sawtooth).toArray(), x),
                Optional.empty());
        assertArrayEquals(TRUTH, fit(model, Estimator.LIKELIHOOD).parameters(), 0.02);
    }

    @Test
    void aRippleNearTheStartIsNotTakenForTheMinimum() {
        Model model = new Model(
                (values, x) -> VARIANCE.applyAsDouble(values, x) * (1 + 1e-3 * Math.sin(1e4 * (values[0] + values[1]))),
                Optional.empty());
        assertArrayEquals(TRUTH, fit(model, Estimator.LIKELIHOOD).parameters(), 0.05);
    }

    @Test
    void aStaircaseDoesNotHoldTheReplicatesAtTheFit() {
        Model model = new Model(
                (values, x) -> VARIANCE.applyAsDouble(new double[] {values[0], Math.rint(100 * values[1]) / 100}, x),
                Optional.empty());
        double[] scales = {0.8, 1.25};
        List<Observations> reduced =
                Arrays.stream(scales).mapToObj(FaultyModelTest::scaled).toList();
        Fit fit = fit(model, Estimator.LIKELIHOOD, reduced);
        for (int k = 0; k < scales.length; k++) {
            assertArrayEquals(
                    new double[] {scales[k] * TRUTH[0], scales[k] * TRUTH[1]},
                    fit.replicates().get(k),
                    0.1);
        }
    }

    private static Observations scaled(double factor) {
        Observations data = exact();
        Arrays.setAll(data.wrmsMm(), row -> factor * data.wrmsMm()[row]);
        return data;
    }

    @Test
    void aSearchThatRunsOutOfStepsFarFromTheMinimumIsNoResult() {
        Loss likelihood = new LikelihoodLoss(exact(), Quantity.WRMS);
        Loss crawling = new Loss(likelihood.data, Quantity.WRMS) {
            @Override
            double cost(int row, double totalMm2) {
                return likelihood.cost(row, totalMm2);
            }

            @Override
            double slope(int row, double totalMm2) {
                return likelihood.slope(row, totalMm2);
            }

            @Override
            double curvature(int row, double totalMm2) {
                return 1e6 * likelihood.curvature(row, totalMm2);
            }
        };
        CheckedModel model =
                new CheckedModel(new PlainModel(new Model(VARIANCE, Optional.empty())), List.of(), Options.DEFAULTS);
        GaussNewton solver = new GaussNewton(1e-13, () -> {});
        solver.bounded(new Objective(model, crawling, true), model.start());
        assertTrue(assertThrows(FitException.class, () -> solver.requireMinimum(model, Estimator.LIKELIHOOD))
                .getMessage()
                .contains("stalled"));
    }

    @Test
    void aModelThatIsNoFunctionOfItsValuesIsNamed() {
        Random random = new Random(1);
        assertEquals(
                "the model 'mine' gives different results for the same values",
                failure((values, x) -> VARIANCE.applyAsDouble(values, x) * (1 + random.nextDouble() / 100)));
        assertEquals(
                "the model 'mine' changes the array of values that it is given",
                failure((values, x) -> VARIANCE.applyAsDouble(values, x) + ++values[0]));
    }
}
