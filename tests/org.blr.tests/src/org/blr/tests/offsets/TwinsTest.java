package org.blr.tests.offsets;

import static org.blr.tests.offsets.MadeNetwork.local;
import static org.blr.tests.offsets.MadeNetwork.noise;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.blr.base.Position;
import org.blr.tests.offsets.MadeNetwork.Change;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A simulated twin, 100 m east of KOKEE and 5 m above it, which lies 4 mm lower than the frame has it. */
class TwinsTest extends InFolder {
    private static final MadeNetwork NETWORK = new MadeNetwork(120, 3.5);
    private static final Position APART = local("KOKEE", 1e5, 0, 5000);

    /** @param shared of each twin's variance */
    private Path input(double shared) throws IOException {
        return input(shared, 0);
    }

    /** @param stepMm in up, for the last 20 sessions */
    private Path input(double shared, double stepMm) throws IOException {
        Change common = noise(1, 2 * Math.sqrt(shared));
        double ownMm = 2 * Math.sqrt(1 - shared);
        Change moved = (session, station, at) ->
                at.plus(APART).plus(local(station, 0, 0, session == 9 ? 300 : session < 100 ? -4 : stepMm - 4));
        String twin = NETWORK.positions(common.then(noise(3, ownMm)).then(moved).then(MadeNetwork.datum(1, 0.05)))
                .lines()
                .filter(row -> row.contains("KOKEE"))
                .map(row -> row.replace("KOKEE", "ANNEX") + "\n")
                .collect(Collectors.joining());
        return write(
                "input.csv", NETWORK.positions(common.then(noise(2, ownMm)).then(MadeNetwork.datum(1, 0.05))) + twin);
    }

    private Path frame() throws IOException {
        String[] cells = MadeNetwork.segment("KOKEE", 0, 0, 99999).split(" +");
        cells[0] = "ANNEX";
        for (int axis = 0; axis < 3; axis++) {
            cells[axis + 1] =
                    String.format(Locale.ROOT, "%.6f", Double.parseDouble(cells[axis + 1]) + APART.toArray()[axis]);
        }
        return write("frame.txt", MadeNetwork.frame() + String.join(" ", cells));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.75})
    void theOffsetAndTheSharedVarianceAreFoundBesideABlunder(double shared) throws IOException {
        JsonObject twins = Json.list(Cli.json("analyze", input(shared), "--frame", frame()), "twins")
                .getFirst();
        assertEquals("ANNEX KOKEE", Json.text(twins, "station") + " " + Json.text(twins, "against"));
        assertEquals(119, Json.number(twins, "sessions"));
        double sigmaMm = 6 * Math.sqrt(2 * (1 - shared) / 119);
        assertEquals(-4, Json.number(twins, "offset_u_mm"), 2.5 * sigmaMm);
        assertEquals(sigmaMm, Json.number(twins, "offset_sigma_u_mm"), 0.4 * sigmaMm);
        assertEquals(shared, Json.number(twins, "shared_u"), 0.2);
        assertEquals(
                shared > 0,
                Cli.run("series", input(shared), "--baseline", "ANNEX/KOKEE")
                        .out()
                        .replaceAll("\\s+", " ")
                        .contains("the two share"));
    }

    @Test
    void withoutAFrameTheSeriesGivesAndDrawsTheWholeVector() throws IOException {
        JsonObject found = Cli.json("series", input(0.75), "--baseline", "KOKEE/ANNEX", "--out", folder.resolve("out"));
        JsonObject twins = Json.list(found, "twins").getFirst();
        assertEquals(1e5, Json.number(twins, "offset_e_mm"), 0.5);
        assertEquals(4996, Json.number(twins, "offset_u_mm"), 1);
        assertEquals(120, Json.list(found, "twin_points").size());
        assertTrue(Files.readString(folder.resolve("out/report.html")).contains("ANNEX minus KOKEE"));
    }

    @Test
    void aLateStepIsNoBlunderAndABreakGivesEachSideItsOffset() throws IOException {
        JsonObject unknown = Cli.json("analyze", input(0.75, 80), "--frame", frame());
        assertEquals(120, Json.number(Json.list(unknown, "twins").getFirst(), "sessions"));
        assertTrue(Cli.run("analyze", input(0.75, 80), "--frame", frame())
                .out()
                .replaceAll("\\s+", " ")
                .contains("The offset does not stay the same at ANNEX"));
        List<JsonObject> sides = Json.list(
                Cli.json(
                        "series",
                        input(0.75, 80),
                        "--baseline",
                        "ANNEX/KOKEE",
                        "--frame",
                        frame(),
                        "--break",
                        "ANNEX@58349",
                        "--out",
                        folder.resolve("out")),
                "twins");
        assertEquals(-4, Json.number(sides.getFirst(), "offset_u_mm"), 1);
        assertEquals(76, Json.number(sides.getLast(), "offset_u_mm"), 2.5);
        assertEquals(20, Json.number(sides.getLast(), "sessions"));
    }

    @Test
    void nothingShowsWhereThereAreNone() throws IOException {
        assertFalse(Cli.json("analyze", input(0), "--exclude-station", "ANNEX").has("twins"));
        assertFalse(Cli.run("analyze", "--example", "--full").out().contains("Twin"));
        assertFalse(Cli.json("series", input(0), "--baseline", "KOKEE/MATERA").has("twins"));
    }
}
