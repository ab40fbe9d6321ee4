package org.blr.tests.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.blr.base.support.Epochs;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LongSeriesTest extends InFolder {
    /** A lies on the equator at longitude 0 and B at 90° east: up at A is X, east is Y, and north is Z. */
    private static final String SITES = "A 6378137 0 0\nB 0 6378137 0\nC 0 0 6356752\n";

    private static final double PROJECTION = Math.sqrt(0.5);

    private Path campaign(String options) throws IOException {
        return simulate(
                "input",
                "--stations=" + write("sites", SITES)
                        + " --sessions=400 --interval=7 --start=2010-01-01 --sigma-h=1 --sigma-v=1 " + options);
    }

    @Test
    void aPlantedRateStepAndAnnualTermAreRecovered() throws IOException {
        JsonObject series = Cli.json(
                "series",
                campaign("--velocity=A=0,0,10 --step=A@2013-06-01=0,0,30 --annual=A=0,0,6"),
                "--baseline=A/B",
                "--annual",
                "--breaks",
                write("breaks", "# station date\na 2013-06-01\nA 2013-06-02\nB 1999-01-01\n"));
        assertEquals(
                10 * PROJECTION,
                Json.number(series, "rate_mm_per_yr"),
                3 * Json.number(series, "rate_sigma_mm_per_yr"));
        assertEquals(1, Json.list(series, "steps").size());
        assertEquals(30 * PROJECTION, Json.number(Json.list(series, "steps").getFirst(), "step_mm"), 0.9);
        assertEquals(6 * PROJECTION, Json.number(series, "annual_mm"), 0.3);
        assertEquals(Math.sqrt(2), Json.number(series, "wrms_mm"), 0.15);
        assertEquals(Math.sqrt(2), Json.number(series, "allan_deviation_mm"), 0.15);
        assertEquals(Math.sqrt(2), Json.number(Json.list(series, "points").get(200), "moving_wrms_mm"), 0.4);
    }

    @Test
    void anUndeclaredStepIsSuggestedAtItsStationAndNotApplied() throws IOException {
        JsonObject analysis = Cli.json("analyze", campaign("--step=B@2013-06-01=0,0,12"));
        List<JsonObject> suggested = Json.list(analysis, "suggested_breaks");
        assertEquals(
                List.of("B"),
                suggested.stream().map(one -> Json.text(one, "station")).toList());
        assertEquals(Epochs.parse("2013-06-01"), Epochs.parse(Json.text(suggested.getFirst(), "date")), 7);
        assertTrue(Json.number(Json.baseline(analysis, "A/B"), "wrms_mm") > 2);
    }

    @Test
    void outliersAreDroppedOnlyWhenAskedAndAreListed() throws IOException {
        Path file = campaign("--step=A@2012-01-06=0,0,40 --step=A@2012-01-07=0,0,-40");
        assertEquals(400, Json.number(Json.baseline(Cli.json("analyze", file), "A/B"), "sessions"));
        assertEquals(
                399,
                Json.number(
                        Json.baseline(
                                Cli.run("analyze", file, "--outliers=4.5", "--format=json")
                                        .says("outlier is dropped: A/B in SIMULATED-0106")
                                        .json(),
                                "A/B"),
                        "sessions"));
    }

    @Test
    void theWorstSessionNamesItsStation() throws IOException {
        JsonObject worst = Json.list(
                        Cli.json(
                                "analyze",
                                simulate(
                                        "input",
                                        "--sessions=40 --step=KOKEE@2005-09-20=0,0,70 --step=KOKEE@2005-09-21=0,0,-70")),
                        "sessions")
                .getFirst();
        assertEquals(
                List.of("SIMULATED-0008", "KOKEE"), List.of(Json.text(worst, "session"), Json.text(worst, "station")));
    }

    /** Two years after the earthquake, by ITRF's formulas: a·ln(1 + t/τ) and a·(1 − exp(−t/τ)). */
    @ParameterizedTest
    @CsvSource({
        "0,'',0",
        "1,10 2,6.931472",
        "2,10 2,6.321206",
        "3,10 2 -4 1,3.472813",
        "4,10 2 -4 1,2.862547",
        "5,10 2 -4 1,2.537023"
    })
    void postSeismicMotionFollowsEachOfTheFramesModels(int kind, String terms, double motionMm) throws IOException {
        Path lengths =
                write("input", "mjd,baseline,length_m,sigma_mm\n55000,A/B,9020047.8,1\n55927.5,A/B,9020047.8,1\n");
        for (int axis = 0; axis < 3; axis++) {
            String[] models = {"0", "0", "0"};
            models[axis] = kind + " " + terms;
            Path psd = write(
                    "psd",
                    " 1234  A 10000S001 10:001:00000 E " + models[0] + " VLBI\n N " + models[1] + "\n U " + models[2]
                            + "\n 9999  A 10000S002 10:001:00000 E 1 1 1\n");
            List<JsonObject> points = Json.list(
                    Cli.json(
                            "series",
                            lengths,
                            "--psd",
                            psd,
                            "--stations",
                            write("sites", SITES),
                            "--stations",
                            write("codes", " Aa A        10000S001 1234 a station\n Cc C        10000S002 9999\n")),
                    "points");
            double shift = points.getLast().get("post_seismic_mm").isJsonNull()
                    ? 0
                    : Json.number(points.getLast(), "post_seismic_mm");
            assertEquals((axis - 1) * PROJECTION * motionMm, shift, 1e-5);
            assertEquals(
                    0,
                    points.getFirst().get("post_seismic_mm").isJsonNull()
                            ? 0
                            : Json.number(points.getFirst(), "post_seismic_mm"),
                    1e-12);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "DISCONTINUITY\n 1234  A    1 R 00:000:00000 13:152:00000 P\n 1234  A    2 R 13:152:00000 00:000:00000 P\n 1234  A    1 R 00:000:00000 15:001:00000 V",
                "EPOCHS\n 1234  A    1 C 10:001:00000 13:150:00000 11:001:00000\n 1234  A    2 C 13:154:00000 18:001:00000 15:001:00000"
            })
    void breaksComeFromDiscontinuitiesOrAFramesSegments(String block) throws IOException {
        Path catalogue = write(
                "frame",
                "%=SNX 2.01\n+SITE/ID\n 1234  A 10000S001 R A        a station\n-SITE/ID\n+SOLUTION/" + block
                        + "\n%ENDSNX\n");
        Path file = campaign("");
        assertEquals(
                List.of("2013-06-01T00:00:00Z"),
                Json.list(Cli.json("series", file, "--baseline=A/B", "--breaks", catalogue), "steps").stream()
                        .map(step -> Json.text(step, "epoch"))
                        .toList());
        assertEquals(
                List.of(),
                Json.list(
                        Cli.json("series", file, "--baseline=A/B", "--breaks", catalogue, "--no-break=A@2013-06-01"),
                        "steps"));
    }
}
