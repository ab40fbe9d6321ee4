package org.blr.tests.offsets;

import static org.blr.tests.offsets.MadeNetwork.PLACES;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.blr.base.Position;
import org.blr.model.study.Study;
import org.blr.study.store.StudyFile;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Json;
import org.blr.tests.support.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up models that raise KOKEE alone, in files as they are published, moved, copied and read again. */
class LoadingFilesTest extends InFolder {
    private static final MadeNetwork NETWORK = new MadeNetwork(3, 1);
    private static final double FIRST_MJD = 58000;
    private static final Position KOKEE = PLACES.get("KOKEE");
    private static final String MARK = "EPHEDISP  Format version of 2005.06.30\n";

    private Path input;

    private record Site(String name, Position place, double upMm) {}

    @BeforeEach
    void writeInput() throws IOException {
        input = write("input.csv", NETWORK.positions(MadeNetwork.noise(1, 1)));
    }

    private static List<Site> sites(double upMm) {
        return PLACES.entrySet().stream()
                .map(one -> new Site(one.getKey(), one.getValue(), one.getKey().equals("KOKEE") ? upMm : 0))
                .toList();
    }

    private static String oneEpoch(double mjd, List<Site> sites) {
        StringBuilder text = new StringBuilder(MARK + "#  Site ID    X-coord.      Y-coord.      Z-coord.\n");
        text.append(String.format(
                Locale.ROOT, "A    3000.000000%nT begin   %d %7.1f%nT sample     0.0%n", (int) mjd, mjd % 1 * 86400));
        sites.forEach(site -> text.append(String.format(
                Locale.ROOT,
                "S  %-8s  %13.4f %13.4f %13.4f%n",
                site.name,
                site.place.xM(),
                site.place.yM(),
                site.place.zM())));
        sites.forEach(site -> text.append(String.format(
                Locale.ROOT, "D     1  %34s  %-8s %8.5f  0.00000  0.00000%n", "", site.name, site.upMm / 1000)));
        return text + MARK;
    }

    private void epochFiles(IntFunction<String> name, int perDay, int from, int to, double upMm) throws IOException {
        for (int i = from; i < to; i++) {
            write(name.apply(i), oneEpoch(FIRST_MJD + (double) i / perDay, sites(upMm)));
        }
    }

