package org.blr.tests.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.blr.analysis.series.MotionFit;
import org.blr.analysis.series.StepSearch;
import org.blr.base.support.Epochs;
import org.blr.results.series.FoundStep;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SuggestedBreakTest extends InFolder {
    private static final String WEEKLY =
            "--network=KOKEE,WESTFORD,WETTZELL,HARTRAO --sessions=300 --interval=7 --start=2010-01-01 ";

    @ParameterizedTest
    @CsvSource({"15,1,10", "30,7,3", "60,7,2", "200,7,3"})
    void wanderSeldomPassesForAStep(int sessions, int gapDays, double flickerMm) {
        assertTrue(new SeriesCalibration(300, sessions, gapDays, flickerMm).stepSuggested(0) <= 0.03);
    }

    @Test
    void aStepIsFoundThroughWander() {
        assertTrue(new SeriesCalibration(50, 200, 7, 2).stepSuggested(25) >= 0.9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--min-sessions=5000", "--trend=mean"})
    void plateMotionIsNoBreak(String setting) throws IOException {
        Path file = simulate("input", WEEKLY + "--velocity=KOKEE=-62,32,0");
        assertEquals(List.of(), Json.list(Cli.json("analyze", file, setting), "suggested_breaks"));
        assertEquals(
                List.of(),
                Json.list(Cli.json("series", file, "--baseline=KOKEE/WETTZELL", setting), "suggested_breaks"));
    }

    @Test
    void aDismissedBreakIsNeitherSuggestedNorAppliedAndHidesNoOther() throws IOException {
        Path file = simulate("input", WEEKLY + "--step=KOKEE@2011-06-01=0,0,200 --step=KOKEE@2014-03-01=0,0,-60");

        JsonObject dismissed = Cli.json("analyze", file, "--break=KOKEE@2011-06-10", "--no-break=KOKEE@2011-06-10");
        assertSuggested("2014-03-01", dismissed);
        assertTrue(Json.number(Json.baseline(dismissed, "KOKEE/WETTZELL"), "wrms_mm") > 30);
    }

    @Test
    void aStaircaseIsNotTakenForWander() throws IOException {
        Path file = simulate("input", WEEKLY + "--step=KOKEE@2011-06-01=0,0,50 --step=KOKEE@2014-06-01=0,0,50");
        for (JsonObject result :
                List.of(Cli.json("analyze", file), Cli.json("series", file, "--baseline=KOKEE/WETTZELL"))) {
            assertEquals(
                    List.of("KOKEE 2011-05-31", "KOKEE 2014-06-03"),
                    Json.list(result, "suggested_breaks").stream()
                            .map(one -> Json.text(one, "station") + " " + Json.text(one, "date"))
                            .sorted()
                            .toList());
        }
    }

    @Test
    void aStepInDataWithoutNoiseIsFoundOnce() {
        double[] epochsMjd =
                IntStream.range(0, 30).mapToDouble(i -> 50_000 + 10 * i).toArray();
        SimulatedSeries flat = new SimulatedSeries(
                epochsMjd,
                new double[30],
                DoubleStream.generate(() -> 1).limit(30).toArray());
        assertEquals(List.of(), StepSearch.in(flat.fit(), new double[0], 0.02));
        assertEquals(
                List.of(50_120.0),
                StepSearch.in(flat.plus(i -> i >= 12 ? 20 : 0).fit(), new double[0], 0.02).stream()
                        .map(FoundStep::toMjd)
                        .toList());
    }

    @Test
    void aBlunderIsNoPairOfBreaks() {
        MotionFit fit =
                SimulatedSeries.of(1, 60, 7, 0).plus(i -> i == 30 ? 1000 : 0).fit();
        assertEquals(List.of(), StepSearch.in(fit, new double[0], 0.02));
    }

    @Test
    void aCataloguedBreakThatIsTurnedOffIsStillSuggested() throws IOException {
        Path file = simulate("input", WEEKLY + "--step=KOKEE@2011-06-01=0,0,60");
        assertSuggested(
                "2011-06-01",
                Cli.json(
                        "analyze",
                        file,
                        "--breaks",
                        write("breaks", "KOKEE 2011-06-01\n"),
                        "--no-break=KOKEE@2011-06-01"));
    }

    private static void assertSuggested(String date, JsonObject analysis) {
        List<JsonObject> suggested = Json.list(analysis, "suggested_breaks");
        assertEquals(
                List.of("KOKEE"),
                suggested.stream().map(one -> Json.text(one, "station")).toList());
        assertEquals(Epochs.parse(date), Epochs.parse(Json.text(suggested.getFirst(), "date")), 7);
    }
}
