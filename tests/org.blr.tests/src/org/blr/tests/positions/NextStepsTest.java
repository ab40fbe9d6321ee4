package org.blr.tests.positions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.Interval;
import org.blr.base.support.IntervalText;
import org.blr.base.support.Text;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Json;
import org.blr.tests.support.Places;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The worst station is the one that costs most, and each step that is advised gives what is promised. */
class NextStepsTest extends InFolder {
    private static final String NETWORK =
            "--network=BADARY,FORTLEZA,HART15M,HOBART26,KOKEE,MATERA,NYALES20,WETTZELL --start=2020-01-01 ";

    private static String text(Object... arguments) {
        return Cli.run(arguments).succeeded().out().replaceAll("\\s+", " ");
    }

    /** The names of the steps, each of which is checked by running its flags. */
    private static List<String> kept(Path input, String... options) {
        List<Object> call = new ArrayList<>(List.of("analyze", input));
        call.addAll(List.of(options));
        List<JsonObject> steps = Json.list(Cli.json(call.toArray()), "next_steps");
        double leastMm = 0;
        for (JsonObject step : steps) {
            JsonObject then = Cli.json(Stream.concat(
                            call.stream(), Stream.of(Json.text(step, "flags").split(" ")))
                    .toArray());
            assertEquals(Json.value(then, "wrms", "likelihood", "sigma_v_mm"), Json.number(step, "sigma_v_mm"), 1e-4);
            assertTrue(Json.number(step, "sigma_v_mm") >= leastMm);
            leastMm = Json.number(step, "sigma_v_mm");
        }
        return steps.stream().map(step -> Json.text(step, "step")).toList();
    }

