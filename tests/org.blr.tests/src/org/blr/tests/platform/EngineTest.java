package org.blr.tests.platform;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.blr.base.Position;
import org.blr.fit.Baseline;
import org.blr.fit.BoundModel;
import org.blr.fit.ErrorModel;
import org.blr.fit.Estimator;
import org.blr.fit.Network;
import org.blr.fit.NetworkModel;
import org.blr.fit.Option;
import org.blr.fit.Options;
import org.blr.fit.Parameter;
import org.blr.fit.Quantity;
import org.blr.fit.Site;
import org.blr.fit.engine.FitRequest;
import org.blr.fit.engine.FittingEngine;
import org.blr.fit.engine.RememberingModel;
import org.blr.fit.engine.Weighting;
import org.blr.fit.result.Fit;
import org.blr.fit.result.FitException;
import org.blr.fit.result.Observations;
import org.blr.tests.support.Cli;
import org.junit.jupiter.api.Test;

/** The engine on baselines whose scatter follows a model exactly. */
class EngineTest {
    private static final Option<Double> POWER = new Option.Decimal("power", "", 1.0, 0, 4, "Of the cosine");

    private final FittingEngine engine = Cli.service(FittingEngine.class);

    /** Each station adds a² cos(latitude)^power. */
    private static final class ByLatitude implements NetworkModel {
        @Override
        public String id() {
            return "by-latitude";
        }

        @Override
        public String description() {
            return "test";
        }

        @Override
        public BoundModel bind(List<Site> stations, Options options) {
            double power = options.get(POWER);
            double[] shares =
                    stations.stream().mapToDouble(site -> share(site, power)).toArray();
            return new BoundModel() {
                @Override
                public List<Parameter> parameters() {
                    return List.of(Parameter.sigma("a", "mm", 1));
                }

                @Override
                public double varianceMm2(double[] values, Baseline baseline) {
                    return values[0] * values[0] * (shares[baseline.station1()] + shares[baseline.station2()]);
                }

                @Override
                public OptionalDouble predictMm2(double[] values, Site from, Site to, double lengthKm) {
                    return OptionalDouble.of(values[0] * values[0] * (share(from, power) + share(to, power)));
                }
            };
        }
    }

    /** Each station adds a² times the length of its name, and the model remembers the names. */
    private static final class Remembering implements ErrorModel {
        private List<String> names;

        @Override
        public String id() {
            return "remembering";
        }

        @Override
        public String description() {
            return "test";
        }

        @Override
        public List<Parameter> parameters(Network network) {
            names = network.stations();
            return List.of(Parameter.sigma("a", "mm", 1));
        }

        @Override
        public double varianceMm2(double[] values, Baseline baseline) {
            return values[0]
                    * values[0]
                    * (names.get(baseline.station1()).length()
                            + names.get(baseline.station2()).length());
        }
    }

    private record Contributed(String id, DoubleBinaryOperator misfit) implements Estimator {
        @Override
        public String description() {
            return "test";
        }

        @Override
        public double residual(double observedMm, double expectedMm, double degreesOfFreedom) {
            return misfit.applyAsDouble(observedMm, expectedMm);
        }
    }

    private static double share(Site site, double power) {
        return Math.pow(Math.cos(Math.toRadians(site.latitudeDeg())), power);
    }

    private static Site at(String name, double latitudeDeg) {
        return new Site(name, Optional.of(Position.geodetic(0.5, Math.toRadians(latitudeDeg))));
    }

    private static Observations network(ToDoubleFunction<Site> addedMm2, Site... sites) {
        List<Baseline> baselines = new ArrayList<>();
        for (int i = 0; i < sites.length; i++) {
            for (int j = i + 1; j < sites.length; j++) {
                baselines.add(new Baseline(1000 * (i + j), i, j));
            }
        }
        Observations data = Observations.blank(List.of(sites), baselines.toArray(Baseline[]::new));
        Arrays.setAll(
                data.wrmsMm(),
                row -> Math.sqrt(addedMm2.applyAsDouble(sites[baselines.get(row).station1()])
                        + addedMm2.applyAsDouble(sites[baselines.get(row).station2()])));
        Arrays.fill(data.degreesOfFreedom(), 14);
        return data;
    }

