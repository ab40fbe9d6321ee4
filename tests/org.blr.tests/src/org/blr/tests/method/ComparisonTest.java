package org.blr.tests.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.blr.base.Interval;
import org.blr.results.compare.Change;
import org.blr.results.compare.CommonWeights;
import org.blr.results.compare.Verdict;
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

    private static String text(Object... arguments) {
        return Cli.run(arguments).succeeded().out().replaceAll("\\s+", " ");
    }
    /** The same lengths, with sigmas that favour those which lie far from their baseline's mean. */
    private Path withOtherSigmas(Path table) throws IOException {
        List<String[]> rows = Cli.run("lengths", table).rows().stream()
                .map(row -> row.split(","))
                .toList();
        Map<String, Double> meansM = rows.stream()
                .collect(Collectors.groupingBy(
                        row -> row[2] + row[3], Collectors.averagingDouble(row -> Double.parseDouble(row[4]))));
        rows.forEach(row ->
                row[5] = Math.abs(Double.parseDouble(row[4]) - meansM.get(row[2] + row[3])) > 0.005 ? "3" : "6");
        return write(
                "reweighted",
                rows.stream()
                        .map(row -> String.join(",", row))
                        .collect(
                                Collectors.joining("\n", "session,epoch,station1,station2,length_m,sigma_mm\n", "\n")));
    }

    @Test
    void aChangeOfTheFormalErrorsAloneIsCalledThat() throws IOException {
        Path before = simulate("a", "--sessions=40");
        Path after = withOtherSigmas(before);
        JsonObject comparison = first("compare", before, after);
        assertEquals("worse", Json.text(comparison, "verdict"));
        assertEquals(1, Json.number(comparison.getAsJsonObject("common_weights"), "wrms_ratio"), 1e-9);
        assertEquals("identical", Json.text(comparison.getAsJsonObject("common_weights"), "verdict"));
        assertTrue(Json.text(comparison, "summary").contains("only the formal errors differ"));
    }

    @Test
    void commonWeightsRecoverAGainThatOtherSigmasDistort() throws IOException {
        JsonObject comparison = first(
                "compare",
                withOtherSigmas(simulate("a", "--sessions=40")),
                simulate("b", "--sessions=40 --sigma-h=1.9 --sigma-v=5.7"));
        assertTrue(Math.abs(Json.number(comparison, "wrms_ratio") - 0.95) > 0.03);
        assertEquals(0.95, Json.number(comparison.getAsJsonObject("common_weights"), "wrms_ratio"), 1e-3);
        assertEquals("better", Json.text(comparison.getAsJsonObject("common_weights"), "verdict"));
    }

    @Test
    void aVerdictSaysWhatEachSideLostAsOutliers() throws IOException {
        Path spoilt = simulate("b", "--step=KOKEE@2005-09-20=0,0,300 --step=KOKEE@2005-09-21=0,0,-300");
        JsonObject comparison = first("compare", simulate("a", ""), spoilt, "--outliers=4");
        assertEquals(10, Json.number(comparison.getAsJsonObject("rests_on"), "outliers"));
        assertTrue(
                Json.text(comparison, "summary").contains("lost 10 lengths and a (simulated) lost 0"),
                comparison.toString());
    }

    @Test
    void theCauseIsNamedOnlyWhereOneStationIsIt() throws IOException {
        Path before = simulate("a", "");
        JsonObject oneStation = first("compare", before, simulate("b", "--station-error=KOKEE=6,18"));
        assertEquals("KOKEE", Json.text(oneStation, "mostly"));
        assertNull(Json.text(first("compare", before, simulate("c", "--sigma-h=3 --sigma-v=9")), "mostly"));
    }

    @Test
    void aStationIsNamedThoughItsOwnTestWouldNotSurviveTheCorrection() throws IOException {
        Path before = simulate("a", "--network=cont17");
        JsonObject comparison = first(
                "compare",
                before,
                simulate("b", "--network=cont17 --step=KOKEE@2005-09-20=0,0,45 --step=KOKEE@2005-09-23=0,0,-45"));
        assertEquals("worse", Json.text(comparison, "verdict"));
        assertTrue(Json.number(Json.list(comparison, "stations").getLast(), "p_value_corrected") > 0.05);
        assertEquals("KOKEE", Json.text(comparison, "mostly"));
    }

    @Test
    void theSessionThatChangedShowsOverTime() throws IOException {
        Path spoilt = simulate("b", "--step=KOKEE@2005-09-20=0,0,300 --step=KOKEE@2005-09-21=0,0,-300");
        assertEquals(
                List.of("SIMULATED-0008"),
                Json.list(first("compare", simulate("a", ""), spoilt), "sessions").stream()
                        .filter(session -> Json.number(session, "difference_mm") > 0.1)
                        .map(session -> Json.text(session, "session"))
                        .toList());
    }

    /** In the example only the vertical errors differ. */
    @Test
    void verdictsForPeopleAllowForTheNumberOfTests() {
        String text = text("compare", "--example", "--full");
        assertTrue(text.contains("in east (not distinguishable)") && text.contains("in up (better)"), text);
        assertFalse(text.contains("(worse)") || text.contains("east is worse"), text);
        assertEquals(
                "worse",
                Json.text(
                        Json.list(first("compare", "--example"), "network_errors")
                                .getFirst(),
                        "verdict"));
    }

    @Test
    void noPValueIsShownAsZero() throws IOException {
        String table =
                text("compare", simulate("a", ""), simulate("b", "--station-error=KOKEE=6,18"), "--table=stations");
        assertTrue(table.contains("< 0.001") && !table.contains(" 0.000"), table);
    }

    @Test
    void theTableForAPaperHasOneRowForEachSolution() throws IOException {
        Object[] call = {
            "compare",
            simulate("a", ""),
            simulate("b", "--sigma-h=1.6 --sigma-v=4.8"),
            simulate("c", "--sigma-h=4 --sigma-v=12"),
            "--table=comparisons"
        };
        List<JsonObject> rows = Json.list(Cli.json(call), "comparisons");
        double[] factors = {1, 0.8, 2};
        assertEquals(factors.length, rows.size());
        for (int k = 0; k < factors.length; k++) {
            assertEquals(factors[k], Json.number(rows.get(k), "wrms_ratio"), 1e-3);
            for (String key : List.of("mean_wrms_mm", "a_mm", "b_ppb", "at_6000_km_mm")) {
                assertEquals(factors[k], Json.number(rows.get(k), key) / Json.number(rows.getFirst(), key), 2e-3, key);
            }
        }
        JsonObject first = rows.getFirst();
        assertEquals(
                Math.hypot(Json.number(first, "a_mm"), 6 * Json.number(first, "b_ppb")),
                Json.number(first, "at_6000_km_mm"),
                1e-9);
    }

    @Test
    void aChangeThatRoundingCanMakeGetsNoVerdictForPeople() {
        DoubleFunction<Change> clear = ratio -> new Change(1, 0, ratio, new Interval(ratio, ratio), 1e-6, 1e-6);
        assertEquals(Verdict.WORSE, clear.apply(1.003).verdict());
        assertEquals(Verdict.NOT_DISTINGUISHABLE, clear.apply(1.003).correctedVerdict());
        assertEquals(Verdict.WORSE, clear.apply(1.03).correctedVerdict());
        DoubleFunction<Verdict> ofWrms =
                ratio -> new CommonWeights(clear.apply(ratio), Verdict.WORSE, false, 1, 1).correctedVerdict();
        assertEquals(Verdict.NOT_DISTINGUISHABLE, ofWrms.apply(1.0003));
        assertEquals(Verdict.WORSE, ofWrms.apply(1.003));
    }
}
