package org.blr.tests.positions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.support.Epochs;
import org.blr.base.support.Text;
import org.blr.library.Library;
import org.blr.model.Studies;
import org.blr.results.SolutionFindings;
import org.blr.sections.Answer;
import org.blr.simulation.Campaign;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Json;
import org.blr.tests.support.Places;
import org.junit.jupiter.api.Test;

/** The first screen leads with the network's errors, and goes on with what to act on. */
class OneAnswerTest extends InFolder {
    private static String text(Object... arguments) {
        return Cli.run(arguments).succeeded().out().replaceAll("\\s+", " ");
    }

    /** Eight stations of CONT17, of which KOKEE is off by these heights in the sessions 10, 20 and so on. */
    private Path withBlunders(int... sizesMm) throws IOException {
        StringBuilder options = new StringBuilder(
                "--network=BADARY,FORTLEZA,HART15M,HOBART26,KOKEE,MATERA,NYALES20,WETTZELL --sessions=40 --start=2020-01-01");
        for (int k = 0; k < sizesMm.length; k++) {
            double mjd = Epochs.parse("2020-01-01") + 10 * (k + 1);
            options.append(" --step=KOKEE@" + Epochs.date(mjd) + "=0,0," + sizesMm[k]);
            options.append(" --step=KOKEE@" + Epochs.date(mjd + 1) + "=0,0," + -sizesMm[k]);
        }
        return simulate("lengths.csv", options.toString());
    }

    @Test
    void theExampleGivesTheMemosPairItsSplitAndThePairFromPositions() {
        String text = text("analyze", "--example");
        assertTrue(
                text.matches(".*from the scatter: σh = .* formal errors give σh .* unmodelled error is σh .*"
                        + "from the positions: σh = .* shortest baselines.* Worst station: TIGOCONC.*"),
                text);
        assertFalse(text.contains("disagree") || text.contains("Blunders") || text.contains("Fits of"), text);
        assertTrue(text("analyze", "--example", "--full")
                .matches(".*Formal error memo .* WRMS memo .* Unmodelled memo .*"));
        assertTrue(Cli.json("analyze", "--example").get("without_blunders").isJsonNull());
    }

    @Test
    void blundersThatMatterAreNamedWithTheAnswerThatTheFlagGives() throws IOException {
        Path input = withBlunders(400, -400, 400);
        JsonObject analysis = Cli.json("analyze", input);
        JsonObject dropped = Cli.json("analyze", input, "--outliers=4");
        JsonObject without = analysis.getAsJsonObject("without_blunders");
        assertEquals(21, Json.number(without, "lengths"));
        for (String key : List.of("sigma_h_mm", "sigma_v_mm")) {
            assertEquals(Json.value(dropped, "wrms", "likelihood", key), Json.number(without, key), 1e-6);
        }
        assertEquals("KOKEE", Json.text(analysis, "worst_station"));
        assertEquals("blunders", Json.text(analysis, "worst_station_cause"));
        assertTrue(Json.number(Json.list(analysis, "sessions").getFirst(), "normalised_rms") > 15);
        assertTrue(text("analyze", input)
                .matches(".*Blunders matter: 3 positions of KOKEE.*--outliers 4 leaves them out.*"));
        assertTrue(dropped.get("without_blunders").isJsonNull());
        assertNull(Json.text(dropped, "worst_station_cause"));
    }

    @Test
    void theRecordSaysWhatTheTextSays() throws IOException {
        Path input = withBlunders(400);
        Library library = Library.open();
        Answer answer = Answer.of(SolutionFindings.of(library.analyze(library.read(input))));
        String said = Stream.of(answer.worstStation(), answer.blunders(), answer.worstSession())
                .map(statement -> statement.orElseThrow().sentence())
                .collect(Collectors.joining(" "));
        String text = text("analyze", input);
        assertTrue(text.contains(answer.headline()) && text.contains(said), text);
    }

    @Test
    void oneSideOfAStepIsNotPassedOffAsBlunders() throws IOException {
        Path input = simulate("step.csv", "--sessions=40 --start=2020-01-01 --step=KOKEE@2020-02-02=0,0,200");
        assertTrue(text("analyze", input).contains("those of KOKEE may be one side of a step"));
    }

    @Test
    void theMemosOwnFitCanBeTheAnswer() {
        double memoMm = Json.value(Cli.json("analyze", "--example"), "wrms", "memo", "sigma_v_mm");
        String text = text("analyze", "--example", "--estimator=memo");
        assertTrue(
                text.matches(
                        ".*scatter \\(estimator memo\\): σh = [\\d.]+ mm, σv = " + Text.fixed(memoMm, 2) + " mm.*"),
                text);
    }

    @Test
    void theCoefficientsOfACurveAreNotCalledStationErrors() {
        for (String model : List.of("linear", "quadratic", "exponential")) {
            assertTrue(text("analyze", "--example", "--model=" + model)
                    .contains("Coefficients of the curve through the scatter (" + model));
        }
    }

