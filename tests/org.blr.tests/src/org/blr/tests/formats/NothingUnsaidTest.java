package org.blr.tests.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Json;
import org.blr.tests.support.Outcome;
import org.blr.tests.support.Places;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What of the user's is passed over, or is in doubt, gets a word. */
class NothingUnsaidTest extends InFolder {
    private static final String SAMPLE = "lengths.csv";
    private static final String HEADER = "session,epoch,baseline,length_m,sigma_mm\n";

    @Test
    void aFileThatIsTakenForACopyKeepsItsWarnings() throws IOException {
        Path grown = write("a-grown.csv", Places.sampleText(SAMPLE) + "S3,2024-02-01,KOKEE,WETTZELL,?,4\n");
        Cli.run("lengths", grown, write("b.csv", Places.sampleText(SAMPLE)), "--strict")
                .failed(1, "a-grown.csv:6:", "not a number");
    }

    @ParameterizedTest
    @CsvSource({"length_m,10357.4484,in km and were read as m", "length_cm,10357448.4,'in m, and were read as cm'"})
    void aWrongUnitIsNamedWhereThePlacesAreKnown(String heading, String length, String cause) throws IOException {
        lengths(HEADER.replace("length_m", heading) + "S,2024-01-01,KOKEE/WETTZELL," + length + ",1\n")
                .says("warning: ", "input:2:", cause);
        lengths(HEADER + "S,2024-01-01,KOKEE/WETTZELL,919660.9,1\n").clean().says("a name may be wrong");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\uFEFF", "\u200B", "\u00AD", "\u200E"})
    void anInvisibleLetterChangesNothing(String letter) throws IOException {
        assertEquals(
                Cli.run("lengths", Places.sample(SAMPLE)).out(),
                lengths(edited(SAMPLE, "(?m),(?=.*(_mm|3\\.95)$)", "," + letter))
                        .clean()
                        .out());
    }

    @Test
    void aLongNameAndALongCellEachNameTheirLimit() throws IOException {
        String good = "S,2024-01-01,A/B,1000,1\n";
        assertEquals(
                1,
                lengths(HEADER + good + "N".repeat(200) + good)
                        .says("input:3:", "limit of 200")
                        .rows()
                        .size());
        String quoted = "\"S" + "\nmore".repeat(100) + "\",2024-01-02,A/B,1000,1\n";
        Outcome outcome = lengths(HEADER + quoted + good).says("input:2:", "limit of 100 lines");
        assertEquals(1, outcome.rows().size());
        assertEquals(1, outcome.err().lines().count(), outcome.err());
    }

    @Test
    void aZipMemberInAnUnknownCompressionCostsThatMember() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(packed)) {
            for (String name : List.of("first.csv", "second.csv")) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(Files.readAllBytes(Places.sample(SAMPLE)));
            }
        }
        byte[] bytes = packed.toByteArray();
        int methodOfSecond = packed.toString(StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2") + 10;
        bytes[methodOfSecond] = 93;
        assertEquals(
                4,
                Cli.run("lengths", write("tables.zip", bytes))
                        .says("second.csv", "Zstandard")
                        .rows()
                        .size());
    }

    @Test
    void stationsWhoseCodesAreDashesAreToldApart() throws IOException {
        String sites = " ----  A --------- R NEWONE   made up\n ----  A --------- R NEWTWO   made up\n"
                + " -Kk-  A 40424S007 R A dish without a number\n";
        List<String> codes = List.of("----", "----", "-Kk-");
        double[] metres = {6378137, 0, 0, 6378137, 30, 40, -5543837, -2054567, 2387852};
        String estimates = IntStream.range(0, metres.length)
                .mapToObj(i -> "     " + (i + 1) + " STA" + "XYZ".charAt(i % 3) + "   " + codes.get(i / 3)
                        + "  A    1 21:286:43200 m    2 " + metres[i] + " 0.002\n")
                .collect(Collectors.joining());
        Outcome outcome = lengths("%=SNX 2.02 XXX 21:295:43200 XXX 21:286:00000 21:287:00000 R 00009 2 S\n+SITE/ID\n"
                        + sites + "-SITE/ID\n+SOLUTION/ESTIMATE\n" + estimates + "-SOLUTION/ESTIMATE\n%ENDSNX\n")
                .clean();
        assertEquals(50_000, outcome.length("NEWONE/NEWTWO")[0], 1e-3);
        assertTrue(outcome.out().contains(",KOKEE,NEWONE,"), outcome.out());
    }

    @Test
    void everyRowOfAListThatMatchesNoStationIsNamed() throws IOException {
        String matched = "KOKEE 2024-01-10\n";
        Cli.run("lengths", Places.sample(SAMPLE), "--breaks", write("absent", matched + "MATERA 2024-01-10\n"))
                .clean()
                .says("MATERA (line 2)");
        Cli.run("lengths", Places.sample(SAMPLE), "--breaks", write("misspelt", matched + "WETZELL 2024-01-10\n"))
                .says("warning: ", "WETZELL (line 2)", "the nearest is WETTZELL");
    }

    @Test
    void aBreakInTheMiddleOfAGapIsSaidUntilAnotherDatesIt() throws IOException {
        Path series = write(
                "series",
                IntStream.range(0, 20)
                        .mapToObj(i -> "S" + i + "," + (58120 + 10 * i) + ",KOKEE/WETTZELL,10357448."
                                + (i < 5 ? "00" : "05") + i % 2 + ",1\n")
                        .collect(Collectors.joining("", HEADER, "")));
        Path frame = write(
                "frame",
                "+SOLUTION/EPOCHS\n 7298  A    1 R 10:001:00000 18:030:00000 14:001:00000\n"
                        + " 7298  A    2 R 18:150:00000 20:001:00000 19:001:00000\n-SOLUTION/EPOCHS\n");
        Cli.run("series", series, "--breaks", frame).says("warning: ", "middle of a gap", "KOKEE has 12 sessions");
        Outcome dated = Cli.run("series", series, "--breaks", frame, "--break=KOKEE@58165", "--format=json");
        assertEquals(1, Json.list(dated.clean().json(), "steps").size());
    }

    @Test
    void aNameThatAMasterFileListsTwiceIsSaidToBe() throws IOException {
        String line = "|TEST |RD2291|MAR09| 68|18:00|24|KkWz |NASA|WASH|       |    | XA |NASA|   0 |    |\n";
        Path master = write("master22.txt", line + line.replace("RD2291", "AUA901"));
        Path lengths = write("lengths", HEADER + "22MAR09XA,2022-03-10,A/B,1000,1\n");
        Outcome outcome = Cli.run("lengths", lengths, "--master", master, "--type=RD")
                .says("name twice", "22MAR09XA is AUA901 or RD2291");
        assertFalse(outcome.err().contains("--master would"), outcome.err());
    }

    @Test
    void aDashIsStandardInput() throws IOException {
        InputStream before = System.in;
        System.setIn(new ByteArrayInputStream(edited(SAMPLE, "3\\.95", "0").getBytes(StandardCharsets.UTF_8)));
        try {
            assertEquals(
                    3, Cli.run("lengths", "-").says("standard input:5:").rows().size());
        } finally {
            System.setIn(before);
        }
    }
}