    /** KOKEE has three times the errors in all 100 sessions, and HOBART26 eight times in nine. */
    private Path rare(String form) throws IOException {
        Path all = simulate(
                "all.csv",
                NETWORK + "--sessions=100 --station-error=KOKEE=6,18 --station-error=HOBART26=16,48 --as=" + form);
        return write(
                "rare.csv",
                Files.readAllLines(all).stream()
                        .filter(row -> !row.contains("HOBART26")
                                || !row.startsWith("SIMULATED-")
                                || Integer.parseInt(row.substring(10, 14)) % 12 == 1)
                        .collect(Collectors.joining("\n", "", "\n")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"positions", "lengths"})
    void aBusyPoorStationOutranksARareWorseOne(String form) throws IOException {
        Path input = rare(form);
        List<JsonObject> stations = Json.list(Cli.json("analyze", input), "stations");
        assertTrue(Json.number(stations.get(1), "error_mm") > Json.number(stations.getFirst(), "error_mm"));
        assertEquals(900.0 / (900 + 576 + 600), Json.number(stations.getFirst(), "variance_share"), 0.15);
        double withoutMm =
                Json.value(Cli.json("analyze", input, "--exclude-station=KOKEE"), "wrms", "likelihood", "sigma_v_mm");
        String text = text("analyze", input);
        assertTrue(
                text.matches(".*Worst station: KOKEE.* without it, .*σv " + Text.fixed(withoutMm, 2)
                        + " mm. After it comes HOBART26.*"),
                text);
        assertEquals(
                List.of("Leave out KOKEE", "Leave out HOBART26"), kept(input).subList(0, 2));
    }

    @Test
    void theStepsHoldUnderOtherSettings() throws IOException {
        assertEquals(
                "Leave out KOKEE",
                kept(rare("positions"), "--outliers=3", "--trend=mean", "--rates")
                        .getFirst());
    }

    @ParameterizedTest
    @ValueSource(strings = {"positions", "lengths"})
    void aStepIsCalledSoAndIsMendedByABreak(String form) throws IOException {
        Path input = simulate(
                "step.csv", NETWORK + "--sessions=80 --interval=7 --step=KOKEE@2020-11-02=0,0,80 --as=" + form);
        assertEquals("step", Json.text(Cli.json("analyze", input), "worst_station_cause"));
        assertEquals(List.of("Declare the break of KOKEE"), kept(input));
    }

    @Test
    void severalBreaksAreOneStep() throws IOException {
        Path input = simulate(
                "steps.csv",
                NETWORK + "--sessions=80 --interval=7 --as=positions"
                        + " --step=KOKEE@2020-11-02=0,0,80 --step=MATERA@2020-06-02=50,0,0 --step=BADARY@2021-02-02=0,0,-70");
        assertEquals("Declare 3 suggested breaks", kept(input).getFirst());
    }

    @Test
    void blundersAreTheCauseOfAPoorStationWhoseErrorTheyMostlyMake() throws IOException {
        Path input = simulate(
                "both.csv",
                NETWORK + "--sessions=60 --as=positions --station-error=KOKEE=5,15"
                        + " --step=KOKEE@2020-01-10=0,0,600 --step=KOKEE@2020-01-11=0,0,-600");
        assertTrue(
                text("analyze", input).matches(".*The cause is blunders: without them its error is 1\\d\\.\\d mm.*"));
    }

    @Test
    void oneSideOfAStepIsNotAdvisedAwayAsBlundersOfABaseline() throws IOException {
        Path input = simulate(
                "europe.csv",
                "--network=WETTZELL,ONSALA60,MATERA,YEBES40M,MEDICINA,NYALES20 --start=2020-01-01"
                        + " --sessions=60 --as=positions --step=MATERA@2020-02-01=0,60,0");
        JsonObject first = Json.list(Cli.json("analyze", input, "--max-length=1500"), "next_steps")
                .getFirst();
        assertEquals("Declare the break of MATERA", Json.text(first, "step"));
        assertEquals(
                1,
                Json.list(Cli.json("analyze", input, "--max-length=1500"), "next_steps")
                        .size());
    }

    @Test
    void lengthsGiveNoIntervalForAnErrorThatBlundersMake() throws IOException {
        Path input = simulate(
                "blunder.csv",
                NETWORK + "--sessions=40 --step=KOKEE@2020-01-10=0,0,400 --step=KOKEE@2020-01-11=0,0,-400");
        assertTrue(text("analyze", input).matches(".*Worst station: KOKEE. It adds [\\d.]+ mm to its baselines.*"));
    }

    @Test
    void whereTheVerticalCannotJudgeTheCurveDoesAndNoGainIsNegative() {
        List<JsonObject> steps =
                Json.list(Cli.json("analyze", Places.shared("data/ivs-2017-2018"), "--max-length=2000"), "next_steps");
        assertFalse(steps.isEmpty());
        assertTrue(steps.stream()
                .allMatch(
                        step -> Json.text(step, "gain_of").equals("curve") && Json.number(step, "gain_percent") >= 2));
    }

    @Test
    void aSoundNetworkGetsNoAdvice() throws IOException {
        assertEquals(List.of(), kept(simulate("sound.csv", NETWORK + "--sessions=40 --as=positions")));
    }

    @Test
    void blundersAreLeftOutByTheModelThatWasAskedFor() throws IOException {
        Path input = simulate(
                "blunder.csv",
                NETWORK + "--sessions=40 --step=KOKEE@2020-01-10=0,0,400 --step=KOKEE@2020-01-11=0,0,-400");
        assertEquals(List.of("Leave out the blunders"), kept(input));
        JsonObject fit =
                Json.fit(Cli.json("analyze", input, "--model=linear", "--outliers=4"), "linear", "wrms", "likelihood");
        String text = text("analyze", input, "--model=linear");
        assertTrue(
                text.contains("b " + Text.fixed(Json.number(fit.getAsJsonObject("values"), "b_ppb"), 2) + " ppb"),
                text);
        assertFalse(text.contains("σh ") && text.indexOf("σh ") < text.indexOf("Fits of"), text);
        assertTrue(text("analyze", input, "--model=stations").matches(".*Without them σh .* by the model niell.*"));
    }

    @Test
    void onRealSessionsEachStepGivesWhatItPromises() {
        Path sessions = Places.shared("data/ivs-2017-2018");
        assertEquals("Leave out the blunders", kept(sessions).getFirst());
    }

    @Test
    void anIntervalOfOverAFactorOfTenGivesOneEnd() {
        assertEquals("2.0 to 20.0", IntervalText.of(new Interval(2, 20), 1));
        assertEquals("over 2.0", IntervalText.of(new Interval(2, 3000), 1));
        assertEquals("under 3.0", IntervalText.of(new Interval(0, 3), 1));
        assertEquals("-0.1 to 3.0", IntervalText.of(new Interval(-0.1, 3), 1));
    }
}
