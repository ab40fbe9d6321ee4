package org.blr.tests.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Json;
import org.blr.tests.support.Places;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest extends InFolder {
    private static final String SAMPLE = "lengths.csv";
    private static final String HEADER = "epoch,baseline,length_m,sigma_mm\n";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ",|;",
                ",|'\t'",
                ",|'   '",
                ",|' , '",
                "([^,\\n]+)|'\"$1\"'",
                "\\A|'Baseline lengths of 2024\nexported today\n\n'",
                "\\A|'# '",
                "\\n|',,\n,,,,,\n'",
                "\\n|'\n# a remark\n'",
                "length_m,sigma_mm|Length [m],Formal error (mm)",
                "station1,station2|Site 1,SITE2",
                "\\n\\z|''",
                "_m,sigma_mm\\n|',sigma\n,,,,m,mm\n'",
                "KOKEE|kokee___",
                "(SIMULATED-1)(?=.*ONSALA60,9)|'$1\0'",
                "KOKEE|ＫＯＫＥＥ",
                "_mm\\n|'_mm\n,,,,m,mm\n'",
                "(\\.\\d{5}),|'$1 m,'",
                "KOKEE,WETTZELL|WETTZELL,KOKEE"
            })
    void readsItsRespellings(String regex, String replacement) throws IOException {
        assertEquals(
                Cli.run("lengths", Places.sample(SAMPLE)).out(),
                lengths(edited(SAMPLE, regex, replacement)).clean().out());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Sigma (cm);Length [km];Baseline;Date\n0,425;10.357,4484005;WETTZELL - KOKEE;17.01.2024\n",
                "date\tbaseline\tlength_mm\tsigma_m\n1/17/2024\tKOKEE-WETTZELL\t10,357,448,400.5\t4.25E-3\n",
                "mjd baseline length [m] sigma [mm]\n60326 KOKEE/WETTZELL 10357448.4005 4.25\n",
                "date time from to length_m err_mm\n2024-01-17 00:00 KOKEE WETTZELL 10357448.4005 4.25\n",
                "epoch,pair,length_m,sigma_mm\n2024-01-17,KOKEE/WETTZELL,\"10357448,4005\",\"4,25\"\n"
            })
    void takesColumnsInAnyOrderUnitAndNotation(String table) throws IOException {
        assertEquals(
                List.of("2024-01-17T00:00:00Z,2024-01-17T00:00:00Z,KOKEE,WETTZELL,10357448.40050000,4.250000"),
                lengths(table).clean().rows());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-01-17T12:00:00Z",
                "2024-01-17 12:00",
                "2024-01-17T14:00+02:00",
                "60326.5",
                "2460327.0",
                "24:017:43200",
                "2024.04517454",
                "17/01/2024 12:00",
                "1/17/2024 12:00 PM",
                "17-Jan-24 12:00",
                "\"Jan 17, 2024 12:00\"",
                "2024/01/17 12:00:00 UTC"
            })
    void readsEveryFormOfDate(String date) throws IOException {
        assertEquals(
                "2024-01-17T12:00:00Z",
                lengths(HEADER + date + ",A/B,1000.5,1.5\n")
                        .clean()
                        .rows()
                        .getFirst()
                        .split(",")[1]);
    }

    @Test
    void namesTheColumnWhereItWouldHaveToGuess() throws IOException {
        lengths(edited(SAMPLE, "length_m", "length")).failed(1, "input:1:", "'length' names no unit");
        lengths(edited(SAMPLE, "sigma_mm", "remark")).failed(1, "no column 'sigma_mm'");
        lengths(HEADER + "01/02/2024,A/B,1000.5,1.5\n").failed(1, "input:2:", "ambiguous", "column 'epoch'");
        lengths(HEADER + "45308,A/B,1000.5,1.5\n").failed(1, "spreadsheet's day number");
        lengths(HEADER + "2024-01-17,A/B,\"1,234\",2\n").failed(1, "ambiguous", "column 'length_m'");
        lengths(HEADER + "2024-01-17,BR-VLBA-KOKEE,1000.5,1.5\n").failed(1, "as A/B");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "4\\.25|0|not a positive",
                "4\\.25|-1|not a positive",
                "4\\.25|n/a|not a number",
                "4\\.25|4,25|does not fit the header",
                "10357448.40050|10357448400.50|Earth's diameter",
                "10357448.40050|1.04E+07|lost its digits",
                "KOKEE(?=,WETTZELL,10357448.400)|WETTZELL|same station",
                "KOKEE(?=,WETTZELL,10357448.400)|\"KOKEE|quote"
            })
    void aBadRowCostsThatRow(String regex, String replacement, String cause) throws IOException {
        Path file = write("input", edited(SAMPLE, regex, replacement));
        assertEquals(3, Cli.run("lengths", file).says("input:3:", cause).rows().size());
        Cli.run("lengths", file, "--strict").failed(1, cause, "--strict");
    }

    @Test
    void aQuotedCellMayHoldLineBreaks() throws IOException {
        String table = """
                epoch,baseline,"Length
                [m]",sigma_mm,remark
                2024-01-17,A/B,1000.5,1.5,"rain, and ""wind""

                # all day"
                2024-01-18,A/B,1000.6,1.5,a 12" dish
                2024-01-19,A/B,1000.7,0,"last"
                """;
        assertEquals(2, lengths(table).says("input:7:", "not a positive").rows().size());
    }

    @Test
    void twoStrayQuotesDoNotSwallowTheRowsBetween() throws IOException {
        String rows = "2024-01-17,\"A/B,1000.5,1.5\n2024-01-18,A/B,1000.5,1.5\n2024-01-19,\"A/B,1000.5,1.5\n";
        assertEquals(
                1, lengths(HEADER + rows).says("input:2:", "also line 4").rows().size());
    }

    @Test
    void saysWhenARowIsTakenForAComment() throws IOException {
        assertEquals(
                3,
                lengths(edited(SAMPLE, "SIMULATED-1(?=.*ONSALA60,9)", "*$0"))
                        .clean()
                        .says("input:2:", "comment mark")
                        .rows()
                        .size());
    }

    @Test
    void anAccentIsTheSameHoweverItIsComposed() throws IOException {
        String composed = edited(SAMPLE, "SIMULATED-1", "\u00E9t\u00E9");
        assertEquals(
                lengths(composed).out(),
                lengths(composed.replaceFirst("\u00E9", "e\u0301")).out());
    }

    @Test
    void oneLateMjdShowsThatTheEarlyOnesAreMjdsToo() throws IOException {
        assertTrue(lengths(HEADER + "45308,A/B,1000.5,1.5\n55308,A/B,1000.5,1.5\n")
                .clean()
                .rows()
                .getFirst()
                .startsWith("1982-12-05"));
    }

    @Test
    void aLastRowWithoutItsEndCountsWhereTheDecimalsVary() throws IOException {
        String rows = "2024-01-17,A/B,1000.5,1.25\n2024-01-18,A/B,1000.5,1.5\n2024-01-19,A/B,1000.5,2.5";
        assertEquals(
                3, lengths(HEADER + rows).clean().says("may be cut off").rows().size());
    }

    @Test
    void readsPositions() throws IOException {
        assertArrayEquals(
                new double[] {SAMPLE_LENGTH_MM, 2.5},
                Cli.run("lengths", Places.sample("positions.csv")).clean().length("ONSALA60/WETTZELL"),
                1e-4);
        lengths(edited("positions.csv", "_m,", "_mm,")).failed(1, "far from the Earth's surface");
    }

    @Test
    void fitsGivenRepeatabilitiesWithoutIntervals() {
        JsonObject analysis = Cli.json("analyze", Places.sample("repeatabilities.csv"));
        assertEquals(3, Json.value(analysis, "wrms", "memo", "a_mm"), 1e-6);
        assertEquals(1, Json.value(analysis, "wrms", "likelihood", "b_ppb"), 1e-6);
        assertTrue(Json.fit(analysis, "niell", "wrms", "likelihood")
                .get("intervals")
                .isJsonNull());
    }

    @Test
    void readsTheWeightedRepeatabilityOfVievs() {
        JsonObject row = Json.baseline(Cli.json("analyze", Places.sample("vievs.txt")), "KOKEE/WETTZELL");
        assertArrayEquals(
                new double[] {10357448.4005, 10.5, 14},
                Stream.of("length_m", "wrms_mm", "sessions")
                        .mapToDouble(key -> Json.number(row, key))
                        .toArray(),
                1e-6);
    }

    @Test
    void givesEachRowItsOwnSessionWhicheverCellChanges() throws IOException {
        String table = """
                session,date,time,baseline,length_m,sigma_mm
                ,2024-01-17,06:00,A/B,1000.001,1
                ,2024-01-17,18:00,A/B,1000.002,1
                ,2024-01-18,18:00,A/B,1000.003,1
                NAMED,2024-01-18,18:00,C/D,1000.004,1
                ,2024-01-17,06:00,A/C,1000.005,1
                """;
        assertEquals(
                List.of(
                        "2024-01-17T06:00:00Z,2024-01-17T06:00:00Z,A,B,1000.00100000,1.000000",
                        "2024-01-17T06:00:00Z,2024-01-17T06:00:00Z,A,C,1000.00500000,1.000000",
                        "2024-01-17T18:00:00Z,2024-01-17T18:00:00Z,A,B,1000.00200000,1.000000",
                        "2024-01-18T18:00:00Z,2024-01-18T18:00:00Z,A,B,1000.00300000,1.000000",
                        "NAMED,2024-01-18T18:00:00Z,C,D,1000.00400000,1.000000"),
                lengths(table).rows().stream().sorted().toList());
    }

    @Test
    void readsBackItsOwnOutput() throws IOException {
        String written = lengths(edited(SAMPLE, "KOKEE", "=K,\"É")
                        .replace("=K,\"É", "\"=K,\"\"É\"")
                        .replace("SIMULATED-2", "\"#2\""))
                .clean()
                .out();
        assertTrue(written.contains("'=K"), written);
        assertEquals(written, lengths(written).clean().out());
    }
}
