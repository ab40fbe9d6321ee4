package org.blr.study.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.blr.base.Position;
import org.blr.base.support.Epochs;
import org.blr.model.Studies;
import org.blr.model.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One made-up station with a gap between its two segments, in each form of reference frame. */
class FramesTest {
    private static final String SINEX = """
        +SITE/ID
         7999  A 99999S001 R NEW13    made up
        -SITE/ID
        +SOLUTION/EPOCHS
         7999  A 0001 R 10:001:00000 12:001:00000 11:001:00000
         7999  A 0002 R 14:001:00000 00:000:00000 15:001:00000
        -SOLUTION/EPOCHS
        +SOLUTION/ESTIMATE
             1 STAX   7999  A    2 15:001:00000 m    2 6378137.5 0.001
             2 STAY   7999  A    2 15:001:00000 m    2 2.0 0.001
             3 STAZ   7999  A    2 15:001:00000 m    2 3.0 0.001
             4 VELX   7999  A    2 15:001:00000 m/y  2 -.25 0.001
             5 VELY   7999  A    2 15:001:00000 m/y  2 0.0 0.001
             6 VELZ   7999  A    2 15:001:00000 m/y  2 0.125 0.001
             7 STAX   7999  A    1 10:001:00000 m    2 6378137.0 0.001
             8 STAY   7999  A    1 10:001:00000 m    2 0.0 0.001
             9 STAZ   7999  A    1 10:001:00000 m    2 0.0 0.001
            10 VELX   7999  A    1 10:001:00000 m/y  2 0.0 0.001
            11 VELY   7999  A    1 10:001:00000 m/y  2 0.25 0.001
            12 VELZ   7999  A    1 10:001:00000 m/y  2 0.0 0.001
        -SOLUTION/ESTIMATE
        +SOLUTION/APRIORI
             1 STAX   7999  A    3 15:001:00000 m    2 6378130.0 1.0
             2 STAY   7999  A    3 15:001:00000 m    2 0.0 1.0
             3 STAZ   7999  A    3 15:001:00000 m    2 0.0 1.0
        -SOLUTION/APRIORI
        """;
    private static final String SSC = """
         REFERENCE FRAME: MADE UP AT EPOCH OF 2010.0
        99999S001 NEW13 VLBI 7999 6378137.000 0.000 0.000 0.001 0.001 0.001  1 10:001:00000 12:001:00000
        99999S001                      0.0000 0.2500 0.0000 .0001 .0001 .0001
        99999S001 NEW13 VLBI 7999 6378137.500 2.000 3.000 0.001 0.001 0.001  2 14:001:00000 00:000:00000 15:001:00000
        99999S001                      -.2500 0.0000 0.1250 .0001 .0001 .0001
        """;
    private static final String VIEVS = """
        7999  6378137.0000 0.0000 0.0000  0.0000 0.2500 0.0000  55197 55197 55927
        7999  6378137.5000 2.0000 3.0000 -0.2500 0.0000 0.1250  57023 56658 99999
        """;
    private static final String EARTHQUAKES = """
         7999  A 99999S001 12:100:00000 E 1    2.00  0.2500                     VLBI
         7999  A 99999S001 13:300:00000 E 1   20.00  0.2500                     VLBI
         7999  A 99999S001 16:001:00000 E 1   90.00  0.2500                     VLBI
         7998  A 99998S001 13:001:00000 E 1   90.00  0.2500                     VLBI
        """;

    @TempDir
    private Path folder;

    private Catalogues load(CatalogueKind kind, String text) throws IOException {
        return CatalogueLoader.load(Map.of(kind, List.of(Files.writeString(folder.resolve(kind.id()), text))));
    }

    private static List<String> dates(Study study) {
        return study.getBreaks().stream()
                .map(one -> Epochs.date(one.getEpochMjd()))
                .toList();
    }

