package org.blr.tests.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Outcome;
import org.blr.tests.support.Places;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The sample's stations have variances of 4 and 2.25 mm² and a covariance of 1.125, so its length has a sigma of 2. */
class SinexTest extends InFolder {
    private static final String SAMPLE = "covariance.snx";
    private static final String NORMALS = "normals.snx";
    private static final String BASELINE = "ONSALA60/WETTZELL";
    private static final String MATRIX = "(?s)\\+SOLUTION/MATRIX_ESTIMATE.*-SOLUTION/MATRIX_ESTIMATE L COVA\n";

    private void assertLength(double extraMm, double sigmaMm, Outcome outcome) {
        assertArrayEquals(new double[] {SAMPLE_LENGTH_MM + extraMm, sigmaMm}, outcome.length(BASELINE), 1e-4);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "(\\d)E|$1D",
                "(\\d)E|$1d",
                "2\\.02|2.10",
                "(%=SNX.{22}).*|$1",
                "' SIM '|'     '",
                "00006|00099",
                "SOLUTION/ESTIMATE|SOLUTION/ESTIMATES",
                "'  A '|'    '",
                "24:003:64800|24:003:86400",
                "24:002:64800 24:003:64800|00:000:00000 00:000:00000",
                "24:003:21600|00:000:00000",
                "24:003:21600|15:001:00000",
                "(\\n     4     4)|'\n- a comment$1'",
                "\\n-|'\n -'",
                "%ENDSNX|'%ENDSNX    '",
                "\\A|'a mail header\n'",
                "' +'|' '",
                "(?m)^|'  '"
            })
    void readsWhatProducersWrite(String regex, String replacement) throws IOException {
        Outcome outcome = lengths(edited(SAMPLE, regex, replacement)).clean();
        assertLength(0, 2, outcome);
        assertTrue(outcome.out().contains("24JAN02XA,2024-01-03T0"), outcome.out());
    }

    @ParameterizedTest
    @CsvSource({
        "L COVA,4e-6,2.25e-6,1.125e-6",
        "U COVA,4e-6,2.25e-6,1.125e-6",
        "L CORR,2e-3,1.5e-3,0.375",
        "U CORR,2e-3,1.5e-3,0.375",
        "L INFO,290909.090909,517171.717172,-145454.545455",
        "U INFO,290909.090909,517171.717172,-145454.545455"
    })
    void readsEveryFormOfMatrix(String form, String first, String second, String between) throws IOException {
        String rows = IntStream.rangeClosed(1, 3)
                .mapToObj(i -> " " + i + " " + i + " " + first + "\n " + (i + 3) + " " + (i + 3) + " " + second + "\n "
                        + (form.startsWith("L") ? (i + 3) + " " + i : i + " " + (i + 3)) + " " + between + "\n")
                .collect(Collectors.joining());
        assertLength(
                0,
                2,
                lengths(edited(
                                SAMPLE,
                                MATRIX,
                                "+SOLUTION/MATRIX_ESTIMATE " + form + "\n" + rows + "-SOLUTION/MATRIX_ESTIMATE\n"))
                        .clean());
    }

    @Test
    void takesParametersAndBlocksInAnyOrder() throws IOException {
        int[] moved = {0, 7, 2, 5, 3, 8, 4};
        String text = Pattern.compile("(?m)^     (\\d)( STA|     (\\d))")
                .matcher(edited(SAMPLE, "  0.0+E\\+00", ""))
                .replaceAll(row -> "     " + moved[Integer.parseInt(row.group(1))]
                        + (row.group(3) == null ? " STA" : "     " + moved[Integer.parseInt(row.group(3))]));
        String withSource = text.replace(
                        "+SOLUTION/ESTIMATE\n",
                        "+SOLUTION/ESTIMATE\n     1 RS_RA  0001 --    1 24:003:21600 rad  2  1.00000000000000E+00 1.00000E-09\n")
                .replace("COVA\n     7", "COVA\n     1     1  1.0E-18\n     7");
        assertLength(0, 2, lengths(withSource).clean());
        assertLength(
                0,
                2,
                lengths(withSource.replaceAll("(?s)(\\+SITE/ID.*)(\\+SOLUTION/MATRIX.*)%END", "$2$1%END"))
                        .clean());
    }

    @Test
    void fallsBackOnSigmasAndSaysSo() throws IOException {
        assertLength(0, 2.5, lengths(edited(SAMPLE, MATRIX, "")).clean().says("only its diagonal"));
        assertLength(
                0,
                2.5,
                lengths(edited(SAMPLE, "5     2  1.125", "5     2  1.1x5")).says("input:24:", "not a number"));
    }

    @Test
    void namesOtherTechniquesByCodeAndSessionsByFile() throws IOException {
        String gnss = edited(SAMPLE, " R ", " P ")
                .replace("7213", "onsa")
                .replace("7224", "WTZR")
                .replace("$24JAN02XA", "none");
        assertTrue(Cli.run("lengths", write("day003.snx", gnss))
                .clean()
                .rows()
                .getFirst()
                .startsWith("day003,2024-01-03T06:00:00Z,ONSA,WTZR,"));
    }

    @Test
    void readsYearsAboveFiftyAsTheLastCentury() throws IOException {
        assertTrue(lengths(edited(SAMPLE, "24([:J])", "94$1")).clean().out().contains(",1994-01-03T"));
    }

    @Test
    void takesOneOfSeveralSolutionsOfASite() throws IOException {
        String other = Places.sampleText(SAMPLE)
                .lines()
                .filter(line -> line.matches(" +[456] STA.*"))
                .map(line -> " " + (line.charAt(5) - '0' + 3)
                        + line.substring(6).replace(" 1 24:003", " 2 24:013").replace("0000000E+06", "1000000E+06")
                        + "\n")
                .collect(Collectors.joining());
        assertLength(
                0,
                2,
                lengths(edited(SAMPLE, "(?=-SOLUTION/ESTIMATE)", other))
                        .says("several solutions", "solution 1 of WETTZELL"));
    }

    @Test
    void saysWhenThereAreNoStationsOrWrongUnits() throws IOException {
        lengths(edited(SAMPLE, "STA[XYZ]", "XPO ")).failed(1, "no station positions");
        lengths(edited(SAMPLE, "E\\+0([56])", "E+1$1")).failed(1, "far from the Earth's surface");
    }

    @Test
    void solvesNormalEquationsInBothDialects() throws IOException {
        assertLength(5, 2, Cli.run("lengths", Places.sample(NORMALS)).clean());
        String solve = Places.sampleText(NORMALS)
                .replaceAll("(?m)^( +\\d) STA.{36}( *\\S+)$", "$1 $2")
                .replace("NORMAL_EQUATION", "DECOMPOSED_NORMAL")
                .replace("MATRIX L", "MATRIX");
        assertLength(5, 2, lengths(solve).clean());
    }

    @Test
    void prefersCovarianceToNormalEquationsAndThoseToSigmas() throws IOException {
        String normals = Places.sampleText(NORMALS).replaceAll("(?s).*(\\+SOLUTION/APRIORI)", "$1");
        assertLength(0, 2, lengths(edited(SAMPLE, "%ENDSNX\n", normals)).clean());
        assertLength(
                5, 2, lengths(edited(SAMPLE, MATRIX + "%ENDSNX\n", normals)).clean());
    }

    @Test
    void dropsLengthsThatTheEquationsLeaveOpen() throws IOException {
        String idle =
                " 7 STAX KOKE A 1 24:003:21600 m 2 -5543838 0\n 8 STAY KOKE A 1 24:003:21600 m 2 -2054567 0\n 9 STAZ KOKE A 1 24:003:21600 m 2 2387853 0\n";
        Outcome outcome = lengths(edited(NORMALS, "(?=-SOLUTION/APRIORI)", idle)
                        .replace(
                                "-SOLUTION/NORMAL_EQUATION_VECTOR",
                                idle.replaceAll("2 \\S+ 0\n", "2 0\n") + "-SOLUTION/NORMAL_EQUATION_VECTOR"))
                .says("do not determine", "KOKE/WETTZELL");
        assertEquals(1, outcome.rows().size());
        assertLength(5, 2, outcome);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sinex", "normals", "solve"})
    void givesTheLengthsThatWereSimulated(String form) throws IOException {
        Cli.run("simulate", "--sessions=1", "--parameters=60", "--as", form, "--out", folder.resolve("sinex"))
                .succeeded();
        Outcome truth = Cli.run("lengths", simulate("truth", "--sessions=1"));
        Outcome read = Cli.run("lengths", folder.resolve("sinex")).clean();
        assertEquals(55, read.rows().size());
        truth.rows().stream()
                .map(row -> row.split(",")[2] + "/" + row.split(",")[3])
                .forEach(name -> assertArrayEquals(truth.length(name), read.length(name), 1e-3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void passesOverLargeMatricesWithoutLosingCountOfLines(String lineEnd) throws IOException {
        Cli.run("simulate", "--sessions=2", "--parameters=120", "--as=solve", "--out", folder.resolve("in"))
                .succeeded();
        StringBuilder joined = new StringBuilder();
        try (Stream<Path> files = Files.list(folder.resolve("in"))) {
            for (Path file : files.toList()) {
                joined.append(Files.readString(file));
            }
        }
        String text = joined.substring(0, joined.lastIndexOf("%ENDSNX"));
        Outcome outcome = lengths(text.replace("\n", lineEnd))
                .says("input:" + text.lines().count() + ": the file is cut off");
        assertEquals(Cli.run("lengths", folder.resolve("in")).rows(), outcome.rows());
    }

    @Test
    void letsNoIndexSizeAnAllocation() throws IOException {
        lengths(edited(NORMALS, "(?=-SOLUTION/NORMAL_EQUATION_MATRIX)", " 900000 1 1.0\n"))
                .failed(1, "index 900000");
        lengths(edited(NORMALS, "(?=-SOLUTION/NORMAL_EQUATION_VECTOR)", " 900000 XPO 1.0\n"))
                .failed(1, "limit of 4000");
        lengths(edited(NORMALS, "(?=-SOLUTION/NORMAL_EQUATION_MATRIX)", " 2000000000 1 1.0\n"))
                .failed(1, "limit");
    }
}
