package org.blr.tests.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.blr.tests.support.Cli;
import org.blr.tests.support.Json;
import org.blr.tests.support.Places;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the check says of each kind of fault in one session. */
class AlarmsTest extends WeeklyNetwork {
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
