package org.blr.tests.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Json;
import org.blr.tests.support.Outcome;
import org.junit.jupiter.api.Test;

class ComparisonTest extends InFolder {
    private static JsonObject first(Object... arguments) {
        return Json.list(Cli.json(arguments), "comparisons").getFirst();
    }

    @Test
    void scaledNoiseGivesItsFactorEitherWayRound() throws IOException {
        Path before = simulate("a", "");
        Path after = simulate("b", "--sigma-h=1.6 --sigma-v=4.8");
        JsonObject better = first("compare", before, after);
        assertEquals(0.8, Json.number(better, "wrms_ratio"), 1e-4);
        assertEquals(1, Json.number(better, "improved_fraction"));
        assertEquals("better", Json.text(better, "verdict"));
        assertEquals(
                List.of("worse", "identical"),
                Json.list(Cli.json("compare", after, before, after), "comparisons").stream()
                        .map(one -> Json.text(one, "verdict"))
                        .toList());
    }

    @Test
    void onlyWhatBothHaveIsUsedAndTheRestIsCounted() throws IOException {
        Outcome outcome = Cli.run("compare", simulate("a", ""), simulate("b", "--sessions=12"))
                .succeeded();
        assertTrue(
                outcome.out().replace("\n  ", " ").contains("165 not in every solution")
                        && outcome.out().contains("is identical"),
                outcome.out());
    }

    @Test
    void sessionsWithOtherNamesMatchByEpoch() throws IOException {
        Path renamed = write("b", Files.readString(simulate("a", "")).replace("SIMULATED-", "day"));
        assertEquals(1, Json.number(first("compare", folder.resolve("a"), renamed), "p_value"));
    }

    @Test
    void solutionsWithNothingInCommonGetAPlainAnswer() throws IOException {
        Cli.run("compare", simulate("a", ""), simulate("b", "--start=2010-01-01"))
                .failed(1, "nothing in common");
    }

    @Test
    void theStationThatChangedIsNamed() throws IOException {
        assertEquals(
                "KOKEE",
                Json.text(
                        Json.list(
                                        first(
                                                "compare",
                                                simulate("a", "--station-error=KOKEE=4,18"),
                                                simulate("b", "--variant=1")),
                                        "stations")
                                .getFirst(),
                        "station"));
    }
}
