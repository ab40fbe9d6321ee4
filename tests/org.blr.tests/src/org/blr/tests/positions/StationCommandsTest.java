package org.blr.tests.positions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Json;
import org.blr.tests.support.Outcome;
import org.junit.jupiter.api.Test;

/** Positions on the command line: analyze, series --station, positions and compare. */
class StationCommandsTest extends InFolder {
    private static final String MOVING =
            "--network cont17 --as positions --sessions 120 --interval 7 --start 2018-01-01 --missing 0.1"
                    + " --velocity KOKEE=-60,35,0 --step KOKEE@2019-01-01=0,50,-30 --annual KOKEE=0,0,10";

    private static List<String> names(JsonObject analysis, String table, String key) {
        return Json.list(analysis, table).stream()
                .map(row -> Json.text(row, key))
                .toList();
    }

    @Test
    void theExampleShowsItsPoorStationInEveryDirection() {
        Path report = folder.resolve("report");
        JsonObject analysis = Cli.json("analyze", "--example", "--out", report);
        JsonObject worst = Json.list(analysis, "station_errors").getFirst();
        assertEquals("TIGOCONC", Json.text(worst, "name"));
        assertEquals(15, Json.number(worst, "sessions"));
        Map.of("sigma_e_mm", 3, "sigma_n_mm", 3, "sigma_u_mm", 12).forEach((key, truthMm) -> {
            JsonArray interval = worst.getAsJsonObject("intervals").getAsJsonArray(key);
            assertTrue(
                    interval.get(0).getAsDouble() < truthMm
                            && truthMm < interval.get(1).getAsDouble(),
                    key);
        });
        assertTrue(Json.number(worst, "wrms_u_mm") < Json.number(worst, "sigma_u_mm"));
        assertEquals(names(analysis, "station_errors", "name"), names(analysis, "stations", "station"));
        assertTrue(Json.list(analysis, "sessions").stream()
                        .mapToDouble(session -> Math.abs(Json.number(session, "scale_ppb")))
                        .max()
                        .orElseThrow()
                < 1);
        Stream.of("map", "heat-map", "scale", "station-errors")
                .forEach(chart -> assertTrue(Files.exists(report.resolve(chart + ".pdf")), chart));
        JsonObject plain = Cli.json("analyze", "--example");
        Stream.of("worst_station", "stations", "station_errors", "sessions")
                .forEach(key -> assertEquals(plain.get(key), analysis.get(key), key));
    }

    @Test
    void lengthsAloneGiveNoPositionsAndSaySoWhenAskedForThem() throws IOException {
        Path lengths = simulate("lengths.csv", "--station-error KOKEE=6,20");
        JsonObject analysis = Cli.json("analyze", lengths);
        assertFalse(analysis.has("station_errors"));
        assertEquals("KOKEE", Json.text(analysis, "worst_station"));
        assertNull(Json.text(Json.list(analysis, "sessions").getFirst(), "scale_ppb"));
        Cli.run("positions", lengths).failed(1, "the input has no positions");
        Cli.run("series", lengths, "--station", "KOKEE").failed(1, "the input has no positions");
    }

    @Test
    void aStationsSeriesHasItsVelocityStepAndAnnualTerm() throws IOException {
        JsonObject series = Cli.json(
                "series",
                simulate("moving.csv", MOVING),
                "--station",
                "kokee",
                "--break",
                "KOKEE@2019-01-01",
                "--annual");
        List<JsonObject> components = Json.list(series, "components");
        List<JsonObject> steps = Json.list(series, "steps");
        double[] velocity = {-60, 35, 0};
        double[] stepMm = {0, 50, -30};
        for (int axis = 0; axis < 3; axis++) {
            JsonObject along = components.get(axis);
            assertEquals(
                    velocity[axis],
                    Json.number(along, "rate_mm_per_yr"),
                    3 * Json.number(along, "rate_sigma_coloured_mm_per_yr"));
            assertTrue(Json.number(along, "rate_sigma_mm_per_yr") < 3);
            assertEquals(
                    stepMm[axis],
                    Json.number(steps.get(axis), "step_mm"),
                    3 * Json.number(steps.get(axis), "step_sigma_coloured_mm"));
        }
        assertEquals(10, Json.number(components.get(2), "annual_mm"), 2.5);
        assertEquals(6, Json.number(series, "sigma_u_mm"), 1.2);
    }

