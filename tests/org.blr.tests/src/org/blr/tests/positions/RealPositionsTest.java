package org.blr.tests.positions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.tests.support.Cli;
import org.blr.tests.support.Json;
import org.blr.tests.support.Places;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Station errors on real sessions, against an independent implementation that inverts the whole adjustment. */
class RealPositionsTest {
    private static JsonObject agreeing(String name, int leastSessions, double tolerance) throws IOException {
        JsonObject analysis = Cli.json("analyze", Places.shared("data/" + name));
        Map<String, JsonObject> found = Json.list(analysis, "station_errors").stream()
                .collect(Collectors.toMap(row -> Json.text(row, "name"), row -> row));
        List<JsonObject> expected = Json.list(
                JsonParser.parseString(Files.readString(Places.shared("expected/" + name + "-stations.json")))
                        .getAsJsonObject(),
                "station_errors");
        assertEquals(expected.size(), found.size());
        for (JsonObject station : expected) {
            JsonObject own = found.get(Json.text(station, "name"));
            if (Json.number(own, "sessions") >= leastSessions) {
                Stream.of("sigma_e_mm", "sigma_n_mm", "sigma_u_mm")
                        .forEach(key -> assertEquals(
                                1, Json.number(own, key) / Json.number(station, key), tolerance, own + " " + key));
            }
        }
        return analysis;
    }

    @Test
    void cont17AgreesAndItsLengthsUnderstateTheHorizontal() throws IOException {
        JsonObject analysis = agreeing("cont17", 0, 0.003);
        List<JsonObject> check = Json.list(analysis, "length_check");
        assertEquals(
                List.of("disagree", "agree"),
                check.stream().map(row -> Json.text(row, "outcome")).toList());
        assertEquals(2.58, Json.number(check.getFirst(), "from_positions_mm"), 0.01);
        assertNull(Json.text(analysis, "worst_station"));
    }

    @Test
    void sejongIsWorstByItsVerticalWithPositionsAndWithout(@TempDir Path folder) throws IOException {
        assertEquals("SEJONG", Json.text(agreeing("ivs-2017-2018", 40, 0.02), "worst_station"));
        Path sessions = Places.shared("data/ivs-2017-2018");
        assertTrue(Cli.run("analyze", sessions)
                .succeeded()
                .out()
                .contains("Worst station: SEJONG, mostly by its vertical"));
        Path lengths = Files.writeString(
                folder.resolve("lengths.csv"),
                Cli.run("lengths", sessions).succeeded().out());
        assertEquals("SEJONG", Json.text(Cli.json("analyze", lengths), "worst_station"));
    }

    @Test
    void stationsIntervalsFromRandomHalvesSeldomDisagree() {
        double[] shares = new RealCalibration().halvesDisagreeing(12, true);
        assertEquals(0.05, Arrays.stream(shares, 0, 3).average().orElseThrow(), 0.04);
    }

    @Test
    void equalGroupsThatLoseOutliersAreSeldomCalledDifferent() {
        assertTrue(new RealCalibration().groupsDiffering(40, 4) <= 0.1);
    }

    @Test
    void likeWithLikeIgnoresWhoTookPartAndFindsARealGain() {
        RealCalibration real = new RealCalibration();
        assertTrue(real.halvesDiffering(20, RealCalibration.POOR, 1)[0] <= 0.1);
        assertTrue(real.halvesDiffering(20, List.of(), 0.85)[0] > 0.5);
    }
}
