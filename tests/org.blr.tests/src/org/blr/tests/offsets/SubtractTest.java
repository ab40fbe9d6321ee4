package org.blr.tests.offsets;

import static org.blr.tests.offsets.MadeNetwork.PLACES;
import static org.blr.tests.offsets.MadeNetwork.noise;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.base.Position;
import org.blr.tests.offsets.MadeNetwork.Change;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A simulated load, which has a wave of 19 days and a daily one that a session averages away. */
class SubtractTest extends InFolder {
    private static final MadeNetwork NETWORK = new MadeNetwork(24, 3.5);
    private static final double FIRST_MJD = 57999;
    private static final int SAMPLES = 4 * 85;
    private static final List<String> STATIONS = List.copyOf(PLACES.keySet());
    private static final Change CLEAN = noise(1, 1);
    private static final Change LOADED = CLEAN.then((session, station, at) -> {
        double[] mm = loadMm(station, NETWORK.epochMjd(session), 0);
        return at.plus(MadeNetwork.local(station, mm[0], mm[1], mm[2]));
    });

    /** East, north and up. The slow wave is taken at the middle of the session that is nearest. */
    private static double[] loadMm(String station, double mjd, double dailyMm) {
        double sessionMjd = NETWORK.epochMjd((int) Math.round((mjd - NETWORK.epochMjd(0)) / NETWORK.intervalDays()));
        double phase = 2 * Math.PI * sessionMjd / 19 + STATIONS.indexOf(station);
        return new double[] {
            Math.sin(phase + 1), 2 * Math.sin(phase + 2), 8 * Math.sin(phase) + dailyMm * Math.cos(2 * Math.PI * mjd)
        };
    }

    enum Layout {
        VIEVS("%1$-8s %2$.2f %7$.6f %5$.6f %6$.6f%n"),
        EPHEDISP("D %3$5d  00000     0.0  0000.00.00-00:00:00  SITE_%4$03d %7$8.5f %5$8.5f %6$8.5f%n"),
        TABLE("%1$s,%2$s,%8$.4f,%9$.4f,%10$.4f%n");

        private final String row;

        Layout(String row) {
            this.row = row;
        }

        String text(double factor, int fromSample, int toSample) {
            StringBuilder rows = new StringBuilder();
            for (int sample = fromSample; sample < toSample; sample++) {
                for (String station : STATIONS) {
                    double mjd = FIRST_MJD + sample / 4.0;
                    double[] mm = Arrays.stream(loadMm(station, mjd, 3))
                            .map(value -> factor * value)
                            .toArray();
                    rows.append(String.format(
                            Locale.ROOT,
                            row,
                            station,
                            mjd,
                            sample + 1,
                            STATIONS.indexOf(station),
                            mm[0] / 1000,
                            mm[1] / 1000,
                            mm[2] / 1000,
                            mm[0],
                            mm[1],
                            mm[2]));
                }
            }
            String mark = "EPHEDISP  Format version of 2005.06.30\n";
            return switch (this) {
                case VIEVS -> "! simulated\n" + rows;
                case TABLE -> "station,mjd,east_mm,north_mm,up_mm\n" + rows;
                case EPHEDISP ->
                    mark + "T begin   57999     0.0\nT sample     0.25000000000\nA    3000.000000\n" + sites() + rows
                            + mark;
            };
        }

        /** Each lies 1 km from its station. */
        private static String sites() {
            return IntStream.range(0, STATIONS.size())
                    .mapToObj(k -> {
                        Position at = PLACES.get(STATIONS.get(k)).plus(MadeNetwork.local(STATIONS.get(k), 1e6, 0, 0));
                        return String.format(
                                Locale.ROOT, "S  SITE_%03d  %13.4f %13.4f %13.4f%n", k, at.xM(), at.yM(), at.zM());
                    })
                    .collect(Collectors.joining());
        }
    }

    private Path input(Change change) throws IOException {
        return write("input.csv", NETWORK.positions(change));
    }

    private Path model(Layout layout, double factor) throws IOException {
        return write(layout + "-" + factor, layout.text(factor, 0, SAMPLES));
    }

    private void assertRemoved(JsonObject found, String... flags) throws IOException {
        JsonObject clean = Cli.json(Stream.concat(
                        Stream.of("analyze", write("clean.csv", NETWORK.positions(CLEAN))), Stream.of(flags))
                .toArray());
        assertFalse(Json.list(clean, "baselines").isEmpty());
        for (JsonObject baseline : Json.list(clean, "baselines")) {
            assertEquals(
                    Json.number(baseline, "wrms_mm"),
                    Json.number(Json.baseline(found, Json.text(baseline, "name")), "wrms_mm"),
                    0.005);
        }
        if (found.has("station_errors")) {
            assertEquals(
                    Json.number(Rows.named(clean, "station_errors", "KOKEE"), "sigma_u_mm"),
                    Json.number(Rows.named(found, "station_errors", "KOKEE"), "sigma_u_mm"),
                    0.005);
        }
        assertEquals("[]", found.get("warnings").toString());
        assertEquals("better", Json.text(found.getAsJsonObject("subtracted"), "verdict"));
    }