    @Test
    void vievsLeavesOutTheDomesNumberOfAVelocityAndHasOneNumberForAllUnknownAntennas() throws IOException {
        Catalogues read = load(CatalogueKind.FRAME, """
            STATION POSITIONS AT EPOCH 2015.0 AND VELOCITIES
        99999S000 NEW13    VLBI 9999 6378137.0000 0.0000 0.0000 0.0010 0.0010 0.0010 10:005:00000 23:100:00000
                                          -0.0100 0.0200 0.0300 0.0001 0.0001 0.0001
        99999S000 NEW14    VLBI 9999 0.0000 6378137.0000 0.0000 0.0010 0.0010 0.0010 12:005:00000 23:100:00000
                                           0.0200 0.0200 0.0300 0.0001 0.0001 0.0001
        --------- NEW15    VLBI    0 0.0000 0.0000 6356752.0000 0.0010 0.0010 0.0010 12:005:00000 23:100:00000
                                           0.0300 0.0200 0.0300 0.0001 0.0001 0.0001
        """);
        assertEquals(List.of(), read.problems());
        assertEquals(
                List.of("NEW13 -0.01", "NEW14 0.02", "NEW15 0.03"),
                read.content().getFrameSegments().stream()
                        .map(one -> one.getStation() + " " + one.getVxMPerYear())
                        .toList());
    }

    @Test
    void aRadioSourceWithTheNumberOfAStationMakesNoBreak() throws IOException {
        String withSource = SINEX.replace(
                "+SOLUTION/EPOCHS", "+SOLUTION/EPOCHS\n 7999 --    1 R 16:001:00000 20:001:00000 18:001:00000");
        assertEquals(
                List.of("2012-12-31"),
                dates(load(CatalogueKind.BREAKS, withSource).content()));
    }

    @ParameterizedTest
    @ValueSource(strings = {SINEX, SSC, VIEVS})
    void eachSegmentKeepsItsSpanEpochAndVelocity(String frame) throws IOException {
        Entries entries = CatalogueFile.read(Files.writeString(folder.resolve("frame"), frame))
                .entries();
        assertEquals(List.of(), entries.problems());
        assertEquals(
                List.of(
                        new Segment(
                                "7999",
                                new Span(55197, 55927),
                                55197,
                                new Position(6378137, 0, 0),
                                Optional.of(new Position(0, 0.25, 0))),
                        new Segment(
                                "7999",
                                new Span(56658, Double.NaN),
                                57023,
                                new Position(6378137.5, 2, 3),
                                Optional.of(new Position(-0.25, 0, 0.125)))),
                entries.segments());
    }

    @ParameterizedTest
    @ValueSource(strings = {SINEX, SSC, VIEVS})
    void theLatestEstimateIsThePlace(String frame) throws IOException {
        assertEquals(
                List.of(new Position(6378137.5, 2, 3)),
                List.copyOf(
                        Catalogues.places(load(CatalogueKind.STATIONS, frame).content())
                                .values()));
    }

    @Test
    void aBreakInAGapGoesToItsEarthquakeWhileTheModelIsThere() throws IOException {
        Study study = Studies.empty();
        load(CatalogueKind.BREAKS, SINEX).addTo(study);
        assertEquals(List.of("2012-12-31"), dates(study));
        load(CatalogueKind.PSD, EARTHQUAKES).addTo(study);
        assertEquals(List.of("2013-10-27"), dates(study));
        Catalogues.remove(study, study.getCatalogues().getLast());
        assertEquals(List.of("2012-12-31"), dates(study));
    }

    @Test
    void aCodeOfDashesGoesByItsDomesNumber() throws IOException {
        String frame = SINEX.replace("7999  A 99999S001 R NEW13    made up", "-Kk-  A 40424S007 R A dish")
                .replace("7999", "-Kk-");
        assertEquals(
                "KOKEE",
                load(CatalogueKind.BREAKS, frame)
                        .content()
                        .getBreaks()
                        .getFirst()
                        .getStation());
    }
}