    private Fit fit(NetworkModel model, Options options, Estimator estimator, Observations data) {
        return engine.fit(
                new FitRequest(model, options, Quantity.WRMS, estimator, Weighting.UNIFORM, false),
                data,
                List.of(),
                () -> {});
    }

    @Test
    void aModelUsesPlacesAndItsOptionAndPredictsForANewStation() {
        Observations data = network(site -> 9 * share(site, 2), at("A", 0), at("B", -30), at("C", 45), at("D", 78));
        Fit fit = fit(new ByLatitude(), new Options(Map.of("power", "2")), Estimator.LIKELIHOOD, data);
        assertEquals(3, fit.parameters()[0], 1e-6);
        assertEquals(
                Math.sqrt(9 * 1.25),
                fit.forecast(at("A", 0), at("NEW", 60), 6000).orElseThrow().repeatabilityMm(),
                1e-6);
    }

    @Test
    void aMissingPlaceOrABadOptionIsNotTheModelsFault() {
        Observations data = network(site -> 1, at("A", 0), at("B", 10), new Site("C", Optional.empty()));
        FitException place =
                assertThrows(FitException.class, () -> fit(new ByLatitude(), Options.DEFAULTS, Estimator.MEMO, data));
        assertEquals("it needs the place of C, which no input or catalogue gives", place.getMessage());
        FitException option = assertThrows(
                FitException.class,
                () -> fit(new ByLatitude(), new Options(Map.of("power", "NaN")), Estimator.MEMO, data));
        assertEquals("its option power takes a number from 0 up to 4, not 'NaN'", option.getMessage());
        assertFalse(place.isCodeAtFault() || option.isCodeAtFault());
    }

    @Test
    void aModelThatRemembersItsNetworkServesTwoAtOnce() {
        ErrorModel model = new Remembering();
        List<Observations> networks = List.of(
                network(site -> 4 * site.name().length(), at("A", 0), at("BB", 0), at("CCC", 0)),
                network(site -> 9 * site.name().length(), at("DDDDD", 0), at("E", 0), at("FF", 0), at("GGGGGGG", 0)));
        List<Fit> fits = IntStream.range(0, 200)
                .parallel()
                .mapToObj(i ->
                        fit(new RememberingModel(model), Options.DEFAULTS, Estimator.LIKELIHOOD, networks.get(i % 2)))
                .toList();
        for (int i = 0; i < fits.size(); i++) {
            assertEquals(2 + i % 2, fits.get(i).parameters()[0], 1e-6);
            assertEquals(networks.get(i % 2).wrmsMm()[2], fits.get(i).expectedMm(2), 1e-6);
        }
    }

    @Test
    void leastSquaresOnLogarithmsGivesTheGeometricMean() {
        Observations data = network(site -> site.name().length(), at("A", 0), at("BB", 0), at("CCCCCCC", 0));
        Fit fit = fit(
                new ByLatitude(),
                Options.DEFAULTS,
                new Contributed("log", (observed, expected) -> Math.log(observed / expected)),
                data);
        assertEquals(Math.pow(3 * 8 * 9, 1.0 / 6), fit.expectedMm(0), 1e-6);
    }

    @Test
    void theLikelihoodsResidualGivesTheLikelihoodsFit() {
        Observations data = network(site -> site.name().length(), at("A", 0), at("BB", 40), at("CCCCCCC", 70));
        Estimator copy =
                new Contributed("copy", (observed, expected) -> Estimator.LIKELIHOOD.residual(observed, expected, 14));
        assertEquals(
                fit(new ByLatitude(), Options.DEFAULTS, Estimator.LIKELIHOOD, data)
                        .parameters()[0],
                fit(new ByLatitude(), Options.DEFAULTS, copy, data).parameters()[0],
                1e-5);
    }

    @Test
    void aFaultyEstimatorIsNamed() {
        Observations data = network(site -> 1, at("A", 0), at("B", 0), at("C", 0));
        FitException failure = assertThrows(
                FitException.class,
                () -> fit(
                        new ByLatitude(),
                        Options.DEFAULTS,
                        new Contributed("odd", (observed, expected) -> Double.NaN),
                        data));
        assertEquals("the estimator 'odd' returned NaN", failure.getMessage());
        assertTrue(failure.isCodeAtFault());
    }
}
