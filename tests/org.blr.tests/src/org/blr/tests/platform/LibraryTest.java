package org.blr.tests.platform;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.blr.findings.BaselineResult;
import org.blr.findings.Findings;
import org.blr.findings.LengthResult;
import org.blr.findings.ModelFit;
import org.blr.findings.SessionResult;
import org.blr.library.Library;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;
import org.blr.tests.support.Cli;
import org.blr.tests.support.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The library gives the numbers of the command line, and its findings cannot be changed. */
class LibraryTest {
    private final Library library = Library.open();

    @Test
    void itsFindingsAreThoseOfTheCommandLine(@TempDir Path folder) {
        Path input = folder.resolve("simulated");
        Cli.run("simulate", "--network=cont17", "--as=solve", "--out", input).succeeded();
        JsonObject json = Cli.json("analyze", input, "--outliers=3", "--model=linear,niell");
        Study study = library.read(input);
        library.set(study, "outliers", "3");
        library.set(study, "model", "linear,niell");
        Findings findings = library.analyze(study);

        assertEquals(
                column(json, "baselines", "wrms_mm"),
                findings.baselines().stream().map(BaselineResult::wrmsMm).toList());
        assertEquals(
                Json.list(json, "sessions").stream()
                        .map(row -> Json.text(row, "session"))
                        .toList(),
                findings.sessions().stream().map(SessionResult::name).toList());
        assertEquals(
                Json.list(json, "stations").stream()
                        .map(row -> Json.text(row, "station"))
                        .toList(),
                findings.stations().stream()
                        .map(station -> station.site().name())
                        .toList());
        assertEquals(
                column(json, "station_errors", "sigma_u_mm"),
                findings.stations().stream()
                        .map(station -> station.errors().get("sigma_u_mm").value())
                        .toList());
        assertEquals(Json.list(json, "fits").size(), findings.fits().size());
        ModelFit line = findings.headline().orElseThrow();
        assertEquals(
                Json.number(Json.fit(json, "linear", "wrms", "likelihood").getAsJsonObject("values"), "a_mm"),
                line.values().get("a_mm").value());
        BaselineResult first = findings.baselines().getFirst();
        assertEquals(
                line.values().get("a_mm").value() + line.values().get("b_ppb").value() * first.lengthKm() / 1000,
                first.expectedMm(),
                1e-9);
        assertEquals(first.expectedMm(), line.curveMm(first.lengthKm()).orElseThrow(), 1e-9);
    }

    private static List<Double> column(JsonObject json, String table, String key) {
        return Json.list(json, table).stream().map(row -> Json.number(row, key)).toList();
    }

    @Test
    void theResidualsOfASeriesGiveItsWrms() {
        Study study = library.example();
        library.set(study, "wrms", "plain");
        library.set(study, "from", "2005-09-15");
        Findings findings = library.analyze(study);
        BaselineResult baseline = findings.baselines().getLast();
        List<LengthResult> used = findings.series(baseline.name()).stream()
                .filter(length -> length.leftOut().isEmpty())
                .toList();
        double squares = used.stream()
                .mapToDouble(length -> Math.pow(length.residualMm() / length.sigmaMm(), 2))
                .sum();
        double weights = used.stream()
                .mapToDouble(length -> Math.pow(length.sigmaMm(), -2))
                .sum();
        assertEquals(baseline.wrmsMm(), Math.sqrt(squares / weights), 1e-6);
        assertEquals(
                Optional.of("outside the dates"),
                findings.series(baseline.name()).getFirst().leftOut());
        assertEquals(List.of(), findings.series("NO/SUCH"));
    }

    @Test
    void theStudyOfFindingsIsAWholeCopy() {
        Study original = library.example();
        Findings findings = library.analyze(original);
        List<BaselineResult> before = findings.baselines();
        Study copy = findings.study();
        assertEquals(before, library.analyze(copy).baselines());
        Solution solution = copy.getSolutions().getFirst();
        assertTrue(solution.getStations()
                .contains(solution.getBaselines().getFirst().getStation1()));

        solution.getStations().forEach(station -> station.setName("CHANGED"));
        solution.getSessions().clear();
        copy.getSettings().setMinSessions(99);
        assertEquals(before, findings.baselines());
        assertEquals(before, library.analyze(original).baselines());
        assertEquals(5, findings.study().getSettings().getMinSessions());
    }

    @Test
    void aSavedStudyOpensOnTheCommandLine(@TempDir Path folder) {
        Study study = library.example();
        library.set(study, "max-length", "6000");
        library.save(study, folder.resolve("short.blr"));
        assertEquals(
                Cli.json("analyze", "--example", "--max-length=6000").get("fits"),
                Cli.json("analyze", folder.resolve("short.blr")).get("fits"));
    }

    @Test
    void aWrongSettingSaysWhatItTakes() {
        Study study = library.example();
        Map.of("outlier", "outliers", "min-sessions", "min-sessions takes a whole number", "annual", "true or false")
                .forEach((setting, words) -> assertTrue(
                        assertThrows(IllegalArgumentException.class, () -> library.set(study, setting, "yes"))
                                .getMessage()
                                .contains(words),
                        setting));
    }
}
