package org.blr.tests.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Json;
import org.blr.tests.support.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a paper needs of the command line. */
class PaperTest extends InFolder {
    @Test
    void namesReachTheTableAndTheLegendAndStayText() throws IOException {
        Path paper = folder.resolve("paper");
        Cli.run(
                        "compare",
                        simulate("a", "--network=4"),
                        simulate("b", "--network=4 --variant=1"),
                        "--name=b",
                        "--name=50% & a_b",
                        "--figure-size=88x60",
                        "--out",
                        paper)
                .succeeded();
        assertTrue(Files.readString(paper.resolve("comparisons.tex")).contains("\nb (simulated) & "));
        assertTrue(Files.readString(paper.resolve("comparisons.tex")).contains("\n50\\% \\& a\\_b (simulated) & "));
        String figure = Files.readString(paper.resolve("repeatability.svg"));
        assertTrue(figure.contains("50% &amp; a_b"));
        assertTrue(Pattern.compile("width=\"88(\\.0*)?mm\"").matcher(figure).find(), figure.substring(0, 600));
    }

    @Test
    void wrongNamesAndSizesAreRefused() {
        Cli.run("compare", "--example", "--name=one").failed(2, "once for each solution");
        Cli.run("compare", "--example", "--name=one", "--name=one").failed(2, "of its own");
        Cli.run("compare", "--example", "--figure-size=column").failed(2, "--out");
        Cli.run("compare", "--example", "--figure-size=5x5", "--out", folder).failed(2, "30 to 600 mm");
        Cli.run("compare", "--example", "--figure-size=large", "--out", folder).failed(2, "column, page, slide");
    }

    @Test
    void theTableOfBaselinesNamesItsStationsAndReadsBack() throws IOException {
        JsonObject first = Cli.json("analyze", "--example");
        JsonObject row = Json.baseline(first, "KOKEE/WETTZELL");
        assertEquals(List.of("KOKEE", "WETTZELL"), List.of(Json.text(row, "station1"), Json.text(row, "station2")));
        JsonObject again = Cli.json(
                "analyze",
                write(
                        "table.csv",
                        Cli.run("analyze", "--example", "--format=csv").out()));
        assertEquals(
                Json.value(first, "wrms", "likelihood", "sigma_v_mm"),
                Json.value(again, "wrms", "likelihood", "sigma_v_mm"),
                1e-4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"analyze", "compare", "series --station=KOKEE"})
    void everyNumberOfTheJsonIsInSomeTable(String command) {
        List<String> call = new ArrayList<>(List.of(command.split(" ")));

        call.add("--example");
        Set<Double> missing = new TreeSet<>();
        collect(Cli.json(call.toArray()), missing);
        assertTrue(missing.size() > 100);
        String listed = run(call, "--table=none").failed(2).err().strip();
        for (String id : listed.substring(listed.lastIndexOf("it has ") + "it has ".length())
                .split(", ")) {
            Set<Double> found = new TreeSet<>();
            collect(run(call, "--table=" + id, "--format=json").json(), found);
            missing.removeAll(found);
        }
        assertEquals(Set.of(), missing);
    }

    private static Outcome run(List<String> call, String... more) {
        return Cli.run(Stream.concat(call.stream(), Stream.of(more)).toArray());
    }

    private static void collect(JsonElement element, Set<Double> numbers) {
        if (element.isJsonObject()) {
            element.getAsJsonObject().asMap().values().forEach(member -> collect(member, numbers));
        } else if (element.isJsonArray()) {
            element.getAsJsonArray().forEach(item -> collect(item, numbers));
        } else if (element.isJsonPrimitive() && element.getAsJsonPrimitive().isNumber()) {
            numbers.add(element.getAsDouble());
        }
    }
}
