package org.blr.tests.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Json;
import org.blr.tests.support.Outcome;
import org.blr.tests.support.Places;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The lengths and repeatabilities that VieVS and Where write as text. */
class ProgramListingsTest extends InFolder {
    private static final String VIEVS = "vievs-lengths.txt";
    private static final String WHERE = "vlbi-20240102-R11136-baseline_lengths.txt";

    @Test
    void takesTheEstimatedLengthOfBasOut() {
        assertEquals(
                "24JAN02XA,2024-01-03T06:00:00Z,KOKEE,ONSALA60,9792550.90030000,4.100000",
                Cli.run("lengths", Places.sample(VIEVS)).clean().rows().getFirst());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "24JAN02XA|24JAN02XA_N004|24JAN02XA,2024-01-03T06:00:00Z,KOKEE,ONSALA60",
                "24JAN02XA|20240102-r11136|20240102-r11136,2024-01-03T06:00:00Z,KOKEE,ONSALA60",
                "24JAN02XA|XXXXXX|2024-01-03T06:00:00Z,2024-01-03T06:00:00Z,KOKEE,ONSALA60",
                "60312.25|60312|24JAN02XA,2024-01-03T00:00:00Z,KOKEE,ONSALA60",
                "'KOKEE   '|OVR 7853|24JAN02XA,2024-01-03T06:00:00Z,ONSALA60,OVR_7853",
                "'KOKEE   '|'BR-VLBA '|24JAN02XA,2024-01-03T06:00:00Z,BR-VLBA,ONSALA60"
            })
    void readsTheNamesAndEpochsOfBasOut(String regex, String replacement, String start) throws IOException {
        Outcome outcome = lengths(edited(VIEVS, regex, replacement)).clean();
        assertTrue(outcome.rows().contains(start + ",9792550.90030000,4.100000"), outcome.out());
    }

    @Test
    void readsVievsRepeatabilitiesWithoutTheirColumnOfSessions() throws IOException {
        String five = edited("vievs.txt", " +\\d+\n", "\n").replace("# baseline,", "# col5 (cols 51-56)");
        assertEquals(
                10.5,
                Json.number(Json.baseline(Cli.json("analyze", write("five", five)), "KOKEE/WETTZELL"), "wrms_mm"),
                1e-9);
        Cli.run("analyze", write("cut", five.substring(0, five.length() - 2))).says("cut:5:", "cut off");
        Cli.run("analyze", write("short", edited("vievs.txt", "1.05   14", "14")))
                .says("short:4:", "columns");
    }

    @Test
    void namesAndDatesWheresSessionByItsPath() throws IOException {
        assertEquals(
                "20240102-r11136,2024-01-02T12:00:00Z,KOKEE,ONSALA60,9792550.90030000,4.100000",
                Cli.run("lengths", Places.sample(WHERE))
                        .clean()
                        .says("noon")
                        .rows()
                        .getFirst());
        Path inDatedFolder = write("20230101/20240109/XA/lengths.txt", Places.sampleText(WHERE));
        assertTrue(Cli.run("lengths", inDatedFolder).clean().out().contains(",2024-01-09T12:00:00Z,"));
        lengths(Places.sampleText(WHERE)).failed(1, "only in the file's name");
    }

    @Test
    void noBreakSpacesAreBlanks() throws IOException {
        assertEquals(
                Cli.run("lengths", Places.sample(WHERE)).out(),
                Cli.run("lengths", write(WHERE, edited(WHERE, " ", "\u00A0")))
                        .clean()
                        .out());
    }

    @Test
    void aBadRowOfWhereCostsThatRow() throws IOException {
        String uncertain = edited(WHERE, "0\\.0043", "   nan") + "# KOKEE/MATERA       MATERA position not estimated\n";
        assertEquals(
                2,
                Cli.run("lengths", write(WHERE, uncertain))
                        .says(":5:", "not a positive")
                        .rows()
                        .size());
        String cut = edited(WHERE, "(?s)1   57.3958000000   49.*", "");
        assertEquals(
                2,
                Cli.run("lengths", write(WHERE, cut))
                        .says(":6:", "cut off")
                        .rows()
                        .size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"24JAN02XA_S00", "24JAN02XA_V004_S00", "20240102-r11136_S00", "20240102-_S00"})
    void theRunsOfAVievsSimulationAreSessionsOfTheirOwn(String name) throws IOException {
        String runs = edited(VIEVS, "24JAN02XA", name + 1) + edited(VIEVS, "24JAN02XA", name + 2);
        assertEquals(
                List.of(name + 1, name + 2),
                lengths(runs).clean().rows().stream()
                        .map(row -> row.split(",")[0])
                        .filter(session -> session.startsWith(name))
                        .distinct()
                        .toList());
    }

    @Test
    void takesTheEstimatedPositionsOfVievs() {
        assertArrayEquals(
                new double[] {SAMPLE_LENGTH_MM, 2.5},
                Cli.run("lengths", Places.sample("vievs-positions.txt")).clean().length("ONSALA60/WETTZELL"),
                1e-4);
    }

    @Test
    void takesGasvsLengthsFromItsPositions() throws IOException {
        Outcome outcome =
                lengths(edited("gasv.txt", "24JAN16XA", "$0_N004")).clean().says("come from the positions");
        assertArrayEquals(new double[] {SAMPLE_LENGTH_MM, 2.5}, outcome.length("ONSALA60/WETTZELL"), 1e-4);
        assertTrue(outcome.rows().getFirst().startsWith("24JAN16XA,2024-01-17T06:00:00Z,"), outcome.out());
    }

    @Test
    void eachOfWheresSeriesKeepsItsOwnBaselineWhenTheyAreJoined() throws IOException {
        String other = edited("where-series.txt", "KOKEE/WETTZELL", "NEW/KOKEE");
        assertEquals(
                List.of(
                        "20240102-r11136,2024-01-02T12:00:00Z,KOKEE,NEW,10357448.40050000,4.300000",
                        "20240102-r11136,2024-01-02T12:00:00Z,KOKEE,WETTZELL,10357448.40050000,4.300000"),
                lengths(Places.sampleText("where-series.txt") + other)
                        .clean()
                        .rows()
                        .subList(0, 2));
        lengths(edited("where-series.txt", "# KOKEE.*", "")).failed(1, "has no baseline");
    }

    @Test
    void readsWheresRepeatabilitiesAndItsOldestTable() throws IOException {
        JsonObject row = Json.baseline(Cli.json("analyze", Places.sample("where-repeatability.txt")), "KOKEE/WETTZELL");
        assertEquals(9.1, Json.number(row, "wrms_mm"), 1e-9);
        assertEquals(37, Json.number(row, "sessions"));
        String oldest = "# Baseline     Length  Formal error\n#   [m]   [m]\nKOKEE/ONSALA60  9792550.9003  0.0041\n";
        assertEquals(
                List.of("21MAR01XA,2021-03-01T12:00:00Z,KOKEE,ONSALA60,9792550.90030000,4.100000"),
                Cli.run("lengths", write("vlbi-20210301XA-baseline_lengths.txt", oldest))
                        .clean()
                        .rows());
    }
}
