package org.blr.tests.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.blr.base.support.AtomicFile;
import org.blr.model.NameResolver;
import org.blr.model.rows.Displacements;
import org.blr.model.rows.PositionSeries;
import org.blr.model.rows.StationStatistics;
import org.blr.model.settings.BuiltInSettings;
import org.blr.model.study.Break;
import org.blr.model.study.BreakState;
import org.blr.model.study.Grouping;
import org.blr.model.study.Session;
import org.blr.model.study.Settings;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;
import org.blr.study.store.StudyFile;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Json;
import org.blr.tests.support.Outcome;
import org.blr.tests.support.Places;
import org.junit.jupiter.api.Test;

class StudyFileTest extends InFolder {
    private static final Path RELEASED = Places.ROOT.resolve("tests/org.blr.tests/compatibility/version-1.blr");

    private Path rewritten(String entryName, UnaryOperator<String> change) throws IOException {
        Path copy = folder.resolve("changed.blr");
        try (ZipFile zip = new ZipFile(RELEASED.toFile());
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(copy))) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String content = new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1);
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write((entry.getName().equals(entryName) ? change.apply(content) : content)
                        .getBytes(StandardCharsets.ISO_8859_1));
            }
        }
        return copy;
    }

    @Test
    void aStudyGivesTheSameAnswerWithoutItsSources() throws IOException {
        Path source = simulate("input", "--sessions=30 --interval=40");
        Path study = folder.resolve("study.blr");
        JsonObject direct = Cli.json(
                "analyze",
                source,
                "--wrms=plain",
                "--annual",
                "--model=linear",
                "--exclude-station=KOKEE",
                "--break=WETTZELL@2007-01-01",
                "--to=2008-10-01",
                "--save",
                study);
        Files.delete(source);
        assertEquals(direct, Cli.json("analyze", study));
        assertEquals("dof", Json.text(Cli.json("analyze", study, "--wrms=dof").getAsJsonObject("settings"), "wrms"));
        assertEquals(
                Cli.run("lengths", study).rows().size() + 1,
                Cli.run("lengths", study, write("more", "epoch,baseline,length_m,sigma_mm\n2006-01-01,A/B,100.5,1\n"))
                        .rows()
                        .size());
    }

    @Test
    void theFirstReleasesStudyOpensWhole() throws IOException {
        Study study = StudyFile.load(RELEASED);
        Settings settings = study.getSettings();
        assertEquals(
                "400.0 4 linear effective uniform true true 4.5 [niell, linear]",
                Stream.of(
                                settings.getMaxSigmaMm(),
                                settings.getMinSessions(),
                                settings.getTrend(),
                                settings.getWrms(),
                                settings.getWeights(),
                                settings.isEnvelope(),
                                settings.isAnnual(),
                                settings.getOutlierFactor(),
                                settings.getModels())
                        .map(Object::toString)
                        .collect(Collectors.joining(" ")));
        assertEquals(
                List.of(2, 4, 3, 2, 4, 3),
                Stream.of(
                                study.getSolutions(),
                                study.getExclusions(),
                                study.getBreaks(),
                                study.getPostSeismicTerms(),
                                study.getSites(),
                                study.getCatalogues())
                        .map(List::size)
                        .toList());
        assertEquals(
                1, study.getSolutions().getFirst().getGivenRepeatabilities().size());
        assertEquals(1, study.getSolutions().getFirst().getProblems().size());
        assertEquals(
                Files.readString(RELEASED.resolveSibling("version-1-compare.csv")),
                releasedColumns(Cli.run("compare", RELEASED, "--format=csv")));
    }

    @Test
    void theSecondReleasesStudyOpensWhole() throws IOException {
        Path saved = RELEASED.resolveSibling("version-2.blr");
        Study study = StudyFile.load(saved);
        assertEquals(
                "--from=2022-01-01 --to=2024-12-31 --min-stations=2 --max-length=12500 --max-sigma=400 --min-sessions=4 --trend=linear --annual --outliers=4.5 --wrms=effective --align=similarity --model=niell,linear --weights=uniform --envelope --by=year --rates",
                BuiltInSettings.ALL.stream()
                        .filter(setting -> !setting.isDefault(study.getSettings()))
                        .map(setting -> setting.argument(study.getSettings()))
                        .collect(Collectors.joining(" ")));
        assertEquals(
                List.of(2, 3, 3, 2, 1, 4, 1),
                Stream.of(
                                study.getSolutions(),
                                study.getExclusions(),
                                study.getBreaks(),
                                study.getPostSeismicTerms(),
                                study.getSites(),
                                study.getCatalogues(),
                                study.getScheduledSessions())
                        .map(List::size)
                        .toList());
        Solution first = study.getSolutions().getFirst();
        NameResolver names = new NameResolver(first);
        assertEquals(
                List.of("estimates", 1),
                List.of(first.getRoute(), first.getGivenRepeatabilities().size()));
        assertEquals(
                "24JAN02XA", names.session(names.sessions("R19999").getFirst()).getName());
        PositionSeries positions = names.station("14201S004").orElseThrow().getPositions();
        assertEquals(15, positions.size());
        assertEquals(4075540.00084126, positions.position(14).xM(), 1e-8);
        assertEquals(4.723024, positions.sigmaMm(14, 2), 1e-9);
        assertEquals(
                Files.readString(RELEASED.resolveSibling("version-2-compare.csv")),
                releasedColumns(Cli.run("compare", saved, "--format=csv").says("faulty.csv:2")));
    }

    /** Later releases may add columns after those of the first two. */
    private static String releasedColumns(Outcome comparison) {
        return comparison.succeeded().out().replaceAll("(?m)^((?:[^,\n]*,){7}[^,\n]*),.*$", "$1");
    }

    @Test
    void theThirdReleasesStudyOpensWhole() {
        Path saved = RELEASED.resolveSibling("version-3.blr");
        Study study = StudyFile.load(saved);
        Solution solution = study.getSolutions().getFirst();
        assertEquals(
                List.of("SIMULATED-0002", Grouping.CENTRE, "SIM", "warm receiver"),
                List.of(
                        study.getSettings().getSession(),
                        study.getSettings().getGroupBy(),
                        solution.getSessions().getFirst().getCentre(),
                        study.getExclusions().getFirst().getReason()));
        assertEquals(
                List.of(BreakState.CATALOGUED, BreakState.TURNED_OFF, BreakState.DISMISSED, BreakState.DECLARED),
                study.getBreaks().stream().map(Break::getState).toList());
        assertEquals(
                Optional.of(new StationStatistics(263, 164.5)),
                new NameResolver(solution)
                        .station("KOKEE")
                        .orElseThrow()
                        .getStatistics()
                        .in(0));
        Displacements load = study.getSubtractedSeries().getFirst().getDisplacements();
        assertEquals(List.of(5, 250, -5.0), List.of(study.getFrameSegments().size(), load.size(), load.localMm(0, 2)));

        JsonObject results = Cli.json("analyze", saved, "--session=");
        assertEquals(7.536671, Json.number(Json.baseline(results, "KOKEE/WETTZELL"), "wrms_mm"), 1e-6);
        assertEquals(-13.966860, Json.number(Json.baseline(results, "KOKEE/WETTZELL"), "offset_mm"), 1e-6);
        Path again = folder.resolve("again.blr");
        Cli.run("lengths", saved, "--session=", "--save", again).succeeded();
        assertEquals(results, Cli.json("analyze", again));
    }

    @Test
    void aFirstReleasesStudyIsSavedAgainWhole() {
        Path again = folder.resolve("again.blr");
        assertEquals(Cli.json("compare", RELEASED, "--save", again), Cli.json("compare", again));
    }

    @Test
    void everySettingIsWrittenSoThatALaterDefaultChangesNoStudy() throws IOException {
        Path saved = folder.resolve("defaults.blr");
        Cli.run("lengths", Places.sample("spool.txt"), "--save", saved).succeeded();
        try (ZipFile zip = new ZipFile(saved.toFile())) {
            String xmi =
                    new String(zip.getInputStream(zip.getEntry("study.xmi")).readAllBytes(), StandardCharsets.UTF_8);
            String settings = xmi.substring(xmi.indexOf("<settings"), xmi.indexOf("<solutions"));
            assertEquals(
                    List.of(),
                    BuiltInSettings.ALL.stream()
                            .filter(setting -> !setting.defaultText().isEmpty())
                            .map(setting -> setting.attribute().getName())
                            .filter(name -> !settings.matches("(?s).*[ <]" + name + "[=>].*"))
                            .toList());
        }
    }

    @Test
    void aRunsCentreAndStatisticsAreReadAndSaved() throws IOException {
        Path spool = write(
                "spool",
                Places.sampleText("spool.txt")
                        .replace(" Local time", " Analysis center: USNO -- US Naval Observatory\n Local time")
                        .replace("1     Baseline", """
                 Station Statistics
                     Station          # W.Obs   W.RMS Del   N.R.D.
                     KOKEE          263/  900   164.5        0.96
                     ONSALA60     No Data
                     WETTZELL     12453/12463    35.8        0.98
                 Source Statistics
                     KOKEE            1/    2     3.0        0.98
                1     Baseline"""));
        Path saved = folder.resolve("spool.blr");
        Cli.run("lengths", spool, "--save", saved).clean();
        Solution solution = StudyFile.load(saved).getSolutions().getFirst();
        Session session = solution.getSessions().getFirst();
        assertEquals("USN", session.getCentre());
        assertEquals(solution.getBaselines(), session.getBaselines());
        assertEquals(
                List.of(
                        Optional.of(new StationStatistics(263, 164.5, 900)),
                        Optional.empty(),
                        Optional.of(new StationStatistics(12453, 35.8, 12463))),
                session.getStations().stream()
                        .map(station -> station.getStatistics().in(0))
                        .toList());
    }

    @Test
    void aLaterVersionIsRefusedClearly() throws IOException {
        Cli.run("analyze", rewritten("blr-study-version", text -> "5\n")).failed(1, "later BLR Workbench", "version 5");
    }

    @Test
    void aStudyCannotPullInOtherFiles() throws IOException {
        Path secret = write("secret", "not to be seen");
        Cli.run(
                        "analyze",
                        rewritten(
                                "study.xmi",
                                xml -> xml.replaceFirst(
                                        "\\?>", "?><!DOCTYPE x [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]>")))
                .failed(1, "DOCTYPE");
        Cli.run(
                        "analyze",
                        rewritten(
                                "study.xmi",
                                xml -> xml.replace(
                                        "urn:blr:study", secret.toUri().toString())))
                .failed(1, "not found");
        Cli.run(
                        "analyze",
                        rewritten(
                                "study.xmi",
                                xml -> xml.replaceFirst("<solutions ", "<solutions href='" + secret.toUri() + "#/' ")))
                .failed(1, "damaged");
    }

    @Test
    void damageIsNeverReadAsData() throws IOException {
        Cli.run("analyze", rewritten("series.bin", bytes -> "\u007F" + bytes.substring(1)))
                .failed(1, "claims");
        byte[] whole = Files.readAllBytes(RELEASED);
        String expected = Cli.run("lengths", RELEASED).out();
        Random random = new Random(1);
        for (int round = 0; round < 80; round++) {
            byte[] damaged = round % 8 == 0 ? Arrays.copyOf(whole, random.nextInt(1, whole.length)) : whole.clone();
            damaged[random.nextInt(damaged.length)] ^= (byte) (1 << random.nextInt(8));
            Outcome outcome = Cli.run("lengths", write("damaged.blr", damaged));
            assertFalse(outcome.err().contains("internal error"), outcome.err());
            assertTrue(outcome.status() == 1 || outcome.out().equals(expected), outcome.err());
        }
    }

    @Test
    void aWriteThatFailsLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = write("study.blr", "old");
        assertThrows(
                IOException.class,
                () -> AtomicFile.write(file, out -> {
                    out.write(new byte[1 << 20]);
                    throw new IOException("No space left on device");
                }));
        assertEquals("old", Files.readString(file));
        assertArrayEquals(new String[] {"study.blr"}, folder.toFile().list());
    }
}
