package org.blr.tests.catalogues;

import static org.blr.tests.catalogues.CatalogueSamples.BREAKS;
import static org.blr.tests.catalogues.CatalogueSamples.CODES;
import static org.blr.tests.catalogues.CatalogueSamples.FRAME;
import static org.blr.tests.catalogues.CatalogueSamples.MASTER_1;
import static org.blr.tests.catalogues.CatalogueSamples.MASTER_2;
import static org.blr.tests.catalogues.CatalogueSamples.POSITIONS;
import static org.blr.tests.catalogues.CatalogueSamples.PSD_SINEX;
import static org.blr.tests.catalogues.CatalogueSamples.PSD_TABLE;
import static org.blr.tests.catalogues.CatalogueSamples.SSC;
import static org.blr.tests.catalogues.CatalogueSamples.VIEVS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.blr.base.Position;
import org.blr.base.Problem;
import org.blr.base.UnusableInputException;
import org.blr.base.support.Checksums;
import org.blr.base.support.Epochs;
import org.blr.base.support.Text;
import org.blr.model.study.Study;
import org.blr.study.catalog.CatalogueKind;
import org.blr.study.catalog.CatalogueLoader;
import org.blr.study.catalog.Catalogues;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Places;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CatalogueFormsTest extends InFolder {
    private Catalogues load(CatalogueKind kind, String text) throws IOException {
        return CatalogueLoader.load(Map.of(kind, List.of(write("catalogue", text))));
    }

    private Study clean(CatalogueKind kind, String text) throws IOException {
        Catalogues read = load(kind, text);
        assertEquals(List.of(), read.problems());
        return read.content();
    }

    private static List<String> breaks(Study study) {
        return study.getBreaks().stream()
                .map(one -> one.getStation() + "@" + Epochs.startText(one.getEpochMjd()))
                .toList();
    }

    private static List<String> terms(Study study) {
        return study.getPostSeismicTerms().stream()
                .map(term -> String.join(
                        " ",
                        term.getStation(),
                        Epochs.date(term.getEarthquakeMjd()),
                        term.getDirection().getLiteral(),
                        term.isLogarithmic() ? "log" : "exp",
                        Text.fixed(term.getAmplitudeMm(), 2),
                        Text.fixed(term.getRelaxationYears(), 4)))
                .toList();
    }

    private static List<String> sessions(Study study) {
        return study.getScheduledSessions().stream()
                .map(line -> String.join(" ", line.getCode(), line.getType(), line.getOldName(), line.getNewName()))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {SSC, VIEVS, FRAME})
    void everyFormOfFrameGivesTheSameBreaksAndPlaces(String frame) throws IOException {
        assertEquals(List.of("KOKEE@2018-02-15"), breaks(clean(CatalogueKind.BREAKS, frame)));
        Study stations = clean(CatalogueKind.STATIONS, frame);
        assertEquals(List.of(), breaks(stations));
        assertEquals(
                Map.of(
                        "KOKEE",
                        new Position(-5543837.15, -2054567.25, 2387852.35),
                        "WETTZ13N",
                        new Position(4075627.1, 931774.2, 4801552.3),
                        "NEW_13",
                        new Position(6378137, 0, 0)),
                Catalogues.places(stations));
    }

    @ParameterizedTest
    @ValueSource(strings = {PSD_TABLE, PSD_SINEX})
    void bothFormsOfPostSeismicModelGiveTheSameTerms(String models) throws IOException {
        assertEquals(
                List.of(
                        "KOKEE 2018-01-20 east log 30.00 0.2500",
                        "KOKEE 2018-01-20 east log 50.00 0.0050",
                        "KOKEE 2018-01-20 north log -140.00 6.0000",
                        "KOKEE 2018-01-20 north exp -25.00 0.5000",
                        "KOKEE 2018-01-20 up exp 20.00 0.0200"),
                terms(clean(CatalogueKind.PSD, models)));
    }

    @Test
    void anAmplitudeNeverTakesTheTimeOfAnotherTerm() throws IOException {
        Catalogues read = load(CatalogueKind.PSD, PSD_SINEX.replaceAll(" +[67] [AT].*\n", ""));
        assertEquals(3, terms(read.content()).size());
        assertEquals(Set.of(7, 8), read.problems().stream().map(Problem::line).collect(Collectors.toSet()));
    }

    @Test
    void masterFilesOfBothVersionsGiveCodesTypesAndNames() throws IOException {
        assertEquals(
                List.of(
                        "R1900 R1 18JAN02XA 20180102-r1900",
                        "T2900 T2 18JAN02XH 20180102-t2900",
                        "AOV900 AOV 18FEB09X 20180209-aov900",
                        "R4900 R4 18JAN04XE 20180104-r4900",
                        "VO3900 VGOS-OPS null 20230112-vo3900"),
                sessions(clean(CatalogueKind.MASTER, MASTER_1 + MASTER_2)));
    }

    @Test
    void theYearOfAnOldMasterFileComesFromItsTitleOrItsName() throws IOException {
        String untitled = MASTER_1.replaceAll(".*SCHEDULE", "");
        assertEquals(
                "R1900 R1 99JAN02XA 19990102-r1900",
                sessions(AnyCatalogue.load(write("master99-int.txt", untitled)).content())
                        .getFirst());
        assertEquals(
                sessions(clean(CatalogueKind.MASTER, MASTER_1)),
                sessions(AnyCatalogue.load(write("master99.txt", MASTER_1)).content()));
        assertTrue(assertThrows(UnusableInputException.class, () -> load(CatalogueKind.MASTER, untitled))
                .problems()
                .getFirst()
                .message()
                .contains("the session's year"));
    }

    @Test
    void eachFormIsKnownByItsContentAndServesNoOtherKind() throws IOException {
        Map<String, CatalogueKind> kinds = Map.of(
                SSC,
                CatalogueKind.BREAKS,
                VIEVS,
                CatalogueKind.BREAKS,
                FRAME,
                CatalogueKind.BREAKS,
                BREAKS,
                CatalogueKind.BREAKS,
                PSD_TABLE,
                CatalogueKind.PSD,
                PSD_SINEX,
                CatalogueKind.PSD,
                MASTER_1,
                CatalogueKind.MASTER,
                MASTER_2,
                CatalogueKind.MASTER,
                CODES,
                CatalogueKind.STATIONS,
                POSITIONS,
                CatalogueKind.STATIONS);
        for (Map.Entry<String, CatalogueKind> sample : kinds.entrySet()) {
            assertEquals(
                    sample.getValue().id(),
                    AnyCatalogue.load(write("any", sample.getKey()))
                            .content()
                            .getCatalogues()
                            .getFirst()
                            .getFormat());
            for (CatalogueKind other : EnumSet.of(CatalogueKind.PSD, CatalogueKind.MASTER)) {
                if (other != sample.getValue()) {
                    assertThrows(UnusableInputException.class, () -> load(other, sample.getKey()));
                }
            }
        }
        for (String other : List.of(PSD_TABLE, MASTER_1, MASTER_2, POSITIONS)) {
            assertThrows(UnusableInputException.class, () -> load(CatalogueKind.BREAKS, other));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lengths.csv",
                "positions.csv",
                "repeatabilities.csv",
                "getpar.bas",
                "getpar.lst",
                "spool.txt",
                "vievs.txt"
            })
    void aFileOfResultsIsRefusedByName(String sample) throws IOException {
        Path file = write(sample, Places.sampleText(sample));
        for (CatalogueKind kind : CatalogueKind.values()) {
            String message = assertThrows(
                            UnusableInputException.class, () -> CatalogueLoader.load(Map.of(kind, List.of(file))))
                    .getMessage();
            assertTrue(message.startsWith(file + ": it is no catalogue of a known form: line "), message);
            assertTrue(message.contains("--" + kind.id() + " takes "), message);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {SSC, VIEVS, FRAME, PSD_TABLE, PSD_SINEX, MASTER_1, MASTER_2})
    void aCutNeverYieldsAnEntryThatTheWholeLacks(String whole) throws IOException {
        Set<String> truth = entries(whole);
        assertFalse(truth.isEmpty());
        for (int length = 1; length < whole.length(); length++) {
            Set<String> found = entries(whole.substring(0, length));
            assertTrue(truth.containsAll(found), length + ": " + found);
        }
    }

    private Set<String> entries(String text) throws IOException {
        try {
            Study study = AnyCatalogue.load(write("cut", text)).content();
            return Stream.of(breaks(study), terms(study), sessions(study))
                    .flatMap(List::stream)
                    .collect(Collectors.toSet());
        } catch (UnusableInputException refused) {
            return Set.of();
        }
    }

    @Test
    void aPackedCatalogueIsWholeOrRefused() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(VIEVS.getBytes(StandardCharsets.US_ASCII));
        }
        byte[] whole = packed.toByteArray();
        Study truth = AnyCatalogue.load(write("frame.gz", whole)).content();
        assertEquals(
                HexFormat.of().formatHex(Checksums.sha256().digest(whole)),
                truth.getCatalogues().getFirst().getSha256());
        int refused = 0;
        for (int at = 0; at < whole.length; at++) {
            byte[] flipped = whole.clone();
            flipped[at] ^= (byte) (1 << at % 8);
            for (byte[] damaged : List.of(flipped, Arrays.copyOf(whole, at))) {
                try {
                    Study read = AnyCatalogue.load(write("damaged.gz", damaged)).content();
                    assertEquals(breaks(truth), breaks(read));
                    assertEquals(Catalogues.places(truth), Catalogues.places(read));
                } catch (UnusableInputException e) {
                    refused++;
                }
            }
        }
        assertTrue(refused > 2 * whole.length - 20, "only the header's ten bytes have no checksum");
    }

    @Test
    void thePublishedCataloguesReadWithoutAProblem() {
        Map.of(
                        "catalogs/ITRF2020-psd-gnss.snx",
                        290,
                        "catalogs/IVS_TRF2014b.SSC.txt",
                        0,
                        "catalogs/vievsTrf.txt",
                        0,
                        "master",
                        1320)
                .forEach((name, count) -> {
                    Catalogues read = AnyCatalogue.load(Places.shared("data/" + name));
                    assertEquals(List.of(), read.problems());
                    Study study = read.content();
                    assertEquals(count, terms(study).size() + sessions(study).size(), name);
                    assertEquals(
                            count == 0,
                            breaks(study).stream().anyMatch(one -> one.matches("GILCREEK@2002-11-0[13].*")),
                            name);
                });
    }
}
