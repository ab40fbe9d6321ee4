package org.blr.study.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.blr.base.Position;
import org.blr.base.Problem;
import org.blr.base.UnusableInputException;
import org.blr.base.support.Epochs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lists of breaks and of stations, as people type them and programs write them. Every value is made up. */
class ListsTest {
    private static final Position PLACE = new Position(4075627.125, -931774.25, 4801552.5);

    @TempDir
    private Path folder;

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("list"), text);
    }

    private Catalogues load(CatalogueKind kind, String text) throws IOException {
        return CatalogueLoader.load(Map.of(kind, List.of(write(text))));
    }

    private static List<String> breaks(Catalogues read) {
        return read.content().getBreaks().stream()
                .map(one -> one.getStation() + "@" + Epochs.startText(one.getEpochMjd()))
                .toList();
    }

    private static List<Problem> warnings(Catalogues read) {
        return read.problems().stream().filter(Problem::isWarning).toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "OVR_7853 2018-02-15",
                "ovr 7853 2018-02-15T00:00Z",
                "OVR 7853 58164",
                "OVR_7853 7853 2018-02-15 made up",
                "7853 2018/02/15",
                "Or OVR_7853 7853 15 Feb 2018 rail",
                "OVR_7853 February 15th, 2018",
                "OVR_7853 2018 02 15",
                "OVR_7853, 15.02.2018, rail",
                "OVR_7853|02/15/2018",
                "OVR_7853 20180215",
                "OVR_7853 2458164.5",
                "OVR_7853 58164 as reported on 2019-01-01",
                "2018-02-15 OVR_7853 rail",
                "\"OVR 7853\",\"2018-02-15\",\"rail, 3 mm\"",
                "Station;Date\nOVR_7853;58164,0;;\n;;",
                "sep=;\nCause;Date;Site\nrail;15.02.2018;OVR_7853\n",
                "Breaks as of 2024-01-17\n\nstation,year,month,day\nOVR_7853,2018,2,15\n",
                "# date station remark\n15 Feb 2018 OVR_7853 a new rail\n",
                "station date\nOVR 7853 2018-02-15 a new rail\n",
                "station,date (yy/mm/dd)\nOVR_7853,18/02/15\n",
                "cdp\tyear\tdoy\n7853\t2018\t46\n",
                "# station, date\nOVR_7853 2018-02-15\n",
                "OVR_7853\t18:046:00000 12 -3 4",
                "OVR_7853 2018-02-15 00:00 -3 4",
                "OVR_7853 2018-02-15 # M7.9 on 15 February"
            })
    void aBreakMayBeTypedInManyWays(String text) throws IOException {
        Catalogues read = load(CatalogueKind.BREAKS, text);
        assertEquals(List.of(), warnings(read));
        assertEquals(List.of("OVR_7853@2018-02-15"), breaks(read));
    }

    @Test
    void aDomesNumberNamesItsAntenna() throws IOException {
        assertEquals(List.of("KOKEE@2018-05-04"), breaks(load(CatalogueKind.BREAKS, "40424S007 2018-05-04\n")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "KOKEE Feb 2018|expected STATION DATE",
                "KOKEE 02 2018|expected STATION DATE",
                "KOKEE 2018 46|expected STATION DATE",
                "KOKEE,58164,9|expected STATION DATE",
                "KOKEE 02/03/2018|ambiguous",
                "KOKEE 18/02/15|ambiguous",
                "KOKEE 43224|spreadsheet",
                "KOKEE 7224 2018-05-04|disagree"
            })
    void aRowInDoubtIsNotReadInPart(String row, String cause) throws IOException {
        Catalogues read = load(CatalogueKind.BREAKS, "KOKEE 2018-02-15\n" + row + "\n");
        assertEquals(List.of("KOKEE@2018-02-15"), breaks(read));
        assertEquals(List.of(2), read.problems().stream().map(Problem::line).toList());
        assertTrue(read.problems().getFirst().message().contains(cause), read.problems()::toString);
    }

    @Test
    void aSpreadsheetsDayNumbersAreRefused() {
        List<Problem> causes = assertThrows(
                        UnusableInputException.class, () -> load(CatalogueKind.BREAKS, "station,date\nKOKEE,43224\n"))
                .problems();
        assertTrue(causes.getFirst().message().contains("spreadsheet's day number"), causes::toString);
    }

    @Test
    void aGuessedEncodingGetsANote() throws IOException {
        Path list =
                Files.writeString(folder.resolve("list"), "CONCEPCI\u00d3N;2010-02-27\n", StandardCharsets.ISO_8859_1);
        assertEquals(
                List.of("a line is not UTF-8, so a name in it may be misread"),
                CatalogueLoader.load(Map.of(CatalogueLoader.kindOf(list).orElseThrow(), List.of(list)))
                        .problems()
                        .stream()
                        .map(Problem::kind)
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "NEW_13 4075627.125 -931774.25 4801552.5",
                "NEW 13 7999 4075627.125 -931774.25 4801552.5 # made up",
                "NEW_13;4 075 627,125;-931 774,25;4 801 552,5",
                "station;x;y;z\nNEW_13;4 075 627,125;-931 774,25;4 801 552,5\n",
                "Z [km],Y [km],X [km],Name\n4801.5525,-931.77425,4075.627125,NEW_13\n",
                "# Station positions X Y Z (m)\nNEW_13 4075627.125 -931774.25 4801552.5\n",
                "* sked\nNw NEW_13 4075627.1250 -931774.2500 4801552.5000 79990101 347.12 48.95 made up\n",
                "*ID Name X (m) Y (m) Z (m) Occ.Code Lon Lat Origin\n13 NEW_13 4075627.125 -931774.25 4801552.5 00000000 1.1 2.2 a b\n",
                "$$ SIT-MODFILE\n    NEW 13  4075627.125 -931774.250 4801552.500 02 11 03 x\n"
                        + "    NEW 13  4075627.000 -931774.000 4801552.000 00 00 00 x\n    GEOCENTR 0.0 0.0 0.0 00 00 00\n"
            })
    void aStationMayBeListedInManyWays(String text) throws IOException {
        Catalogues read = load(CatalogueKind.STATIONS, text);
        assertEquals(List.of(), warnings(read));
        Map<String, Position> places = Catalogues.places(read.content());
        assertEquals(List.of("NEW_13"), List.copyOf(places.keySet()));
        assertEquals(0, places.get("NEW_13").minus(PLACE).normM(), 1e-6);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "NEW 4075627.125 -931774.25 4801552.5 -0.25 0.125 0.0 2015-01-01\n",
                "# name X(m) Y(m) Z(m) VX VY VZ epoch flag\nNEW 4075627.125 -931774.25 4801552.5 -0.25 0.125 0 57023 A\n",
                "epoch,site,x,y,z,vx [mm/yr],vy_mm_yr,vz (mm/y)\n2015,NEW,4075627.125,-931774.25,4801552.5,-250,125,0\n"
            })
    void aListMayHaveVelocitiesAndAnEpoch(String text) throws IOException {
        assertEquals(
                List.of(new Segment("NEW", Span.ALWAYS, 57023, PLACE, Optional.of(new Position(-0.25, 0.125, 0)))),
                CatalogueFile.read(write(text)).entries().segments());
    }

    @Test
    void aStationThatIsListedTwiceOrInKilometresIsNamed() throws IOException {
        Catalogues read = load(CatalogueKind.STATIONS, "A 6378137 0 0\nA 6378138 0 0\nB 6378.137 0 0\n");
        assertEquals(List.of(2, 3), warnings(read).stream().map(Problem::line).toList());
        assertEquals(Map.of("A", new Position(6378138, 0, 0)), Catalogues.places(read.content()));
    }
}