    @Test
    void baselinesThatAreTooShortGiveNoVertical() throws IOException {
        Random random = new Random(1);
        for (double unitM : new double[] {50, 5000, 40_000}) {
            StringBuilder rows = new StringBuilder("session,mjd,baseline,length_m,sigma_mm\n");
            for (int session = 0; session < 60; session++) {
                for (int k = 0; k < 3; k++) {
                    rows.append("s%d,%d,%s,%s,3\n"
                            .formatted(
                                    session,
                                    58000 + session,
                                    List.of("A/B", "A/C", "B/C").get(k),
                                    (2 + k) * unitM + 0.001 * (3 + k) * random.nextGaussian()));
                }
            }
            Path input = write("twins.csv", rows.toString());
            assertTrue(Json.fit(Cli.json("analyze", input), "niell", "wrms", "likelihood")
                    .get("undetermined")
                    .toString()
                    .contains("sigma_v_mm"));
            assertTrue(text("analyze", input).contains("σv is not determined"));
        }
    }

    @Test
    void oneSessionCountsItsLengthsAndOrdersItsBaselinesByTheirFormalErrors() throws IOException {
        Path input = write("one.csv", """
                session,mjd,baseline,length_m,sigma_mm
                s,58000,A/B,2000000,2
                s,58000,A/C,6000000,4
                s,58000,A/D,9000000,6
                s,58000,B/C,5000000,9
                s,58000,B/D,8000000,5
                """);
        assertEquals(
                5, Json.number(Json.list(Cli.json("analyze", input), "sessions").getFirst(), "lengths"));
        assertTrue(text("analyze", input).matches(".*farthest over the curve first[^/]* B/C .*"));
    }

    @Test
    void sejongsBlundersComeWithItsObservationsAndDelays() {
        Path sessions = Places.shared("data/ivs-2017-2018");
        JsonObject analysis = Cli.json("analyze", sessions);
        assertEquals(178, Json.number(analysis.getAsJsonObject("without_blunders"), "lengths"));
        assertEquals(15.425, Json.number(analysis.getAsJsonObject("without_blunders"), "sigma_v_mm"), 0.005);
        assertEquals("blunders", Json.text(analysis, "worst_station_cause"));
        JsonObject largest = Json.list(analysis, "blunders").getFirst();
        assertEquals("SEJONG", Json.text(largest, "station"));
        assertEquals(60, Json.number(largest, "usual_delay_wrms_ps"), 10);
        assertEquals(
                Json.number(largest, "observations"),
                Json.list(Cli.json("series", sessions, "--station=SEJONG"), "points").stream()
                        .filter(point -> Json.text(point, "session").equals(Json.text(largest, "session")))
                        .mapToDouble(point -> Json.number(point, "observations"))
                        .sum());
        assertEquals("noise", Json.text(Cli.json("analyze", sessions, "--outliers=4"), "worst_station_cause"));
    }

    @Test
    void everyTableOfTheJsonHasItsAllForm() {
        for (String table : List.of("stations", "sessions", "station_errors", "next_steps")) {
            assertEquals(
                    Json.list(Cli.json("analyze", "--example"), table).size(),
                    Cli.run("analyze", "--example", "--format=csv", "--table=" + table + "_all")
                            .rows()
                            .size());
        }
    }

    /** Six good stations in Europe have all the short baselines, and the remote ones are poor. */
    @Test
    void goodStationsOnTheShortBaselinesAreNoDisagreement() throws IOException {
        String poor = Stream.of("FORTLEZA", "HART15M", "HOBART26", "KOKEE", "WARK12M", "KASHIM11")
                .map(station -> " --station-error=" + station + "=7,12")
                .collect(Collectors.joining());
        Path input = simulate("uneven.csv", "--network=cont17 --sessions=100 --sigma-v=12 --as=positions" + poor);
        JsonObject horizontal =
                Json.list(Cli.json("analyze", input), "length_check").getFirst();
        assertEquals("disagree", Json.text(horizontal, "outcome"));
        assertEquals(
                1,
                Json.number(horizontal, "from_lengths_mm") / Json.number(horizontal, "expected_from_lengths_mm"),
                0.15);
        assertFalse(text("analyze", input).contains("disagree"));
    }

    @Test
    void lengthsThatAreNotThoseOfThePositionsAreADisagreement() {
        Campaign quiet = Simulated.campaign(60, 1, 0, 1);
        Campaign noisy = new Campaign(
                quiet.stations().stream()
                        .map(station -> station.withErrors(6, 18))
                        .toList(),
                quiet.schedule(),
                quiet.noise());
        for (List<Campaign> pair : List.of(List.of(quiet, noisy), List.of(noisy, quiet))) {
            Answer answer = Answer.of(Simulated.findings(
                    Simulated.mixed(pair.getFirst(), pair.getLast(), station -> true), Studies.empty()));
            assertEquals(
                    "Disagree: horizontal and vertical",
                    answer.disagreement().orElseThrow().value());
        }
    }

    @Test
    void realSessionsGetNoPartOverTheWholeAndNoIntervalWithoutItsColumn() {
        Path sessions = Places.shared("data/ivs-2017-2018");
        assertTrue(text("analyze", sessions, "--max-length=2000")
                .matches(".*unmodelled error is σh [\\d.]+ mm, σv under \\d+ mm.*"));
        assertTrue(text("analyze", sessions, "--model=stations").contains("Station σh [mm] 95 % interval σv [mm]"));
    }
}
