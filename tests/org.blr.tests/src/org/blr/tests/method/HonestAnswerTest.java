package org.blr.tests.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Json;
import org.blr.tests.support.Outcome;
import org.junit.jupiter.api.Test;

/** What the data cannot show is said, and not given as a number. */
class HonestAnswerTest extends InFolder {
    @Test
    void aVerdictSaysHowMuchItRestsOn() throws IOException {
        Path whole = simulate("whole", "--sessions=15");
        Path part = write("part", Files.readString(whole).replaceAll("(?m)^SIMULATED-000[237],.*\n", ""));
        assertTrue(Cli.run("compare", whole, part)
                .out()
                .replaceAll("\\s+", " ")
                .contains("rests on 12 of 15 sessions, and 660 of 825 lengths"));
        JsonObject basis = Json.list(Cli.json("compare", part, whole), "comparisons")
                .getFirst()
                .getAsJsonObject("rests_on");
        assertEquals(
                List.of(12.0, 15.0), List.of(Json.number(basis, "sessions"), Json.number(basis, "sessions_available")));
    }

    @Test
    void aValueThatTheDataCannotDetermineIsNotGivenAsZero() throws IOException {
        Path lengths =
                simulate("long", "--network=KOKEE,WETTZELL,HARTRAO,TIGOCONC,TSUKUB32 --sigma-h=0 --sigma-v=8 --seed=2");
        JsonObject fit = Json.fit(Cli.json("analyze", lengths), "niell", "wrms", "likelihood");
        assertEquals(0, Json.number(fit.getAsJsonObject("values"), "sigma_h_mm"));
        assertEquals("[\"a_mm\",\"sigma_h_mm\"]", fit.get("undetermined").toString());
        String text = Cli.run("analyze", lengths).out().replaceAll("\\s+", " ");
        assertTrue(text.contains("σh is not determined by these baselines, and under "), text);
        assertFalse(text.matches(".*(σh (= )?0\\.00 | 0\\.000 ).*"), text);
    }

    private Outcome analyzeSeries(IntToDoubleFunction extraM, String... flags) throws IOException {
        String rows = IntStream.range(0, 20)
                .mapToObj(i -> "s" + i + "," + (58000 + 7 * i) + ",A/B,"
                        + (6e6 + 0.003 * (i % 3) + extraM.applyAsDouble(i)) + ",3\n")
                .collect(Collectors.joining());
        Path table = write("series", "session,mjd,baseline,length_m,sigma_mm\n" + rows);
        return Cli.run(
                Stream.concat(Stream.of("analyze", table), Stream.of(flags)).toArray());
    }

    @Test
    void anImpossibleScatterIsWarnedOfWithItsLikelyCause() throws IOException {
        String warning = "warning: a baseline scatters more than any real one could: A/B by ";
        analyzeSeries(i -> i == 7 ? 10 : 0).says(warning, "blunder in s7");
        analyzeSeries(i -> i >= 12 ? 3 : 0).says(warning, "step of 2.99 m near 2017-11-27");
        analyzeSeries(i -> i % 2 * 40).says(warning, "two antennas 39.99 m apart");
        analyzeSeries(i -> 0.1 * i, "--trend=mean").says(warning, "plate motion");
        assertFalse(analyzeSeries(i -> 0.04 * (i % 2)).err().contains(warning));
        Cli.run("analyze", write("given", "length_km,wrms_m\n1000,4\n5000,7\n9000,11\n"))
                .says("one of 9000 km by 11000 mm, probably through a wrong unit");
    }
}
