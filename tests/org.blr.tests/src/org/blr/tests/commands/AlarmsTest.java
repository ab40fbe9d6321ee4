package org.blr.tests.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.blr.base.Position;
import org.blr.base.support.Epochs;
import org.blr.library.Library;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Json;
import org.blr.tests.support.Outcome;
import org.blr.tests.support.Places;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the check says of each kind of fault. Eight simulated stations observe weekly, with errors of 2 and 6 mm. */
class AlarmsTest extends InFolder {
    private static final List<String> NAMES =
            List.of("ALPHA", "BRAVO", "CHARLIE", "DELTA", "ECHO", "FOXTROT", "GOLF", "HOTEL");
    private static final double[][] GLOBAL = {
        {49, 13}, {22, -160}, {-29, 115}, {-26, 28}, {79, 12}, {36, 140}, {-4, -38}, {43, -71}
    };
    private static final double[][] REGIONAL = {
        {36, 140}, {35, 139}, {25, 103}, {43, 87}, {22, -160}, {-29, 115}, {-43, 147}, {31, 121}
    };

    /** One position as it is simulated, which a test may change. */
    private static final class Made {
        int week;
        String name;
        double[] mm;
        double sigmaMm = 3.5;

        void scaleErrors(double factor) {
            Arrays.setAll(mm, axis -> factor * mm[axis]);
        }
    }

    private Path weeks(int from, int to, Consumer<Made> change) throws IOException {
        return weeks(from, to, GLOBAL, change);
    }

    /** A week's errors are the same in every file. */
    private Path weeks(int from, int to, double[][] places, Consumer<Made> change) throws IOException {
        StringBuilder table = new StringBuilder("session,epoch,station,x_m,y_m,z_m,sx_mm,sy_mm,sz_mm\n");
        for (int week = from; week < to; week++) {
            SplittableRandom random = new SplittableRandom(week).split();
            for (int k = 0; k < places.length; k++) {
                Made made = new Made();
                made.week = week;
                made.name = NAMES.get(k);
                made.mm =
                        new double[] {2 * random.nextGaussian(), 2 * random.nextGaussian(), 6 * random.nextGaussian()};
                change.accept(made);
                Position home = Position.geodetic(Math.toRadians(places[k][1]), Math.toRadians(places[k][0]));
                Position at = home;
                for (int axis = 0; axis < 3; axis++) {
                    at = at.plus(home.localAxes()[axis].times(made.mm[axis] / 1000));
                }
                table.append(String.format(
                        Locale.ROOT,
                        "W%03d,%s,%s,%.5f,%.5f,%.5f,%7$s,%7$s,%7$s\n",
                        week,
                        Epochs.iso(58849.5 + 7 * week),
                        made.name,
                        at.xM(),
                        at.yM(),
                        at.zM(),
                        made.sigmaMm));
            }
        }
        return write("weeks-" + from + "-" + to + ".csv", table.toString());
    }

    private Path year() throws IOException {
        return weeks(0, 52, made -> {});
    }

    private Path asLengths(Path positions) throws IOException {
        return write(
                "lengths-" + positions.getFileName(),
                Cli.run("lengths", positions, "--max-sigma=9999").out());
    }

    private static JsonObject check(int status, Object... arguments) {
        return JsonParser.parseString(Cli.run(Stream.concat(Stream.of("check", "--format=json"), Stream.of(arguments))
                                .toArray())
                        .failed(status)
                        .out())
                .getAsJsonObject();
    }

    private static String cause(JsonObject answer) {
        JsonObject session = Json.list(answer, "checked").getLast();
        return session.get("cause").getAsString()
                + session.get("candidates").toString().replace("\"", "");
    }

