package org.blr.tests.offsets;

import static org.blr.tests.offsets.MadeNetwork.datum;
import static org.blr.tests.offsets.MadeNetwork.noise;
import static org.blr.tests.offsets.MadeNetwork.raised;
import static org.blr.tests.offsets.MadeNetwork.scaled;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.blr.tests.offsets.MadeNetwork.Change;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What moved between two solutions of the same sessions. */
class MovesTest extends InFolder {
    private static final MadeNetwork NETWORK = new MadeNetwork(15, 1);
    private static final Change SHARED = noise(1, 2.5);

    private Path input(String name, Change change) throws IOException {
        return write(name, NETWORK.positions(change));
    }

    private static JsonObject compared(Path before, Path after) {
        return Json.list(Cli.json("compare", before, after), "comparisons").getFirst();
    }

    private static String text(Path before, Path after) {
        return Cli.run("compare", before, after).succeeded().out().replaceAll("\\s+", " ");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.1, 500})
    void aPlantedOffsetAndScaleAreRecoveredWhateverTheDatums(double datumM) throws IOException {
        JsonObject found = compared(
                input("before.csv", SHARED.then(datum(1, datumM))),
                input(
                        "after.csv",
                        SHARED.then(raised("KOKEE", 10)).then(scaled(-0.8)).then(datum(2, datumM))));
        assertEquals(10, Rows.upMm(found, "KOKEE"), 0.02);
        assertEquals(-0.8, Json.number(found, "scale_change_ppb"), 0.002);
        assertEquals(List.of("KOKEE"), Rows.standingOut(found, "station_offsets"));
        JsonObject baseline = Json.baseline(found, "FORTLEZA/WETTZELL");
        assertEquals(-0.8e-6 * Json.number(baseline, "length_m"), Json.number(baseline, "offset_mm"), 0.01);
    }

    @ParameterizedTest
    @ValueSource(longs = {2, 3, 4})
    void soTheyAreWhereEachSolutionHasNoiseOfItsOwn(long seed) throws IOException {
        JsonObject found = compared(
                input("before.csv", SHARED.then(noise(seed, 0.3))),
                input(
                        "after.csv",
                        SHARED.then(noise(10 + seed, 0.3))
                                .then(raised("KOKEE", 10))
                                .then(scaled(0.5))));
        assertEquals(10, Rows.upMm(found, "KOKEE"), 1.5);
        assertEquals(0.5, Json.number(found, "scale_change_ppb"), 0.06);
        assertEquals(List.of("KOKEE"), Rows.standingOut(found, "station_offsets"));
    }

    @Test
    void aStationThatSwingsBothWaysHasNotMoved() throws IOException {
        Change swinging = (session, station, at) ->
                raised("KOKEE", session % 2 == 0 ? 30 : -30).apply(session, station, at);
        JsonObject found = compared(
                input("before.csv", SHARED),
                input("after.csv", SHARED.then(swinging).then(raised("WETTZELL", 30))));
        assertEquals(List.of("WETTZELL"), Rows.standingOut(found, "station_offsets"));
        assertEquals(2, Rows.upMm(found, "KOKEE"), 0.1);
    }

    @Test
    void aCopyHasMovedByNothing() throws IOException {
        Path before = input("before.csv", SHARED);
        JsonObject found = compared(before, input("copy.csv", SHARED));
        assertEquals(0, Json.number(found, "scale_change_ppb"), 1e-6);
        assertEquals(14, Json.list(found, "station_offsets").size());
        Json.list(found, "station_offsets")
                .forEach(station -> Stream.of("e", "n", "u")
                        .forEach(axis -> assertEquals(0, Json.number(station, "offset_" + axis + "_mm"), 1e-5)));
        Json.list(found, "baselines").forEach(baseline -> assertEquals(0, Json.number(baseline, "offset_mm")));
        assertFalse(text(before, input("turned.csv", SHARED.then(datum(1, 3)))).contains("What moved"));
    }

    @Test
    void lengthsAloneSayWhoseBaselinesMoved() throws IOException {
        Path before = write(
                "before.txt", Cli.run("lengths", input("before.csv", SHARED)).out());
        Path after = write(
                "after.txt",
                Cli.run("lengths", input("after.csv", SHARED.then(raised("KOKEE", 10))))
                        .out());
        String said = text(before, after);
        assertTrue(
                said.contains("What moved in after.txt: the mean length of 13 of 91 baselines, all of KOKEE, and most"),
                said);
    }

    @Test
    void aRaisedStationIsNamedThoughTheScatterIsTheSame() throws IOException {
        String said = text(input("before.csv", SHARED), input("raised.csv", SHARED.then(raised("KOKEE", 30))));
        assertTrue(
                said.matches(
                        ".*What moved in raised.csv: KOKEE \\(up \\+(29\\.[5-9]|30\\.[0-4])\\d* ± [\\d.]+ mm\\)\\..*"),
                said);
    }
}
