package org.blr.tests.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.blr.base.Position;
import org.blr.tests.formats.Sites.Site;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Outcome;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One simulated session, laid out as each program's source code writes it. */
class SinexWritersTest extends InFolder {
    private static final String SPAN = "24:002:64800 24:003:64800";
    private static final StarNetwork FREE = new StarNetwork(List.of(new Position(0, 0, 1)), false);
    private static final StarNetwork ANCHORED = new StarNetwork(List.of(), false).holding(0, 0.01);

    /** Several antennas share the start of such a comment. */
    private static final Function<Site, String> COMMENT = site -> "VLBI at site " + site.cdp();

    private static String sites(Function<Site, String> description) {
        return Sites.ALL.stream()
                .map(site -> String.format(
                        Locale.ROOT,
                        " %s  A %s R %-22s  12 05 08.1 -03 02 40.3    23.8\n",
                        site.cdp(),
                        site.domes(),
                        description.apply(site)))
                .collect(Collectors.joining(
                        "", "+SITE/ID\n*Code PT Domes____ T Station description___\n", "-SITE/ID\n"));
    }

    private static String named() {
        return sites(site -> String.format("%-8s Somewhere, Ea", site.name()));
    }

    private static String reference(String row) {
        return "+FILE/REFERENCE\n " + row + "\n-FILE/REFERENCE\n";
    }

    /** Three elements to a line. */
    private static String matrix(String title, RealMatrix matrix, boolean upper, String element) {
        List<String> lines = new ArrayList<>();
        for (int row = 0; row < matrix.getRowDimension(); row++) {
            int end = upper ? matrix.getColumnDimension() : row + 1;
            for (int column = upper ? row : 0; column < end; column += 3) {
                lines.add(Arrays.stream(matrix.getRow(row), column, Math.min(end, column + 3))
                        .mapToObj(value -> String.format(Locale.ROOT, element, value))
                        .collect(Collectors.joining(
                                "", String.format(Locale.ROOT, " %5d %5d", row + 1, column + 1), "")));
            }
        }
        return StarNetwork.block(title, lines.stream());
    }

    private static String vector() {
        return FREE.normalBlocks().replaceAll("(?s)\\+SOLUTION/NORMAL_EQUATION_MATRIX.*", "");
    }

    /** It names no database, has commas in its header, marks its estimates as constrained, and gives its frame's sigmas. */
    private static String vievs() {
        return "%=SNX 2.02 VIE 24:010:34200 VIE " + SPAN + " R 00019, 2, S E \n" + reference("SOFTWARE          VieVS")
                + sites(COMMENT)
                + ANCHORED.estimatesBlock().replace("ESTIMATE", "ESTIMATES").replace(" m    2", " m    1")
                + FREE.aprioriBlock().replace("0.00000e+00", "5.00000e-04") + vector().replace(" m    2", "    m 2")
                + matrix("NORMAL_EQUATION_MATRIX L", FREE.normal(), false, "  %20.13e")
                        .replaceFirst("\n", "\n\n") + "%ENDSNX\n";
    }

    /** Its comment is its configuration, its matrix is upper, and the blocks that it does not fill are there. */
    private static String where() {
        return "%=SNX 2.02 NMA 24:010:34200 NMA " + SPAN + " R    19 2 S E C \n"
                + reference("INPUT              VGOSDB 20240102-r11136_V004_iGSF_kall.wrp")
                + "+FILE/COMMENT\n [sinex]\n -SITE/ID\n-FILE/COMMENT\n" + sites(COMMENT) + ANCHORED.estimatesBlock()
                + FREE.aprioriBlock()
                + "+SOLUTION/MATRIX_ESTIMATE U COVA\n-SOLUTION/MATRIX_ESTIMATE U COVA\n+SOLUTION/MATRIX_APRIORI U COVA\n-SOLUTION/MATRIX_APRIORI U COVA\n"
                + vector() + matrix("NORMAL_EQUATION_MATRIX U", FREE.normal(), true, " % 20.14e") + "%ENDSNX\n";
    }