    @Test
    void aStationsSeriesSuggestsItsBreakAndKeepsWhatIsExcludedInView() throws IOException {
        JsonObject series = Cli.json(
                "series",
                simulate("moving.csv", MOVING.replace("0.1", "0")),
                "--station",
                "KOKEE",
                "--exclude-session",
                "SIMULATED-0030",
                "--from",
                "2018-03-01");
        assertEquals(List.of("KOKEE"), names(series, "suggested_breaks", "station"));
        List<JsonObject> points = Json.list(series, "points");
        assertEquals(111, points.size());
        List<JsonObject> leftOut = points.stream()
                .filter(point -> !point.get("used").getAsBoolean())
                .toList();
        assertEquals(
                List.of("excluded"),
                leftOut.stream().map(point -> Json.text(point, "left_out")).toList());
        assertTrue(Math.abs(Json.number(leftOut.getFirst(), "residual_e_mm")) < 10);
    }

    @Test
    void ratesListEveryStationsVelocity() throws IOException {
        Path moving = simulate("moving.csv", MOVING);
        assertFalse(Cli.json("analyze", moving).has("station_velocities"));
        JsonObject kokee = Json.list(Cli.json("analyze", moving, "--rates"), "station_velocities").stream()
                .filter(row -> Json.text(row, "name").equals("KOKEE"))
                .findFirst()
                .orElseThrow();
        assertEquals(-60, Json.number(kokee, "rate_e_mm_per_yr"), 1.5);
    }

    @Test
    void wrongCallsForAStationAreExplained() {
        Cli.run("series", "--example", "--station", "KOKE").failed(2, "KOKEE");
        Cli.run("series", "--example", "--station", "KOKEE", "--baseline", "KOKEE/WETTZELL")
                .failed(2, "either --station or --baseline");
        Cli.run("series", "--example", "--station", "KOKEE", "--window", "3").failed(2, "--window is for a baseline");
        Cli.run("series", "--example", "--station", "KOKEE", "--exclude-station", "KOKEE")
                .failed(1, "too few positions of KOKEE");
    }

    @Test
    void thePositionsTableReadsBackWithTheSameErrors() throws IOException {
        Outcome positions = Cli.run("positions", "--example", "--exclude-station", "KOKEE");
        assertEquals(10 * 15, positions.rows().size());
        List<JsonObject> before =
                Json.list(Cli.json("analyze", "--example", "--exclude-station", "KOKEE"), "station_errors");
        List<JsonObject> after =
                Json.list(Cli.json("analyze", write("positions.csv", positions.out())), "station_errors");
        assertEquals(10, after.size());
        for (int i = 0; i < before.size(); i++) {
            assertEquals(Json.number(before.get(i), "sigma_e_mm"), Json.number(after.get(i), "sigma_e_mm"), 1e-3);
        }
    }

    @Test
    void aComparisonCountsItsBaselinesAndTestsEachDirection() {
        JsonObject comparison =
                Json.list(Cli.json("compare", "--example"), "comparisons").getFirst();
        List<Double> changesMm = Json.list(comparison, "baselines").stream()
                .map(row -> Json.number(row, "change_mm"))
                .toList();
        JsonObject counts = comparison.getAsJsonObject("counts");
        assertEquals(changesMm.stream().filter(mm -> mm < -1).count(), Json.number(counts, "improved"));
        assertEquals(changesMm.stream().filter(mm -> mm > 1).count(), Json.number(counts, "worse"));
        assertEquals(changesMm.stream().filter(mm -> Math.abs(mm) <= 1).count(), Json.number(counts, "within"));
        assertEquals(33, Json.list(comparison, "station_errors").size());
        JsonObject up = Json.list(comparison, "network_errors").getLast();
        assertEquals("better", Json.text(up, "verdict"));
        assertEquals(0.8, Json.number(up, "sigma_ratio"), 0.05);
    }

    @Test
    void unalignedPositionsAreNotHeldAgainstTheLengths() {
        assertEquals(
                2, Json.list(Cli.json("analyze", "--example"), "length_check").size());
        assertEquals(List.of(), Json.list(Cli.json("analyze", "--example", "--align", "none"), "length_check"));
    }

    @Test
    void aPoorStationWithoutACountOfSessionsIsMentionedButNotBlamed() throws IOException {
        String rows = Json.list(Cli.json("analyze", "--example"), "baselines").stream()
                .map(row -> Json.text(row, "name") + "," + Json.text(row, "length_m") + "," + Json.text(row, "wrms_mm"))
                .collect(Collectors.joining("\n"));
        Path given = write("given.csv", "baseline,length_m,wrms_mm\n" + rows + "\n");
        assertNull(Json.text(Cli.json("analyze", given), "worst_station"));
        assertTrue(Cli.run("analyze", given).succeeded().out().contains("beyond doubt. TIGOCONC comes nearest."));
    }

    @Test
    void aSecondStationOrBaselineIsRefused() {
        Cli.run("series", "--example", "--station=KOKEE", "--station=WETTZELL").failed(2, "once for each");
        Cli.run("series", "--example", "--baseline=KOKEE/WETTZELL", "--baseline=KOKEE/SVETLOE")
                .failed(2, "once for each");
    }
}
