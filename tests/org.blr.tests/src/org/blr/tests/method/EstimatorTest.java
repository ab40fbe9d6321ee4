package org.blr.tests.method;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EstimatorTest extends InFolder {
    private static final double RADIUS_KM = 6371;
    private static final double[] LENGTHS_KM =
            IntStream.range(0, 25).mapToDouble(i -> 300 + 500 * i).toArray();

    private static double niellMm(double horizontalMm, double verticalMm, double lengthKm) {
        return Math.sqrt(2
                * (horizontalMm * horizontalMm
                        + (verticalMm * verticalMm - horizontalMm * horizontalMm)
                                * Math.pow(lengthKm / (2 * RADIUS_KM), 2)));
    }

    private Path table(DoubleUnaryOperator wrmsMm, DoubleUnaryOperator formalMm) throws IOException {
        return write(
                "input",
                Arrays.stream(LENGTHS_KM)
                        .mapToObj(
                                km -> km + "," + wrmsMm.applyAsDouble(km) + "," + formalMm.applyAsDouble(km) + ",15\n")
                        .collect(Collectors.joining("", "length_km,wrms_mm,formal_mm,sessions\n", "")));
    }

    @Test
    void exactDataGivesItsErrorsBack() throws IOException {
        Random random = new Random(2007);
        for (int round = 0; round < 60; round++) {
            double horizontal = Math.exp(random.nextDouble(-3, 4));
            double vertical = horizontal * Math.exp(random.nextDouble(0.02, 4));
            JsonObject analysis = Cli.json(
                    "analyze",
                    table(km -> niellMm(horizontal, vertical, km), km -> 0.6 * niellMm(horizontal, vertical, km)),
                    "--weights",
                    List.of("inverse-square", "uniform", "observed").get(round % 3));
            assertEquals(5, Json.list(analysis, "fits").size());
            for (JsonObject fit : Json.list(analysis, "fits")) {
                double share =
                        Map.of("wrms", 1.0, "formal", 0.6, "unmodelled", 0.8).get(Json.text(fit, "quantity"));
                assertEquals(
                        share,
                        Json.number(fit.getAsJsonObject("values"), "sigma_h_mm") / horizontal,
                        1e-5,
                        fit::toString);
                assertEquals(
                        share,
                        Json.number(fit.getAsJsonObject("values"), "sigma_v_mm") / vertical,
                        1e-5,
                        fit::toString);
            }
        }
    }

    @Test
    void theOtherModelsGiveTheirOwnExactDataBack() throws IOException {
        Map<String, DoubleUnaryOperator> curves = Map.of(
                "linear",
                km -> 1.5 + 0.7 * km / 1000,
                "quadratic",
                km -> 1.5 + 0.7 * km / 1000 + 0.03 * km * km / 1e6,
                "exponential",
                km -> 1.5 * Math.exp(0.2 * km / 1000));
        Map<String, double[]> truths = Map.of(
                "linear",
                new double[] {1.5, 0.7},
                "quadratic",
                new double[] {1.5, 0.7, 0.03},
                "exponential",
                new double[] {1.5, 0.2});
        for (String model : curves.keySet()) {
            JsonObject analysis = Cli.json("analyze", table(curves.get(model), km -> 1), "--model", model);
            Stream.of("memo", "likelihood")
                    .forEach(estimator -> assertArrayEquals(
                            truths.get(model),
                            Json.fit(analysis, model, "wrms", estimator)
                                    .getAsJsonObject("values")
                                    .asMap()
                                    .values()
                                    .stream()
                                    .mapToDouble(JsonElement::getAsDouble)
                                    .toArray(),
                            1e-5));
        }
    }

    @ParameterizedTest
    @CsvSource({"inverse-square,-2", "uniform,0", "observed,1"})
    void aFallingCurveRestsOnTheBoundAtTheWeightedMean(String weights, int power) throws IOException {
        DoubleUnaryOperator falling = km -> 9 - km / 2500;
        Path file = table(falling, km -> 1);
        JsonObject fit = Json.fit(Cli.json("analyze", file, "--weights", weights), "niell", "wrms", "memo");
        double mean = Arrays.stream(LENGTHS_KM)
                        .map(falling)
                        .map(mm -> Math.pow(mm, power + 1))
                        .sum()
                / Arrays.stream(LENGTHS_KM)
                        .map(falling)
                        .map(mm -> Math.pow(mm, power))
                        .sum();
        assertEquals(mean, Json.number(fit.getAsJsonObject("values"), "a_mm"), 1e-5);
        assertEquals("[\"b_ppb\"]", fit.get("at_bound").toString());
        assertEquals(2, Json.number(Json.list(fit, "iterations").getFirst(), "a_mm"));
        assertTrue(Cli.run("analyze", file).out().contains("cannot show σv > σh"));
    }

    @Test
    void theEnvelopeTouchesTheLowestBaselinesAndCrossesNone() throws IOException {
        DoubleUnaryOperator formal = km -> niellMm(1, 4, km) * (km % 1000 == 300 ? 1 : 1.4);
        Path file = table(km -> 20, formal);
        JsonObject held = Cli.json("analyze", file, "--envelope");
        assertEquals(1, Json.value(held, "formal", "memo", "sigma_h_mm"), 1e-5);
        assertEquals(4, Json.value(held, "formal", "memo", "sigma_v_mm"), 1e-5);
        assertEquals(0, Json.number(Json.fit(held, "niell", "formal", "memo"), "baselines_below_curve"));
        assertEquals(
                13,
                Json.number(Json.fit(Cli.json("analyze", file), "niell", "formal", "memo"), "baselines_below_curve"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1000,2 5000,5|too few baselines", "5000,4 5000,5 5000,6 5000,7|one length"})
    void tooLittleGetsAMessageAndNoNumbers(String rows, String cause) throws IOException {
        assertEquals(
                List.of(),
                Json.list(
                        Cli.run(
                                        "analyze",
                                        write("input", "length_km,wrms_mm\n" + rows.replace(' ', '\n') + "\n"),
                                        "--format=json")
                                .says(cause)
                                .json(),
                        "fits"));
    }

    @Test
    void predictionRunsTheFormulaForward() {
        assertEquals(
                niellMm(2, 6, 6000),
                Json.number(
                        Json.list(Cli.json("predict", "--sigma-h=2", "--sigma-v=6", "--length=6000"), "baselines")
                                .getFirst(),
                        "repeatability_mm"),
                1e-9);
        JsonObject analysis = Cli.json("analyze", "--example");
        List<JsonObject> network = Json.list(Cli.json("predict", "--example", "--network=cont17"), "baselines");
        assertEquals(91, network.size());
        network.forEach(row -> assertEquals(
                niellMm(
                        Json.value(analysis, "wrms", "likelihood", "sigma_h_mm"),
                        Json.value(analysis, "wrms", "likelihood", "sigma_v_mm"),
                        Math.min(2 * RADIUS_KM + 20, Json.number(row, "length_m") / 1000)),
                Json.number(row, "repeatability_mm"),
                1e-6));
    }
}
