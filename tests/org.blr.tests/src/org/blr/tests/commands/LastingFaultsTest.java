package org.blr.tests.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.blr.library.Library;
import org.blr.tests.support.Cli;
import org.blr.tests.support.Json;
import org.blr.tests.support.Outcome;
import org.junit.jupiter.api.Test;

/** A fault that lasts is told once, and its event ends with it. */
class LastingFaultsTest extends WeeklyNetwork {
    /** Checks these weeks one by one, and returns the events. The exit status must go with them. */
    private List<String> weekByWeek(int from, int to, Consumer<Made> change) throws IOException {
        Path study = folder.resolve("study.blr");
        if (!Files.exists(study)) {
            Cli.run("lengths", weeks(0, from, change), "--save", study).succeeded();
        }
        List<String> told = new ArrayList<>();
        for (int week = from; week < to; week++) {
            Outcome outcome = Cli.run("check", study, weeks(week, week + 1, change), "--save", study, "--format=json");
            List<String> news = events(JsonParser.parseString(outcome.out()).getAsJsonObject());
            assertEquals(news.isEmpty() ? 0 : 3, outcome.status(), outcome::toString);
            told.addAll(news);
        }
        return told;
    }

    private List<String> faults() {
        return Library.open().read(folder.resolve("study.blr")).getEvents().stream()
                .filter(event -> event.getOnsetMjd() != null)
                .map(event ->
                        event.getKind().getLiteral() + " " + event.getState().getLiteral())
                .toList();
    }

    @Test
    void aSmallStepIsToldOnceAndEndsWhenTheStationIsBack() throws IOException {
        assertLinesMatch(
                List.of("moved DELTA W08\\d"),
                weekByWeek(80, 95, raised(17, 80, 95)).stream()
                        .filter(event -> !event.startsWith("unusual"))
                        .toList());
        assertEquals(List.of("moved open"), faults());
        assertEquals(List.of(), weekByWeek(95, 110, raised(17, 80, 95)));
        assertEquals(List.of("moved ended"), faults());
    }

    @Test
    void aBigStepRaisesNoAlarmOnceItIsToldButABlunderOnTopOfItDoes() throws IOException {
        assertEquals(
                List.of(
                        "unusual DELTA W080",
                        "unusual DELTA W081",
                        "unusual DELTA W082",
                        "moved DELTA W083",
                        "unusual DELTA W092",
                        "unusual DELTA W094"),
                weekByWeek(
                        80,
                        96,
                        raised(60, 80, 999)
                                .andThen(raised(400, 92, 93))
                                .andThen(made -> made.mm[0] += made.name.equals("DELTA") && made.week == 94 ? 40 : 0)));
        Path study = folder.resolve("study.blr");
        Cli.run("lengths", study, "--break=DELTA@2021-07-14", "--save", study).succeeded();
        assertEquals(List.of("moved ended"), faults());
        assertEquals(List.of(), weekByWeek(96, 98, raised(60, 80, 999)));
    }

    @Test
    void aMoveThatIsOverIsOneEventAndItsReturnIsNews() throws IOException {
        Path study = folder.resolve("study.blr");
        Consumer<Made> twice = raised(100, 80, 89).andThen(raised(100, 115, 999));
        assertEquals(
                List.of("moved DELTA W083"),
                events(check(3, weeks(0, 80, twice), weeks(80, 88, twice), "--save", study)));
        check(0, study, weeks(88, 115, twice), "--save", study);
        assertEquals(List.of("moved ended"), faults());
        assertEquals(List.of("unusual DELTA W115"), weekByWeek(115, 116, twice));
    }

    @Test
    void aLastingChangeOfScaleIsToldOnceAndBlamesNoStation() throws IOException {
        List<String> told = weekByWeek(80, 100, made -> made.mm[2] += made.week >= 80 ? 2.5 * 6.371 : 0);
        assertLinesMatch(
                List.of("moved - W08\\d"),
                told.stream().filter(event -> !event.startsWith("unusual -")).toList());
    }

    @Test
    void inANetworkOfFourOneMoveIsOneEventThatHasItsStation() throws IOException {
        double[][] europe = {{49, 13}, {60.5, 30}, {79, 12}, {57, 12}};
        List<JsonObject> faults = Json.list(
                        check(3, weeks(0, 100, europe, made -> {}), weeks(100, 122, europe, raised(40, 100, 999))),
                        "events")
                .stream()
                .filter(event -> Json.text(event, "kind").equals("moved"))
                .toList();
        assertEquals(1, faults.size(), faults::toString);
        assertTrue(Json.text(faults.getFirst(), "summary").contains("DELTA"), faults::toString);
    }

    @Test
    void doubledNoiseIsToldOnceAndNotAgainOnceAcknowledged() throws IOException {
        Consumer<Made> noisier = made -> made.scaleErrors(made.name.equals("DELTA") && made.week >= 80 ? 2.2 : 1);
        Path study = folder.resolve("study.blr");
        assertLinesMatch(
                List.of("noisy DELTA W\\d+"),
                weekByWeek(80, 102, noisier).stream()
                        .filter(event -> !event.startsWith("unusual"))
                        .toList());
        Library.open()
                .read(study)
                .getEvents()
                .forEach(event ->
                        Cli.run("status", study, "--acknowledge", event.getId(), "--reason=known", "--save", study));
        weekByWeek(102, 106, noisier);
        assertEquals(List.of("noisy acknowledged"), faults());
    }

    @Test
    void onLengthsAloneASuggestedBreakStandsInForTheWatch() throws IOException {
        Path study = folder.resolve("study.blr");
        Consumer<Made> step = raised(90, 52, 999);
        assertTrue(events(check(3, asLengths(year()), asLengths(weeks(52, 58, step)), "--save", study))
                .contains("moved DELTA W057"));
        check(0, study, asLengths(weeks(58, 59, step)), "--save", study);
        assertEquals(List.of("moved open"), faults());
    }
}