    private static String series(int days, double upMm) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i <= 4 * days; i++) {
            for (Site site : sites(upMm)) {
                text.append(String.format(
                        Locale.ROOT, "%s %.2f %.5f 0 0%n", site.name, FIRST_MJD + i / 4.0, site.upMm / 1000));
            }
        }
        return text.toString();
    }

    private Object[] call(String command, Path data, String... models) {
        return Stream.concat(
                        Stream.of(command, data, "--min-sessions", "3"),
                        Stream.of(models).flatMap(model -> Stream.of("--subtract", folder.resolve(model))))
                .toArray();
    }

    private Outcome save(Path study, Path data, String... models) {
        return Cli.run(Stream.concat(Stream.of(call("analyze", data, models)), Stream.of("--save", study))
                        .toArray())
                .succeeded();
    }

    /** What is taken off KOKEE's height in each session. */
    private void assertTakenOff(List<Double> expectedMm, Path data, String... models) {
        List<Double> before = heightsMm(Cli.json(call("positions", input)));
        List<Double> after = heightsMm(Cli.json(call("positions", data, models)));
        assertEquals(
                expectedMm,
                IntStream.range(0, before.size())
                        .mapToObj(i -> Math.round(100 * (before.get(i) - after.get(i))) / 100.0)
                        .toList());
    }

    private void assertTakenOff(double expectedMm, Path data, String... models) {
        assertTakenOff(List.of(expectedMm, expectedMm, expectedMm), data, models);
    }

    private static List<Double> heightsMm(JsonObject found) {
        return Json.list(found, "positions").stream()
                .filter(row -> Json.text(row, "station").equals("KOKEE"))
                .map(row -> 1000
                        * new Position(Json.number(row, "x_m"), Json.number(row, "y_m"), Json.number(row, "z_m"))
                                .minus(KOKEE)
                                .dot(KOKEE.localAxes()[2]))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "all/air/%02d.eph, all/water/%02d.eph, air/#.eph + water/#.eph",
        "all/atm_%02d.eph, all/lws_%02d.eph, atm_#.eph + lws_#.eph",
        "all/mpiom06_%02d.eph, all/mpiom07_%02d.eph, mpiom06_#.eph + mpiom07_#.eph",
        "all/m1/%02d.eph, all/m2/%02d.eph, m1/#.eph + m2/#.eph"
    })
    void twoModelsOfOneEpochAFileAreSummedAndNamed(String air, String water, String names) throws IOException {
        epochFiles(air::formatted, 4, 0, 13, 10);
        epochFiles(water::formatted, 8, 0, 25, 2);
        assertTakenOff(12, input, "all");
        Cli.run(call("analyze", input, "all")).says(names);
        assertTakenOff(2, input, water.replace("%02d", "#"));
    }

    @ParameterizedTest
    @CsvSource({"all/atm_%02d, all/lws_%02d", "all/m1/%02d, all/m2/%02d"})
    void modelsThatOverlapBrieflyAreSummedThere(String air, String water) throws IOException {
        epochFiles(air::formatted, 4, 0, 9, 10);
        epochFiles(water::formatted, 4, 4, 13, 3);
        assertTakenOff(List.of(10.0, 13.0, 3.0), input, "all");
        Cli.run(call("positions", input, "all")).says("the sum of several models", "does not cover all the data");
    }

    @ParameterizedTest
    @CsvSource({"3, 13", "9.9, 9.9"})
    void numberedFilesThatOverlapAreOneModelOnlyIfTheirValuesAreAlike(double laterMm, double inOverlapMm)
            throws IOException {
        write("all/m1", series(2, 10));
        write("all/m2", series(4, laterMm).replaceAll("(?m)^\\S+ (58000|58001.00).*\\R", ""));
        List<Double> heightsMm = heightsMm(Cli.json(call("positions", input, "all")));
        assertEquals(inOverlapMm, heightsMm(Cli.json(call("positions", input))).get(1) - heightsMm.get(1), 0.02);
    }

    @Test
    void whatLooksLikeAMistakeIsSaid() throws IOException {
        epochFiles("v1/atm_%02d"::formatted, 4, 0, 13, 10);
        epochFiles("v2/atm_%02d"::formatted, 4, 0, 13, 12);
        Cli.run(call("positions", input, "v1", "v2")).says("look like versions of one load", "v1/atm_# and v2/atm_#");
        epochFiles("lws_%02d"::formatted, 4, 10, 20, 3);
        Cli.run(call("positions", input, "v1/atm_0#", "lws_#")).says("taken for one model: atm_# followed by lws_#");
        Cli.run(call("positions", input, "v3_#")).failed(1, "no file has such a name");
    }

    @Test
    void filesWhoseModelCannotBeToldAreRefused() throws IOException {
        epochFiles(i -> "all/" + 2 * i, 4, 0, 13, 10);
        epochFiles(i -> "all/" + (2 * i + 1), 4, 0, 13, 2);
        Cli.run(call("positions", input, "all")).failed(1, "are of the same epoch", "a folder of its own");
    }

    @Test
    void aModelThatHasRunOutIsNamedAndItsNewFilesContinueIt() throws IOException {
        Path study = folder.resolve("study.blr");
        epochFiles("air/%02d.eph"::formatted, 4, 0, 9, 10);
        epochFiles("water/%02d.eph"::formatted, 8, 0, 25, 2);
        save(study, input, "air", "water").says("a model has run out", "air/#.eph ends on 2017-09-06, before S2");
        assertTakenOff(List.of(12.0, 12.0, 2.0), study);

        epochFiles("air/%02d.eph"::formatted, 4, 9, 13, 10);
        assertTakenOff(12, study, "air/12.eph", "air/11.eph", "air/10.eph", "air/09.eph", "water/03.eph");
        Files.delete(folder.resolve("air/00.eph"));
        Files.delete(folder.resolve("air/01.eph"));
        Files.delete(folder.resolve("air/02.eph"));
        assertFalse(save(study, study, "air", "water").err().contains("run out"));
        assertTakenOff(12, study);
    }

    @Test
    void aCopyOfAModelCountsOnceWhateverItsNameOrLength() throws IOException {
        write("load.txt", series(3, 7));
        write("elsewhere/longer.txt", series(5, 7));
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(series(3, 7).getBytes(StandardCharsets.US_ASCII));
        }
        write("load.txt.gz", packed.toByteArray());
        assertTakenOff(7, input, "load.txt", "load.txt.gz");
        assertTakenOff(7, input, "elsewhere", "load.txt.gz");
        Path study = folder.resolve("study.blr");
        save(study, input, "load.txt");
        save(study, study, "elsewhere").says("replaces the study's earlier copy");
        assertEquals(1, StudyFile.read(study).getCatalogues().size());
        assertTakenOff(7, study);
    }

    @Test
    void aCatalogueThatIsCorrectedAfterAMoveReplacesItsOldReading() throws IOException {
        write("old/load.txt", series(3, 70));
        Path breaks = write("old/breaks.txt", "KOKEE 2017-09-05\n");
        Cli.run(
                        "analyze",
                        input,
                        "--min-sessions",
                        "2",
                        "--subtract",
                        folder.resolve("old/load.txt"),
                        "--breaks",
                        breaks,
                        "--save",
                        folder.resolve("old/study.blr"))
                .succeeded();
        Path study = Files.move(folder.resolve("old"), folder.resolve("new")).resolve("study.blr");
        write("new/load.txt", series(3, 7));
        Cli.run(
                        "analyze",
                        study,
                        "--subtract",
                        folder.resolve("new/load.txt"),
                        "--breaks",
                        write("new/breaks.txt", "MATERA 2017-09-05\n"),
                        "--save",
                        study)
                .succeeded();
        assertTakenOff(7, study);
        assertEquals(
                List.of("MATERA"),
                StudyFile.read(study).getBreaks().stream()
                        .map(one -> one.getStation())
                        .toList());
    }

    @Test
    void ofManySitesTheStudyKeepsTheNearestToEachAntennaItsOwnIncluded() throws IOException {
        Position atSea = Position.geodetic(Math.toRadians(-130), Math.toRadians(-40));
        Path data = write(
                "sea.csv",
                NETWORK.positions(MadeNetwork.noise(1, 1)
                                .then((session, station, at) -> station.equals("MATERA")
                                        ? at.minus(PLACES.get(station)).plus(atSea)
                                        : at))
                        .replace("MATERA", "BUOY"));
        List<Site> sites =
                new ArrayList<>(List.of(new Site("KOKEE", PLACES.get("HART15M").plus(new Position(0, 0, 2e4)), 50)));
        sites.addAll(sites(8));
        sites.add(new Site("beside", KOKEE.plus(new Position(2000, 0, 0)), 30));
        sites.add(new Site("sea", atSea, 1));
        IntStream.range(0, 400).forEach(i -> sites.add(new Site("F" + i, Position.geodetic(i / 100.0, -1.45), 1)));
        for (int day = 0; day < 3; day++) {
            write("model/" + day, oneEpoch(NETWORK.epochMjd(day), sites));
        }
        Path study = folder.resolve("study.blr");
        assertFalse(save(study, data, "model").err().contains("warning"));
        assertTakenOff(8, study);
        Study saved = StudyFile.read(study);
        assertEquals(3 * (PLACES.size() + 1), saved.getSubtractedSeries().size());
        assertTrue(saved.getSubtractedSeries().stream().anyMatch(series -> Math.abs(series.getZM() - atSea.zM()) < 1));
    }

    @Test
    void aHarposFileIsRefusedByItsName() throws IOException {
        write("tides", "HARPOS Format version of 2005.03.28\nS  KOKEE     -5543837.6 -2054567.8 2387851.9\n");
        Cli.run(call("positions", input, "tides")).failed(1, "it is a HARPOS file");
    }
}
