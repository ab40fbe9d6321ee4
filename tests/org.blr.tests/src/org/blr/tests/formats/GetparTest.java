package org.blr.tests.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Outcome;
import org.blr.tests.support.Places;
import org.junit.jupiter.api.Test;

class GetparTest extends InFolder {
    private static final String SAMPLE = "getpar.bas";

    @Test
    void readsNativeAndRespacedRowsAlike() throws IOException {
        Outcome original = Cli.run("lengths", Places.sample(SAMPLE)).clean();
        assertArrayEquals(new double[] {10357448400.50, 4.25}, original.length("KOKEE/WETTZELL"), 1e-4);
        assertTrue(original.out().contains("24JAN02XA,2024-01-03T05:59"), original.out());
        String respaced = "BAS date epoch year locations length length_sigma\n"
                + edited(SAMPLE, "\\$(\\w+) +3 ", "$1")
                        .replaceAll(" +", " ")
                        .replace("4.10", "4.1")
                        .replace("2.30 1.60", "2.301802.63");
        assertEquals(original.out(), lengths(respaced).clean().out());
    }

    @Test
    void aNameMayHoldABlankBeforeDigits() throws IOException {
        for (String sample : List.of(SAMPLE, "getpar.lst")) {
            assertEquals(
                    Cli.run("lengths", Places.sample(sample)).out().replace("ONSALA60", "OVR_7853"),
                    lengths(edited(sample, "ONSALA60", "OVR 7853")).clean().out());
        }
    }

    @Test
    void partsASigmaThatTouchesTheLength() throws IOException {
        assertArrayEquals(
                new double[] {10357448400.50, 104.25},
                lengths(edited(SAMPLE, "  4.25", "104.25")).clean().length("KOKEE/WETTZELL"),
                1e-4);
    }

    @Test
    void dropsASigmaOfAsterisks() throws IOException {
        assertEquals(
                2,
                lengths(edited(SAMPLE, "  4.25", "******"))
                        .says("input:3:", "asterisks")
                        .rows()
                        .size());
    }

    @Test
    void joinsOneSessionFromSeveralFiles() throws IOException {
        List<String> lines = Places.sampleText(SAMPLE).lines().toList();
        for (int i = 1; i < lines.size(); i++) {
            write("part" + i, lines.get(i) + "\n");
        }
        assertEquals(
                Cli.run("lengths", Places.sample(SAMPLE)).out(),
                Cli.run("lengths", folder).clean().out());
    }

    @Test
    void tellsOfAYearThatContradictsTheDatabase() throws IOException {
        lengths(edited(SAMPLE, "2024.0", "2021.0")).succeeded().says("does not fit the database's name");
    }

    @Test
    void makesLengthsOfPositionsAndSaysThatCovarianceIsMissing() {
        assertArrayEquals(
                new double[] {SAMPLE_LENGTH_MM, 2.5},
                Cli.run("lengths", Places.sample("getpar.lst"))
                        .clean()
                        .says("only its diagonal")
                        .length("ONSALA60/WETTZELL"),
                1e-4);
    }
}
