package org.blr.tests.offsets;

import static org.blr.tests.offsets.MadeNetwork.datum;
import static org.blr.tests.offsets.MadeNetwork.noise;
import static org.blr.tests.offsets.MadeNetwork.raised;
import static org.blr.tests.offsets.MadeNetwork.scaled;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.blr.tests.offsets.MadeNetwork.Change;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Json;
import org.blr.tests.support.Outcome;
import org.blr.tests.support.Places;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Offsets and the scale against a reference frame. */
class FrameTest extends InFolder {
    private static final MadeNetwork NETWORK = new MadeNetwork(30, 14);
    private static final Change PLANTED = raised("KOKEE", 25).then(scaled(1.5));
    private static final Change NOISY = PLANTED.then(noise(1, 1));

    private Path input(Change change) throws IOException {
        return write("input.csv", NETWORK.positions(change));
    }

    private Path frame() throws IOException {
        return write("frame.txt", MadeNetwork.frame());
    }

    private static double scalePpb(JsonObject analysis) {
        return Json.number(analysis.getAsJsonObject("frame"), "scale_ppb");
    }

    private static JsonObject againstItrf(String name) {
        return Cli.json(
                "analyze",
                Places.shared("data/" + name),
                "--frame",
                Places.shared("data/catalogs/ITRF2020-IVS-TRF.SSC.txt"),
                "--psd",
                Places.shared("data/catalogs/ITRF2020-psd-vlbi.dat"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cont17", "ivs-2017-2018"})
    void realSessionsAgreeWithAnIndependentProgram(String name) throws IOException {
        JsonObject found = againstItrf(name);
        JsonObject expected = JsonParser.parseString(
                        Files.readString(Places.shared("expected/" + name + "-offsets.json")))
                .getAsJsonObject();
        assertEquals(Json.number(expected, "scale_ppb"), scalePpb(found), 0.15);
        assertEquals(
                1,
                Json.number(found.getAsJsonObject("frame"), "scale_sigma_ppb")
                        / Json.number(expected, "scale_sigma_ppb"),
                0.2);
        for (JsonObject station : Json.list(expected, "station_offsets")) {
            JsonObject own = Rows.named(found, "station_offsets", Json.text(station, "name"));
            if (Json.number(own, "sessions") >= 14) {
                Stream.of("offset_e_mm", "offset_n_mm", "offset_u_mm")
                        .forEach(key -> assertEquals(
                                Json.number(station, key),
                                Json.number(own, key),
                                key.contains("_u_") ? 3 : 1.5,
                                own::toString));
            }
        }
        assertEquals(
                Set.copyOf(Rows.standingOut(expected, "station_offsets")),
                Set.copyOf(Rows.standingOut(found, "station_offsets")));
    }

    @Test
    void realLengthsAloneHaveOffsetsThroughAnEarthquake() {
        JsonObject found = againstItrf("getpar");
        assertEquals(-0.02, Json.number(Json.baseline(found, "KOKEE/WETTZELL"), "offset_mm"), 0.02);
        assertEquals(2.62, Json.number(Json.baseline(found, "KOKEE/NYALES20"), "offset_mm"), 0.02);
        assertEquals(1.86, Json.number(Json.baseline(found, "FORTLEZA/GILCREEK"), "offset_mm"), 0.02);
        assertNull(Json.text(found.getAsJsonObject("frame"), "scale_ppb"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.05, 300})
    void aPlantedOffsetAndScaleAreFoundInAnyDatum(double datumM) throws IOException {
        JsonObject found = Cli.json("analyze", input(PLANTED.then(datum(1, datumM))), "--frame", frame());
        assertEquals(1.5, scalePpb(found), 0.002);
        assertEquals(25, Rows.upMm(found, "KOKEE"), 0.02);
        assertEquals(List.of("KOKEE"), Rows.standingOut(found, "station_offsets"));
        assertEquals(NETWORK.sessions(), Json.list(found, "sessions").size());
        Json.list(found, "sessions")
                .forEach(session -> assertEquals(1.5, Json.number(session, "frame_scale_ppb"), 0.002));
        JsonObject baseline = Json.baseline(found, "FORTLEZA/WETTZELL");
        assertEquals(1.5e-6 * Json.number(baseline, "length_m"), Json.number(baseline, "offset_mm"), 0.01);
    }

    @Test
    void theFrameChangesNoFitAndNothingIsSaidWithoutIt() throws IOException {
        JsonObject without = Cli.json("analyze", input(NOISY));
        JsonObject with = Cli.json("analyze", input(NOISY), "--frame", frame());
        Stream.of("fits", "station_errors", "stations")
                .forEach(key ->
                        assertEquals(without.get(key).toString(), with.get(key).toString(), key));
        assertFalse(without.toString().matches(".*\"(frame|station_offsets|offset_mm|frame_scale_ppb)\".*"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--outliers 4",
                "--align none",
                "--align similarity",
                "--by year",
                "--break KOKEE@2018-03-01",
                "--exclude-station MATERA",
                "--trend mean"
            })
    void otherSettingsAndABlunderLeaveTheOffsets(String flags) throws IOException {
        Change blunder =
                (session, station, at) -> session == 7 ? raised("KOKEE", 400).apply(session, station, at) : at;
        JsonObject found = Cli.json(Stream.concat(
                        Stream.of("analyze", input(NOISY.then(blunder).then(datum(2, 0.02))), "--frame", frame()),
                        Arrays.stream(flags.split(" ")))
                .toArray());
        assertEquals(25, Rows.upMm(found, "KOKEE"), 1.5);
        assertEquals(1.5, scalePpb(found), 0.1);
        assertEquals(List.of("KOKEE"), Rows.standingOut(found, "station_offsets"));
    }

    @Test
    void aSavedStudyKeepsItsFrameUntilAnotherReplacesIt() throws IOException {
        Path study = folder.resolve("study.blr");
        JsonObject first = Cli.json("analyze", input(NOISY), "--frame", frame(), "--save", study);
        Files.delete(frame());
        assertEquals(first.get("station_offsets"), Cli.json("analyze", study).get("station_offsets"));
        Path other = write(
                "other.txt",
                MadeNetwork.frame().replaceAll("KOKEE.*\\R", "") + MadeNetwork.segment("KOKEE", 25, 0, 99999));
        JsonObject second = Cli.run("analyze", study, "--frame", other, "--format", "json")
                .says("the new frame replaces")
                .json();
        assertEquals(0, Rows.upMm(second, "KOKEE"), 1.5);
    }

    @Test
    void whatTheFrameLacksIsNamed() throws IOException {
        Path frame = write("frame.txt", MadeNetwork.frame().replaceAll("MATERA.*\\R", ""));
        assertTrue(Cli.run("analyze", input(NOISY), "--frame", frame)
                .succeeded()
                .out()
                .replaceAll("\\s+", " ")
                .contains("The frame lacks MATERA."));
        assertNull(Json.text(
                Json.baseline(Cli.json("analyze", input(NOISY), "--frame", frame), "KOKEE/MATERA"), "offset_mm"));
        Path swapped = write("swapped.txt", MadeNetwork.frame().replaceAll("(MATERA +)(\\S+) (\\S+)", "$1$3 $2"));
        assertEquals(
                Cli.json("analyze", input(NOISY), "--frame", frame).get("station_offsets"),
                Cli.json("analyze", input(NOISY), "--frame", swapped).get("station_offsets"));
        Path old = write("old.txt", MadeNetwork.frame().replaceAll("(?m)(?<=^KOKEE.{1,200} )99999", "57900"));
        Cli.run("analyze", input(NOISY), "--frame", old).succeeded().says("beyond its segments: KOKEE");
        Path still = write("still.txt", MadeNetwork.frame().replaceAll("(?m)^((?:\\S+ +){3}\\S+).*", "$1"));
        Cli.run("analyze", input(NOISY), "--frame", still).succeeded().says("the frame has no velocity");
    }

    @Test
    void aListedBreakDividesTwoSegmentsAndOtherwiseTheMiddleIsSaidTo() throws IOException {
        Path input = input(
                (session, station, at) -> session >= 8 ? raised("KOKEE", 50).apply(session, station, at) : at);
        Path frame = write(
                "frame.txt",
                MadeNetwork.frame().replaceAll("KOKEE.*\\R", "")
                        + MadeNetwork.segment("KOKEE", 50, 58400, 99999)
                        + MadeNetwork.segment("KOKEE", 0, 0, 58050));
        JsonObject halved = Cli.json("series", input, "--baseline", "KOKEE/WETTZELL", "--frame", frame);
        assertTrue(halved.get("notes").toString().contains("the middle was taken"));
        assertTrue(Json.number(halved, "offset_mm") > 5);
        JsonObject dated =
                Cli.json("series", input, "--baseline", "KOKEE/WETTZELL", "--frame", frame, "--break", "KOKEE@58105");
        assertFalse(dated.get("notes").toString().contains("the middle was taken"));
        assertEquals(0, Json.number(dated, "offset_mm"), 0.01);
        assertEquals(scalePpb(Cli.json("analyze", input, "--frame", frame)), scalePpb(halved));
    }

    @Test
    void aComparisonSaysThatItTakesNoFrame() throws IOException {
        assertTrue(Cli.run("compare", "--example", "--frame", frame())
                .succeeded()
                .err()
                .contains("--frame changes no comparison"));
    }

    @Test
    void aSecondNetworkThatIsNotTiedIsLeftOutAndSaidToBe() throws IOException {
        Change split = (session, station, at) -> station.compareTo("M") < 0 == session < 20 ? at : null;
        Path input = input(NOISY.then(datum(3, 0.05)).then(split));
        JsonObject found = Cli.json("analyze", input, "--frame", frame());
        assertEquals(25, Rows.upMm(found, "KOKEE"), 3);
        assertTrue(Cli.run("analyze", input, "--frame", frame())
                .out()
                .replaceAll("\\s+", " ")
                .contains("This leaves out 10 sessions"));
    }

    @Test
    void aStationsSeriesHasItsOffsetAndTheFramesLine() throws IOException {
        Outcome series = Cli.run(
                "series",
                input(NOISY),
                "--station",
                "KOKEE",
                "--frame",
                frame(),
                "--format",
                "json",
                "--out",
                folder.resolve("out"));
        assertEquals(25, Json.number(series.json(), "offset_u_mm"), 1.5);
        assertTrue(Files.readString(folder.resolve("out/report.html")).contains("Reference frame"));
    }
}
