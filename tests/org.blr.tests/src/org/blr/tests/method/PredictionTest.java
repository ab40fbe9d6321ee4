package org.blr.tests.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Json;
import org.blr.tests.support.Places;
import org.junit.jupiter.api.Test;

class PredictionTest extends InFolder {
    private static List<JsonObject> predict(Object... arguments) {
        return Json.list(
                Cli.json(Stream.concat(Stream.of("predict"), Arrays.stream(arguments))
                        .toArray()),
                "baselines");
    }

    private static boolean holds(JsonObject prediction, double mm) {
        return Json.number(prediction, "range_low_mm") <= mm && mm <= Json.number(prediction, "range_high_mm");
    }

    private static double formulaMm(JsonObject prediction, double horizontalMm2, double verticalMm2) {
        double share = Math.pow(Json.number(prediction, "length_m") / 2 / 6_371_000, 2);
        return Math.sqrt(horizontalMm2 * (1 - share) + verticalMm2 * share);
    }

    @Test
    void aPoorStationSpoilsItsOwnBaselinesAndNoOthers() throws IOException {
        List<JsonObject> all = predict(simulate("a", "--sessions=60 --station-error=KOKEE=10,30"));
        assertEquals(55, all.size());
        for (JsonObject one : all) {
            double trueMm = Json.text(one, "name").contains("KOKEE") ? formulaMm(one, 104, 936) : formulaMm(one, 8, 72);
            assertTrue(holds(one, trueMm), one.toString());
            assertTrue(Json.number(one, "range_high_mm") < 1.6 * Json.number(one, "expected_mm"), one.toString());
        }
    }

    @Test
    void theInputsOwnPositionsPlaceAStation() {
        Cli.run("simulate", "--network=6", "--as=sinex", "--out", folder.resolve("a"))
                .succeeded();
        assertEquals(
                "SIM0001/SIM0003",
                Json.text(
                        predict(folder.resolve("a"), "--network=SIM0001,SIM0003")
                                .getFirst(),
                        "name"));
    }

    @Test
    void aStrangerIsAnOrdinaryStationUnlessItsErrorsAreGiven() {
        JsonObject ordinary = predict("--example", "--model=stations", "--network=HART15M,SEJONG")
                .getFirst();
        assertTrue(holds(ordinary, formulaMm(ordinary, 2 * 1.5 * 1.5, 2 * 5 * 5)), ordinary.toString());
        JsonObject given = predict(
                        "--example",
                        "--network=HART15M,SEJONG",
                        "--station-error=HART15M=1,2",
                        "--station-error=sejong=3,4")
                .getFirst();
        assertEquals(formulaMm(given, 10, 20), Json.number(given, "expected_mm"), 1e-3);
        Cli.run("predict", "--example", "--station-error=SEJONG=3,4").failed(2, "SEJONG");
    }

    @Test
    void aLengthFarOutsideTheDataGetsNoNumber() throws IOException {
        Path places = write(
                "twins.txt",
                "AAA 4072625 940239 4808254\nBBB 4072551 940222 4808320\nCCC 4072600 940330 4808260\nDDD 4072500 940300 4808350\n");
        Path twins = simulate("a", "--stations=" + places + " --network=AAA,BBB,CCC,DDD");
        Cli.run("predict", twins, "--length=6000").failed(1, "6000 km is far outside the data");
        List<JsonObject> both = predict(twins, "--length=0.1", "--length=6000");
        assertTrue(holds(both.getFirst(), Math.sqrt(8)));
        assertTrue(both.getLast().get("repeatability_mm").isJsonNull());
        Cli.run("predict", twins, "--length=1").succeeded().says("outside the data");
    }

    @Test
    void tooFewSessionsGiveNoRange() throws IOException {
        JsonObject one = predict(simulate("a", "--sessions=6")).getFirst();
        assertFalse(one.get("expected_mm").isJsonNull());
        assertTrue(one.get("range_low_mm").isJsonNull());
    }

    @Test
    void oneRealYearPredictsTheOther() {
        Path study = folder.resolve("ivs.blr");
        Cli.run("lengths", Places.shared("data/ivs-2017-2018"), "--save", study).succeeded();
        List<String> years = List.of("--to=2017-12-31", "--from=2018-01-01");
        for (List<String> order : List.of(years, years.reversed())) {
            List<JsonObject> observed =
                    Json.list(Cli.json("analyze", study, order.getLast(), "--table=baselines"), "baselines").stream()
                            .filter(row -> Json.number(row, "sessions") >= 10)
                            .toList();
            String network = observed.stream()
                    .map(row -> Json.text(row, "name").replace('/', ','))
                    .collect(Collectors.joining(","));
            Map<String, JsonObject> predicted = predict(study, order.getFirst(), "--network=" + network).stream()
                    .collect(Collectors.toMap(row -> Json.text(row, "name"), row -> row));
            long held = observed.stream()
                    .filter(row -> holds(predicted.get(Json.text(row, "name")), Json.number(row, "wrms_mm")))
                    .count();
            assertTrue(observed.size() > 50 && held >= 0.9 * observed.size(), held + " of " + observed.size());
        }
    }
}
