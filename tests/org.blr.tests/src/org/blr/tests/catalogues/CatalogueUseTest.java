package org.blr.tests.catalogues;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.blr.base.Position;
import org.blr.base.Problem;
import org.blr.base.Severity;
import org.blr.base.support.Epochs;
import org.blr.model.Studies;
import org.blr.model.study.Break;
import org.blr.model.study.SourceFile;
import org.blr.model.study.Study;
import org.blr.study.catalog.CatalogueLoader;
import org.blr.study.catalog.Catalogues;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CatalogueUseTest extends InFolder {
    private static String discontinuity(String code, char technique) {
        return "+SOLUTION/DISCONTINUITY\n " + code + "  A    1 " + technique
                + " 00:000:00000 18:046:00000 P -\n-SOLUTION/DISCONTINUITY\n";
    }

    private static List<Double> stepsMm(Object... arguments) {
        return Json.list(
                        Cli.run(Stream.concat(
                                                Stream.of("series", "--trend=mean", "--format=json"),
                                                Arrays.stream(arguments))
                                        .toArray())
                                .clean()
                                .json(),
                        "steps")
                .stream()
                .map(step -> Math.rint(Json.number(step, "step_mm")))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "KOKEE/WETTZELL,7298,R",
        "HRAS_085/WESTFORD,7216,R",
        "7405/7839,7405,L",
        "7102/7839,7102,L",
        "VLBA85_3/WESTFORD,7214,R",
        "AREQ/WTZR,AREQ,P"
    })
    void aBreakFindsItsStationByItsCodeAlone(String baseline, String code, char technique) throws IOException {
        assertEquals(
                List.of(50.0),
                stepsMm(
                        write("lengths", CatalogueSamples.stepped(baseline)),
                        "--breaks",
                        write("breaks", discontinuity(code, technique))));
    }

    @Test
    void aCommentInAFrameDoesNotRenameItsAntenna() throws IOException {
        Path frame = write("frame", "%=SNX 2.02\n+SITE/ID\n 7216  A 40442S003   HRAS at Fort Davis, TX\n-SITE/ID\n");
        assertEquals(
                List.of(50.0),
                stepsMm(
                        write("lengths", CatalogueSamples.stepped("HRAS_085/WESTFORD")),
                        "--breaks",
                        write("breaks", discontinuity("7216", 'R')),
                        "--stations",
                        frame));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0001", "KOKE"})
    void aCodeOfTheFilesOwnStandsForTheAntennaThatItDescribes(String code) throws IOException {
        Path lengths = write("lengths", CatalogueSamples.stepped("KOKEE/WETTZELL"));
        String sites = "+SITE/ID\n " + code
                + "  A 40424S007 R KOKEE    at Kauai\n 0002  A 14201S004 R 20-m at Wettzell\n-SITE/ID\n";
        assertEquals(List.of(50.0), stepsMm(lengths, "--breaks", write("both", sites + discontinuity(code, 'R'))));
        assertEquals(
                List.of(50.0),
                stepsMm(
                        lengths,
                        "--breaks",
                        write("breaks", discontinuity(code, 'R')),
                        "--stations",
                        write("sites", sites)));
        assertEquals(
                List.of("KOKEE"),
                AnyCatalogue.load(folder.resolve("sites")).content().getSites().stream()
                        .map(site -> site.getStation())
                        .toList());
    }

    @Test
    void aTwinsBreakIsNotTakenForTheOlderAntennas() throws IOException {
        Path frame = write(
                "frame", "+SITE/ID\n 7387  A 14201S043 R WETTZELL 13 m north\n-SITE/ID\n" + discontinuity("7387", 'R'));
        assertEquals(List.of(), stepsMm(write("old", CatalogueSamples.stepped("KOKEE/WETTZELL")), "--breaks", frame));
        assertEquals(
                List.of(50.0), stepsMm(write("twin", CatalogueSamples.stepped("KOKEE/WETTZ13N")), "--breaks", frame));
    }

    @Test
    void aCatalogueGivenLaterNamesTheCodeOfASavedOne() throws IOException {
        Path study = folder.resolve("study.blr");
        Cli.run(
                        "lengths",
                        write("lengths", CatalogueSamples.stepped("KOKEE/NEW_13")),
                        "--breaks",
                        write("breaks", discontinuity("7999", 'R')),
                        "--save",
                        study)
                .succeeded()
                .says("warning: a station code has no name", "7999 may be among NEW_13");
        assertEquals(List.of(50.0), stepsMm(study, "--stations", write("codes", CatalogueSamples.CODES)));
    }

    @Test
    void postSeismicModelsNeedNoOtherCatalogueAndCountOnceInBothForms() throws IOException {
        Path lengths = write("lengths", CatalogueSamples.stepped("KOKEE/WETTZELL"));
        Path table = write("table", CatalogueSamples.PSD_TABLE);
        JsonObject once =
                Json.list(Cli.json("series", lengths, "--psd", table), "points").getLast();
        JsonObject twice = Json.list(
                        Cli.json(
                                "series", lengths, "--psd", table, "--psd", write("sinex", CatalogueSamples.PSD_SINEX)),
                        "points")
                .getLast();
        assertNotEquals(0, Json.number(once, "post_seismic_mm"));
        assertEquals(Json.number(once, "post_seismic_mm"), Json.number(twice, "post_seismic_mm"), 1e-9);
    }

    @Test
    void aChangedFileReplacesWhatItGaveAndKeepsBreaksTurnedOff() throws IOException {
        Study study = Studies.empty();
        AnyCatalogue.load(write("breaks", "A 2018-01-01\nB 2018-01-01\n"), write("other", "A 2010-01-01\n"))
                .addTo(study);
        study.getBreaks().getFirst().setIgnored(true);
        Catalogues changed = AnyCatalogue.load(write("breaks", "A 2018-01-01\nC 2018-01-01\n"));
        assertTrue(changed.addTo(study).getFirst().message().contains("replaces"));
        assertEquals(List.of(), changed.addTo(study));
        assertEquals(
                List.of("A false", "A true", "C false"),
                study.getBreaks().stream()
                        .map(one -> one.getStation() + " " + one.isIgnored())
                        .toList());
        Catalogues.remove(study, study.getCatalogues().getLast());
        assertEquals(1, study.getCatalogues().size());
        assertEquals(
                List.of(Epochs.parse("2010-01-01")),
                study.getBreaks().stream().map(Break::getEpochMjd).toList());
    }

    @Test
    void standingCataloguesGiveNamesPlacesAndSessionsButNoBreaksOrNetwork() throws IOException {
        write("own/frame", CatalogueSamples.SSC);
        write("own/masters/2018", CatalogueSamples.MASTER_1);
        write("own/models", CatalogueSamples.PSD_TABLE);
        write("own/cut.gz", new byte[] {0x1f, (byte) 0x8b, 8, 0});
        Study study = Studies.empty();
        AnyCatalogue.load(write("named", "NEW_13 0 6378137 0\n")).addTo(study);
        Catalogues standing = CatalogueLoader.standing(folder.resolve("own"));
        assertEquals(
                List.of(Severity.WARNING, Severity.NOTE),
                standing.addTo(study).stream().map(Problem::severity).toList());
        standing.addTo(study);
        assertEquals(
                List.of(true, true, false),
                study.getCatalogues().stream().map(SourceFile::isStanding).toList());
        assertEquals(0, study.getBreaks().size() + study.getPostSeismicTerms().size());
        assertEquals(3, study.getScheduledSessions().size());
        assertEquals(List.of("NEW_13"), Catalogues.network(study));
        assertEquals(3, Catalogues.places(study).size());
        assertEquals(new Position(0, 6378137, 0), Catalogues.places(study).get("NEW_13"));
    }

    @Test
    void aSavedStudyKeepsItsMasterFilesAndKnowsSessionsByTheirCodes() throws IOException {
        write("masters/a", CatalogueSamples.MASTER_1);
        write("masters/b", CatalogueSamples.MASTER_2);
        write("masters/README", "These are master files.\n");
        Path lengths = write(
                "lengths",
                "session,mjd,baseline,length_m,sigma_mm\n18JAN02XA,58121,A/B,1000,1\n18JAN04XE,58123,A/B,1000,1\n");
        Path study = folder.resolve("study.blr");
        Cli.run("lengths", lengths, "--master", folder.resolve("masters"), "--save", study)
                .clean()
                .says("skipped 1 file");
        List<String> rows =
                Cli.run("lengths", study, "--exclude-session", "r1900").rows();
        assertEquals(
                List.of("18JAN04XE"),
                rows.stream().map(row -> row.split(",")[0]).toList());
    }
}