    /** Beside its equations it has a second right side, for loading. */
    private static String ascot(boolean covariance) {
        String solution = covariance
                ? ANCHORED.aprioriBlock()
                        + ANCHORED.estimatesBlock()
                        + matrix("MATRIX_ESTIMATE L COVA", MatrixUtils.inverse(ANCHORED.normal()), false, " %21.14e")
                : FREE.aprioriBlock() + vector() + matrix("NORMAL_EQUATION_MATRIX L", FREE.normal(), false, " %21.14e")
                        + "+SOLUTION/NORMAL_CALIBRATION LOADING_EFFECT\n     1  1.00000000000000e+04\n-SOLUTION/NORMAL_CALIBRATION\n";
        return "%=SNX 2.02 OSO 24:010:34200 OSO " + SPAN + " R 00019 2 S E \n"
                + reference("INPUT              VLBI session 24JAN02XA, vgosDB file") + named() + solution
                + "%ENDSNX\n";
    }

    /** Its right side has no labels and follows the matrix, and its exponents are Fortran's. */
    private static String psolve() {
        String right = vector().replaceAll("(?m)^( +\\d+) .* (\\S+)$", "$1 $2");
        String equations = (StarNetwork.matrix("NORMAL_EQUATION_MATRIX", FREE.normal()) + right)
                .replace("NORMAL_EQUATION", "DECOMPOSED_NORMAL");
        return "%=SNX 2.10 GSF 24:010:34200 GSF " + SPAN + " R 00019 2 C E S\n"
                + reference("INPUT             VLBI experiment r11136, database 20240102_a version 004") + named()
                + (FREE.aprioriBlock() + equations).replaceAll("(\\d)e", "$1D") + "%ENDSNX\n";
    }

    private static String layout(String program) {
        return switch (program) {
            case "vievs" -> vievs();
            case "where" -> where();
            case "psolve" -> psolve();
            default -> ascot(program.endsWith("covariance"));
        };
    }

    @ParameterizedTest
    @CsvSource({
        "vievs,24JAN02XE",
        "where,20240102-r11136",
        "ascot,24JAN02XA",
        "ascot covariance,24JAN02XA",
        "psolve,20240102_a"
    })
    void eachProgramsLayoutGivesTheSameSession(String program, String database) throws IOException {
        Outcome outcome =
                Cli.run("lengths", write("24JAN02XE_N004.SNX", layout(program))).clean();
        StarNetwork.assertObserved(outcome, StarNetwork.STATIONS);
        assertEquals(
                15,
                outcome.rows().stream()
                        .filter(row -> row.startsWith(database + ",2024-01-03T06:00:00Z,"))
                        .count(),
                outcome.out());
    }

    /** VieVS writes the code 0 for each, padded with blanks in SITE/ID and with zeros elsewhere. */
    @Test
    void antennasWithoutANumberAreToldApartByTheirOrder() throws IOException {
        String text = vievs().replaceAll("(?m)^ (7298|7213)", "    0").replaceAll("(STA. +)(7298|7213)", "$10000");
        StarNetwork.assertObserved(lengths(text).clean(), StarNetwork.STATIONS);
        assertEquals(
                6,
                lengths(text.replaceAll(".*10402S002.*\n", ""))
                        .says("cannot be told apart")
                        .rows()
                        .size());
    }

    @Test
    void antennasThatVievsDoesNotKnowGoByTheirDescription() throws IOException {
        String text = vievs().replaceAll(
                        "(7298|7213)  A \\w{9} R VLBI at site (\\d+)", "9999  A 99999S000 R DISH$2         ")
                .replaceAll("(STA. +)(7298|7213)", "$19999");
        assertEquals(
                lengths(vievs()).length("KOKEE/ONSALA60")[0],
                lengths(text).clean().length("DISH7213/DISH7298")[0],
                1e-4);
    }

    @Test
    void solvesStandInCodeMayMeanAnotherAntennaInTheNextFile() throws IOException {
        String unnumbered = psolve().replace(" 7298 ", " 9001 ").replace("40424S007", "---------");
        write("in/a", unnumbered.replace("KOKEE   ", "DISH1   "));
        write(
                "in/b",
                unnumbered
                        .replace("KOKEE   ", "DISH2   ")
                        .replace("20240102", "20240109")
                        .replace("24:003", "24:010")
                        .replace("24:002", "24:009"));
        Outcome outcome = Cli.run("lengths", folder.resolve("in")).clean();
        assertArrayEquals(outcome.length("DISH1/WETTZELL"), outcome.length("DISH2/WETTZELL"), 1e-4);
    }
}
