package org.blr.tests.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blr.analysis.series.FlickerNoise;
import org.blr.analysis.series.MotionFit;
import org.blr.base.support.Epochs;
import org.blr.base.support.Text;
import org.blr.results.series.Measured;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Json;
import org.blr.tests.support.Places;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RatesTest extends InFolder {
    private static final String COLOURED = "rate_sigma_coloured_mm_per_yr";
    private static final SimulatedSeries WANDERING = SimulatedSeries.of(1, 200, 7, 3);
    private static final double BREAK_MJD = WANDERING.epochsMjd()[80];
    private static final String BREAK = "--break=A@" + Epochs.date(BREAK_MJD);

    private Path wandering() throws IOException {
        return write(
                "input",
                IntStream.range(0, WANDERING.epochsMjd().length)
                        .mapToObj(i -> WANDERING.epochsMjd()[i] + ",A/B,"
                                + Text.plain(WANDERING.valuesMm()[i] / 1000) + ","
                                + 1 / Math.sqrt(WANDERING.weights()[i]) + "\n")
                        .collect(Collectors.joining("", "mjd,baseline,length_m,sigma_mm\n", "")));
    }

    private static void assertBothErrors(JsonObject baseline, JsonObject step) {
        MotionFit fit = WANDERING.fit(BREAK_MJD);
        FlickerNoise noise = FlickerNoise.in(fit);
        assertEquals(fit.rateMmPerYear().sigma(), Json.number(baseline, "rate_sigma_mm_per_yr"), 1e-4);
        assertEquals(noise.rateMmPerYear().sigma(), Json.number(baseline, COLOURED), 1e-4);
        assertEquals(fit.steps().getFirst().sizeMm().sigma(), Json.number(step, "step_sigma_mm"), 1e-4);
        assertEquals(noise.steps().getFirst().sizeMm().sigma(), Json.number(step, "step_sigma_coloured_mm"), 1e-4);
    }

    @Test
    void seriesGivesBothErrorsAndSaysTheColouredOne() throws IOException {
        JsonObject series = Cli.json("series", wandering(), BREAK);
        assertBothErrors(series, Json.list(series, "steps").getFirst());
        String said = new Measured(Json.number(series, "rate_mm_per_yr"), Json.number(series, COLOURED)).text();
        assertTrue(Cli.run("series", wandering(), BREAK).out().contains("changing by " + said));
    }

    @Test
    void analyzeGivesThemWhenAsked() throws IOException {
        JsonObject asked = Cli.json("analyze", wandering(), BREAK, "--rates");
        assertBothErrors(Json.baseline(asked, "A/B"), Json.list(asked, "steps").getFirst());
        JsonObject unasked = Cli.json("analyze", wandering(), BREAK);
        assertTrue(Json.baseline(unasked, "A/B").get(COLOURED).isJsonNull());
        assertFalse(unasked.has("steps"));
        assertEquals(
                Json.baseline(asked, "A/B").get("rate_mm_per_yr"),
                Json.baseline(unasked, "A/B").get("rate_mm_per_yr"));
    }

    @Test
    void aShortCampaignSaysWhyItHasNoRates() {
        assertTrue(Cli.run("analyze", "--example", "--rates").out().contains("There are no rates"));
    }

    @ParameterizedTest
    @CsvSource({"KOKEE-WETTZELL,-24.565,0.26", "KOKEE-NYALES20,-30.446,0.22", "NYALES20-WETTZELL,1.073,0.12"})
    void thirtyYearsOfRealLengths(String name, double rateMmPerYear, double sigmaMmPerYear) {
        JsonObject series = Cli.json("series", Places.shared("data/getpar/" + name + ".txt"));
        assertEquals(rateMmPerYear, Json.number(series, "rate_mm_per_yr"), 0.001);
        assertEquals(1, Json.number(series, COLOURED) / sigmaMmPerYear, 0.1);
    }
}
