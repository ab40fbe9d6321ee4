package org.blr.study.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.blr.base.UnusableInputException;
import org.blr.model.rows.Displacements;
import org.blr.model.study.SubtractedSeries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two made-up displacements of one site, in each layout that can be subtracted. */
class ModelFilesTest {
    private static final String VIEVS = """
        ! made up
        KOKEE    58000.50  0.00600  0.00400 -0.00500
        KOKEE    58000.25  0.00300  0.00100 -0.00200
        """;
    private static final String EPHEDISP = """
        EPHEDISP  Format version of 2005.06.30
        # made up
        P T 3 S          1 E      2 D          2
        T begin   58000 21600.0  2017.09.04-06:00:00
        T end     58000 43200.0  2017.09.04-12:00:00
        T sample     0.25000000000
        A    3000.000000
        S  SITE_001   6378137.0000        0.0000        0.0000    0.0000   0.0000    0.0
        D     1  58000 21600.0  2017.09.04-06:00:00  SITE_001  0.00300  0.00100 -0.00200
        D     2  11111     0.0  dates mean nothing.  SITE_001  0.00600  0.00400 -0.00500
        EPHEDISP  Format version of 2005.06.30
        """;
    private static final Displacements EXPECTED =
            new Displacements(new double[] {58000.25, 58000.5}, new double[] {1, -2, 3, 4, -5, 6});

    @TempDir
    Path folder;

    private Catalogues read(String text) throws IOException {
        return CatalogueLoader.load(
                Map.of(CatalogueKind.SUBTRACT, List.of(Files.writeString(folder.resolve("model"), text))));
    }

    private SubtractedSeries only(String text) throws IOException {
        Catalogues read = read(text);
        assertEquals(List.of(), read.problems());
        assertEquals(1, read.content().getSubtractedSeries().size());
        SubtractedSeries series = read.content().getSubtractedSeries().getFirst();
        assertEquals(EXPECTED, series.getDisplacements());
        return series;
    }

    @Test
    void vievsGivesUpFirstAndNamesItsStations() throws IOException {
        assertEquals("KOKEE", only(VIEVS).getStation());
    }

    @Test
    void ephedispPlacesItsSitesAndDatesByIndex() throws IOException {
        SubtractedSeries series = only(EPHEDISP);
        assertNull(series.getStation());
        assertEquals(List.of(6378137.0, 3000.0), List.of(series.getXM(), series.getRadiusM()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "! Station MJD radial east north | 0.003 0.001 -0.002 | 0.006 0.004 -0.005",
                "# Site  MJD  NS(m)  EW(m)  Up(m) | -0.002 0.001 0.003 | -0.005 0.004 0.006",
                "# station mjd east_mm north_mm up_mm | 1 -2 3 | 4 -5 6",
                "! name, mjd, dN, dE, dU [cm] | -0.2 0.1 0.3 | -0.5 0.4 0.6",
                "Site MJD N-S E-W Vertical | -0.002 0.001 0.003 | -0.005 0.004 0.006",
                "! made up, for east, north and up | 0.003 0.001 -0.002 | 0.006 0.004 -0.005"
            })
    void aHeadingGivesTheOrderAndTheUnit(String heading, String first, String second) throws IOException {
        only(heading + "\nKOKEE 58000.25 " + first + "\nKOKEE 58000.50 " + second + "\n");
    }

    @Test
    void aHeadingOfOtherAxesIsRefused() {
        String cause = assertThrows(
                        UnusableInputException.class, () -> read(VIEVS.replace("made up", "site mjd dX dY dZ")))
                .getMessage();
        assertTrue(
                cause.endsWith(":1: displacements must be in east, north and up, and the heading has dx, dy, dz"),
                cause);
    }

    @ParameterizedTest
    @CsvSource({
        "vievs, 0.00600, 6.00000, 2, in metres",
        "vievs, 58000.25, 58000.50, 3, already has another displacement",
        "ephedisp, 'g.  SITE_001', 'g.  SITE_002', 10, must come before it",
        "ephedisp, '(?<=-0.00500\\n).*\\n', '', 10, cut off"
    })
    void aFaultIsNamedWithItsLine(String layout, String regex, String replacement, int line, String cause)
            throws IOException {
        Catalogues read = read((layout.equals("vievs") ? VIEVS : EPHEDISP).replaceAll(regex, replacement));
        assertEquals(1, read.problems().size(), read.problems()::toString);
        assertEquals(line, read.problems().getFirst().line());
        assertTrue(read.problems().getFirst().message().contains(cause), read.problems()::toString);
    }
}
