package org.blr.tests.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RepeatabilityKindsTest extends InFolder {
    /** One measured baseline, and given ones whose WRMS is scaled. */
    private Path mixed(String name, double scale) throws IOException {
        Files.createDirectory(folder.resolve(name));
        simulate(name + "/measured.csv", "--network=KOKEE,WETTZELL");
        write(
                name + "/given.csv",
                IntStream.rangeClosed(1, 9)
                        .mapToObj(k -> "A/B" + k + ",15," + k + "000000," + scale * (3 + k) + ",3\n")
                        .collect(Collectors.joining("", "name,sessions,length_m,wrms_mm,formal_mm\n", "")));
        return folder.resolve(name);
    }

    @Test
    void givenRowsAmongMeasuredOnesAllowNoInterval() throws IOException {
        assertFalse(Cli.run("analyze", mixed("a", 1))
                .says("given repeatabilities have no sessions to resample: 9 of 10 baselines")
                .out()
                .contains("95 %:"));
    }

    @Test
    void givenRowsAmongMeasuredOnesAllowNoTest() throws IOException {
        String comparison = Cli.json("compare", mixed("a", 1), mixed("b", 0.9)).toString();
        assertTrue(comparison.contains("\"verdict\":\"untested\""), comparison);
        assertFalse(Pattern.compile("\"p_value\":[0-9]").matcher(comparison).find(), comparison);
    }

    @ParameterizedTest
    @ValueSource(strings = {"linear", "auto"})
    void aSeriesTooShortForTheTableKeepsItsTrend(String trend) throws IOException {
        // About the line the residuals are 1, -1, -1 and 1 mm.
        Path file = write(
                "input",
                "mjd,baseline,length_m,sigma_mm\n50000,A/B,6000000.001,3\n50365.25,A/B,6000000.029,3\n50730.5,A/B,6000000.059,3\n51095.75,A/B,6000000.091,3\n");
        JsonObject series = Cli.json("series", file, "--trend=" + trend);
        assertEquals(Math.sqrt(2), Json.number(series, "wrms_mm"), 1e-5);
        assertEquals(30, Json.number(series, "rate_mm_per_yr"), 1e-5);
    }
}