    @ParameterizedTest
    @EnumSource
    void aLoadIsRemovedExactlyAndItsReverseIsWorse(Layout layout) throws IOException {
        JsonObject found = Cli.json("analyze", input(LOADED), "--subtract", model(layout, 1));
        assertRemoved(found);
        JsonObject effect = found.getAsJsonObject("subtracted");
        assertEquals(1, Json.number(effect, "share"), 2 * Json.number(effect, "share_sigma"));
        assertTrue(Json.number(effect, "share_sigma") < 0.05);

        JsonObject reversed = Cli.json("analyze", input(LOADED), "--subtract", model(layout, -1))
                .getAsJsonObject("subtracted");
        assertEquals("worse", Json.text(reversed, "verdict"));
        assertEquals(-Json.number(effect, "share"), Json.number(reversed, "share"), 1e-3);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 2, -0.5})
    void withoutNoiseTheShareIsExact(double factor) throws IOException {
        Path input = input(LOADED.then(noise(1, -1)));
        JsonObject effect = Cli.json("analyze", input, "--subtract", model(Layout.TABLE, factor))
                .getAsJsonObject("subtracted");
        assertEquals(1 / factor, Json.number(effect, "share"), 1e-3);
    }

    @Test
    void modelsAreSummedAndTheFilesOfOneAreJoinedEvenWithinASession() throws IOException {
        int middleOfASession = 4 * 15 + 2;
        Path study = folder.resolve("study.blr");
        write("years/first", Layout.VIEVS.text(0.75, 0, middleOfASession + 2));
        write("years/second", Layout.VIEVS.text(0.75, middleOfASession, SAMPLES));
        Path rest = model(Layout.TABLE, 0.25);
        assertRemoved(Cli.json(
                "analyze",
                input(LOADED),
                "--subtract",
                folder.resolve("years"),
                "--subtract",
                rest,
                "--subtract",
                rest,
                "--save",
                study));
        Files.delete(rest);
        assertRemoved(Cli.json("analyze", study));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -0.5})
    void aTableMayHaveOneRowForEachSession(double shiftDays) throws IOException {
        List<String> rows = new ArrayList<>(List.of("up_mm;station;mjd;east_mm;north_mm"));
        IntStream.range(0, NETWORK.sessions())
                .forEach(session -> STATIONS.forEach(station -> {
                    double[] mm = loadMm(station, NETWORK.epochMjd(session), 0);
                    rows.add(String.format(
                            Locale.ROOT,
                            "%.4f;%s;%s;%.4f;%.4f",
                            mm[2],
                            station,
                            NETWORK.epochMjd(session) + shiftDays,
                            mm[0],
                            mm[1]));
                }));
        assertRemoved(
                Cli.json("analyze", input(LOADED), "--subtract", write("model.csv", String.join("\n", rows) + "\n")));
        rows.removeIf(row -> row.contains("KOKEE;" + (NETWORK.epochMjd(5) + shiftDays)));
        Cli.run("analyze", input(LOADED), "--subtract", write("model.csv", String.join("\n", rows) + "\n"))
                .says("is not subtracted there: KOKEE (1 of 24 sessions)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--outliers 3", "--by year", "--break KOKEE@58040", "--exclude-station MATERA"})
    void itWorksOnLengthsAloneAndWithOtherSettings(String flags) throws IOException {
        Path lengths = write("lengths.csv", Cli.run("lengths", input(LOADED)).out());
        Path input = flags.startsWith("--outliers") ? input(LOADED) : lengths;
        assertRemoved(
                Cli.json(Stream.concat(
                                Stream.of("analyze", input, "--subtract", model(Layout.EPHEDISP, 1)),
                                Stream.of(flags.split(" ")))
                        .toArray()),
                flags.split(" "));
    }

    @Test
    void whatAModelDoesNotCoverIsNamedAndNeverExtrapolated() throws IOException {
        Path model = write("short", Layout.VIEVS.text(1, 0, 4 * 71).replaceAll("MATERA.*\\R", ""));
        Cli.run("analyze", input(LOADED), "--subtract", model)
                .succeeded()
                .says("short", "KOKEE (4 of 24 sessions)", "MATERA (24 of 24 sessions)");
        List<JsonObject> read = Json.list(Cli.json("positions", input(LOADED)), "positions");
        List<JsonObject> changed = Json.list(Cli.json("positions", input(LOADED), "--subtract", model), "positions");
        assertEquals(
                20 * 13,
                IntStream.range(0, read.size())
                        .filter(i -> Json.number(read.get(i), "x_m") != Json.number(changed.get(i), "x_m"))
                        .count());
    }
}
