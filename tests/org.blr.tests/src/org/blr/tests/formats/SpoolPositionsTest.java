package org.blr.tests.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.blr.base.Position;
import org.blr.model.rows.PositionSeries;
import org.blr.tests.formats.Sites.Site;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Places;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpoolPositionsTest extends InFolder {
    private static final Site FIXED = Sites.ALL.get(2);

    /** A listing in which the fixed station has lengths but no position. */
    private static String listing(List<Site> sites) throws IOException {
        StringBuilder text = new StringBuilder(edited("spool.txt", "(?s)1     Baseline.*", ""));
        for (Site site : sites) {
            for (int axis = 0; axis < 3 && !site.equals(FIXED); axis++) {
                text.append(String.format(
                        Locale.ROOT,
                        "%5d. %-8s %s EURA  %c Comp %19.2f mm %14.3f mm %18.3f mm %18.3f mm\n",
                        axis + 1,
                        site.name(),
                        site.cdp(),
                        'X' + axis,
                        1000 * site.position().toArray()[axis],
                        -7.5,
                        2.0 + axis,
                        9.0));
            }
        }
        text.append("1     Baseline information for run 24010-0930\n");
        for (int second = 1; second < sites.size(); second++) {
            for (Site first : sites.subList(0, second)) {
                Site other = sites.get(second);
                text.append(String.format(
                        Locale.ROOT,
                        " %-8s %-10s to %-8s %-10s%15.2f  4.00%<15.2f  4.00      1.00   2.00       3.00   4.00\n",
                        first.name(),
                        first.cdp(),
                        other.name(),
                        other.cdp(),
                        1000 * other.position().minus(first.position()).normM()));
            }
        }
        return text.toString();
    }

    private Loaded load(String text) throws IOException {
        return Loaded.of(write("input", text), folder);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "EURA|EURA",
                "EURA|'    '",
                "7378|-001",
                "' +'|' '",
                "(?=1     Baseline)|'   99. HART15M -ONSALA60   X Comp  1714885020.00 mm  1.000 mm  1.000 mm  1.000 mm\n'"
            })
    void givesPositionsWithTheirASigmas(String regex, String replacement) throws IOException {
        Loaded loaded = load(listing(Sites.ALL).replaceAll(regex, replacement));
        PositionSeries read = loaded.positions("HART15M");
        assertArrayEquals(
                Sites.ALL.getFirst().position().toArray(), read.position(0).toArray(), 1e-8);
        assertEquals(3, read.sigmaMm(0, 1));
        assertEquals(15, loaded.outcome().clean().rows().size());
        assertEquals(4, loaded.outcome().length("KOKEE/WETTZELL")[1]);
    }

    @Test
    void placesTheStationHeldFixedByItsLengths() throws IOException {
        PositionSeries fixed = load(listing(Sites.ALL.subList(0, 5))).positions("KOKEE");
        assertArrayEquals(FIXED.position().toArray(), fixed.position(0).toArray(), 5e-5);
        assertEquals(0, fixed.sigmaMm(0, 0));
    }

    @Test
    void leavesItUnplacedIfTheLengthsAreTooFewOrDisagree() throws IOException {
        assertFalse(load(listing(Sites.ALL.subList(0, 4))).isPlaced("KOKEE"));
        Loaded moved = load(listing(Sites.ALL).replace("5085490810.00", "5085490910.00"));
        moved.outcome().says("do not place it: KOKEE");
        assertFalse(moved.isPlaced("KOKEE"));
    }

    @Test
    void aStationWithADamagedPositionIsNotTakenForTheFixedOne() throws IOException {
        Loaded loaded = load(listing(Sites.ALL).replace("5085490810.00", "*************"));
        loaded.outcome().says("a position cannot be read", "HART15M");
        assertFalse(loaded.isPlaced("HART15M"));
        assertTrue(loaded.isPlaced("KOKEE"));
    }

    @Test
    void givesMonumentNumbers() throws IOException {
        assertEquals(
                "7999",
                load(listing(Sites.ALL).replace("HART15M  7378", "NEWDISH  7999"))
                        .station("NEWDISH")
                        .getCdp());
    }

    @Test
    void thePositionsOfARealSessionFitItsLengths() throws IOException {
        Loaded loaded = Loaded.of(Places.shared("data/cont17/c1701_spoolfile.txt"), folder);
        assertEquals(91, loaded.outcome().rows().size());
        for (String row : loaded.outcome().rows()) {
            String[] cells = row.split(",");
            Position apart = loaded.positions(cells[2])
                    .position(0)
                    .minus(loaded.positions(cells[3]).position(0));
            assertEquals(Double.parseDouble(cells[4]), apart.normM(), 3e-5, row);
        }
    }
}