    private static List<String> events(JsonObject answer) {
        return Json.list(answer, "events").stream()
                .map(event -> Json.text(event, "kind") + " "
                        + (event.get("station").isJsonNull() ? "-" : Json.text(event, "station")) + " "
                        + Json.text(event, "session"))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aWrongScaleIsNoStationsFault(boolean lengthsAlone) throws IOException {
        Path scaled = weeks(52, 53, made -> made.mm[2] += 8 * 6.371);
        Object[] inputs =
                lengthsAlone ? new Object[] {asLengths(year()), asLengths(scaled)} : new Object[] {year(), scaled};
        JsonObject answer = check(3, inputs);
        assertEquals("scale[]", cause(answer));
        String summary = Json.text(Json.list(answer, "events").getFirst(), "summary");
        assertEquals(
                8,
                Double.parseDouble(summary.replaceFirst(".*the scale is (\\S+) ± \\S+ ppb too large\\.", "$1")),
                1.2);
    }

    @Test
    void aWildSessionIsBadAsAWholeAndItsOffsetsAreThoseOfTheData() throws IOException {
        JsonObject answer =
                check(3, weeks(0, 52, REGIONAL, made -> {}), weeks(52, 53, REGIONAL, made -> made.scaleErrors(25)));
        assertEquals("session[]", cause(answer));
        for (JsonObject station : Json.list(Json.list(answer, "checked").getFirst(), "stations")) {
            assertFalse(station.get("stands_out").getAsBoolean());
            assertTrue(Math.abs(Json.number(station, "offset_u_mm")) < 4 * 25 * 6, station::toString);
        }
    }

    @Test
    void aStationWhoseSigmasPassTheCeilingHasFailedUnlessItIsExcluded() throws IOException {
        Path failed = weeks(52, 53, made -> {
            made.mm[2] += made.name.equals("BRAVO") ? 5000 : 0;
            made.sigmaMm = made.name.equals("BRAVO") ? 900 : made.sigmaMm;
        });
        JsonObject answer = check(3, year(), failed);
        assertEquals("station[BRAVO]", cause(answer));
        assertEquals(List.of("failed BRAVO W052"), events(answer));
        assertEquals(
                "failed",
                Json.text(
                        Json.list(Json.list(answer, "checked").getFirst(), "stations")
                                .get(1),
                        "verdict"));
        assertEquals(List.of("failed BRAVO W052"), events(check(3, asLengths(year()), asLengths(failed))));
        check(0, year(), failed, "--exclude-station=BRAVO@W052");
    }

    @Test
    void whereEverySigmaPassesTheCeilingNoStationIsBlamed() throws IOException {
        JsonObject answer = check(3, year(), weeks(52, 53, made -> made.sigmaMm = 900));
        assertEquals("session[]", cause(answer));
        assertEquals(List.of("unusual - W052"), events(answer));
    }

    @Test
    void anAlarmIsOneLineThatTellsOfEarlierBlundersAndItsFigureShowsThem() throws IOException {
        Consumer<Made> thrice = made -> made.mm[2] -= made.name.equals("BRAVO") && made.week % 20 == 12 ? 120 : 0;
        Path history = weeks(0, 52, thrice);
        Path next = weeks(52, 53, thrice);
        String text = Cli.run("check", history, next).failed(3).out();
        assertTrue(
                text.replace("\n  ", " ")
                        .matches(
                                "(?s).*\nW052 .*: BRAVO is 1\\d\\d.\\d ± \\S+ mm too low\\. It was off in 2 earlier sessions, last in W032 .*"),
                text);
        assertFalse(text.contains("ALPHA"), text);
        assertTrue(Cli.run("check", history, next, "--exclude-station=BRAVO@W032")
                .out()
                .contains("2 earlier"));
        assertTrue(Cli.run("check", history, next, "--full", "--out", folder.resolve("report"))
                .out()
                .contains("ALPHA"));
        assertTrue(Files.readString(folder.resolve("report/check-BRAVO.svg")).contains("Earlier blunders"));
        double offsetMm = Json.number(
                Json.list(Json.list(check(3, history, next), "checked").getFirst(), "stations")
                        .get(1),
                "offset_u_mm");
        for (String outliers : List.of("--outliers=0", "--outliers=4")) {
            assertEquals(
                    List.of(offsetMm),
                    Json.list(Cli.json("analyze", history, next, outliers), "blunders").stream()
                            .filter(blunder -> Json.text(blunder, "session").equals("W052"))
                            .map(blunder -> Json.number(blunder, "offset_u_mm"))
                            .toList());
        }
    }

    @Test
    void aNewStationIsUntestedUnlessItIsGrosslyOff() throws IOException {
        Path history = year();
        write(
                history.getFileName().toString(),
                Files.readString(history).replaceAll("(?m)^W0([0-3].|4[0-5]),.*HOTEL.*\n", ""));
        JsonObject mild = check(0, history, weeks(52, 53, made -> made.mm[2] += made.name.equals("HOTEL") ? 30 : 0));
        assertEquals(
                "untested",
                Json.text(
                        Json.list(Json.list(mild, "checked").getFirst(), "stations")
                                .getLast(),
                        "verdict"));
        assertEquals(
                "station[HOTEL]",
                cause(check(3, history, weeks(52, 53, made -> made.mm[2] += made.name.equals("HOTEL") ? 900 : 0))));
    }

    @Test
    void oneWrongLengthBlamesNeitherEnd() throws IOException {
        List<String> rows = new ArrayList<>(Files.readAllLines(asLengths(weeks(52, 53, made -> {}))));
        String[] cells = rows.get(1).split(",", -1);
        int length = List.of(rows.getFirst().split(",")).indexOf("length_m");
        cells[length] = Double.toString(Double.parseDouble(cells[length]) + 0.3);
        rows.set(1, String.join(",", cells));
        assertEquals("length[]", cause(check(3, asLengths(year()), write("typo.csv", String.join("\n", rows) + "\n"))));
    }

    @Test
    void aLowLimitForOutliersDoesNotFeedOnItself() throws IOException {
        JsonObject analysis = Cli.json("analyze", year(), "--outliers=2");
        double dropped = Json.list(analysis, "sessions").stream()
                .mapToDouble(session -> Json.number(session, "outliers"))
                .sum();
        assertEquals(0.045 * 52 * 28, dropped, 30);
        assertEquals(
                2,
                Json.list(analysis, "station_errors").stream()
                        .mapToDouble(station -> Json.number(station, "sigma_e_mm"))
                        .average()
                        .orElseThrow(),
                0.3);
    }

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

    private static Consumer<Made> raised(double mm, int from, int to) {
        return made -> made.mm[2] += made.name.equals("DELTA") && made.week >= from && made.week < to ? mm : 0;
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
    void besideAWrongScaleAStationsOffsetIsItsOwn() throws IOException {
        JsonObject answer =
                check(3, year(), weeks(52, 53, raised(150, 52, 53).andThen(made -> made.mm[2] += 8 * 6.371)));
        assertEquals("station[DELTA]", cause(answer));
        assertEquals(
                150,
                Json.number(
                        Json.list(Json.list(answer, "checked").getFirst(), "stations")
                                .get(3),
                        "offset_u_mm"),
                20);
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

    @Test
    void poorDataIsToldAndLoggedButChangesNoVerdict() {
        Path data = Places.shared("data/ivs-2017-2018");
        Path week = data.resolve("r1846_spoolfile.txt");
        Path study = folder.resolve("study.blr");
        Cli.run(Stream.concat(
                                Stream.of("lengths", "--save", study),
                                Stream.of(data.toFile().listFiles())
                                        .map(File::toPath)
                                        .filter(file ->
                                                file.getFileName().toString().matches("r[14]8[0-4].*")
                                                        && !file.equals(week)))
                        .toArray())
                .succeeded();
        JsonObject answer = check(0, study, week);
        assertEquals(List.of("poor_data WARK12M 18JUN11XA"), events(answer));
        JsonObject session = Json.list(answer, "checked").getFirst();
        assertEquals("normal", Json.text(session, "verdict"));
        assertEquals(
                List.of("WARK12M"),
                Json.list(session, "stations").stream()
                        .filter(one -> one.get("poor_data").getAsBoolean())
                        .map(one -> Json.text(one, "name"))
                        .toList());
    }
}
