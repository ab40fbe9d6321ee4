package org.blr.tests.platform;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.blr.base.Progress;
import org.blr.base.UnusableInputException;
import org.blr.findings.Findings;
import org.blr.io.Route;
import org.blr.library.Library;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;
import org.blr.report.Report;
import org.blr.report.text.JsonOutput;
import org.blr.tests.support.Cli;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each report of the library is the command's. */
class LibraryReportsTest {
    @TempDir
    static Path folder;

    private static Path before;
    private static Path after;
    private final Library library = Library.open();

    @BeforeAll
    static void simulate() {
        before = folder.resolve("before");
        after = folder.resolve("after");
        Cli.run("simulate", "--as=sinex", "--parameters=0", "--station-error=KOKEE=3,15", "--out", before)
                .succeeded();
        Cli.run("simulate", "--as=sinex", "--parameters=0", "--variant=1", "--sessions=16", "--out", after)
                .succeeded();
    }

    private static JsonObject json(Report report) throws IOException {
        StringWriter text = new StringWriter();
        JsonOutput.write(report.json().get(), text);
        return JsonParser.parseString(text.toString()).getAsJsonObject();
    }

    private static void assertRefused(Class<? extends RuntimeException> kind, String words, Executable call) {
        String message = assertThrows(kind, call).getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void analysisSeriesAndPredictions() throws IOException {
        Findings findings = library.analyze(library.read(before));
        assertEquals(Cli.json("analyze", before), json(library.report(findings)));
        assertEquals(Cli.json("series", before, "--station=KOKEE"), json(library.series(findings, "KOKEE")));
        assertEquals(
                Cli.json("series", before, "--baseline=KOKEE/WETTZELL"),
                json(library.series(findings, "KOKEE/WETTZELL")));
        assertEquals(Cli.json("predict", before), json(library.predict(findings, List.of())));
        assertEquals(
                Cli.json("predict", before, "--network=KOKEE,MATERA", "--length=5000"),
                json(library.predict(findings, List.of("KOKEE", "MATERA"), 5000)));
        assertEquals(
                Cli.json("predict", "--sigma-h=2", "--sigma-v=6", "--network=cont17"),
                json(library.predict(2, 6, List.of("cont17"))));
    }

    @Test
    void comparisonsOfNamedSolutions() throws IOException {
        Study study = library.read(before);
        assertRefused(UnusableInputException.class, "addSolution", () -> library.compare(study));
        library.edit(study).rename(study.getSolutions().getFirst(), "Old");
        library.edit(study).addSolution("New", List.of(after));
        Report report = library.compare(study);
        assertEquals(Cli.json("compare", before, after, "--name=Old", "--name=New"), json(report));
        assertEquals("better", report.table("comparisons").column("verdict").value(1));
        assertEquals("east", report.table("network_errors").column("component").value(0));
        assertRefused(IllegalArgumentException.class, "comparisons", () -> report.table("comparison"));
        assertEquals(
                Cli.json("compare", before, after, "--name=Old", "--name=New", "--unpaired"),
                json(library.compareUnpaired(study)));
    }

    @Test
    void theCheckOfNewSessions() throws IOException {
        Path longer = folder.resolve("longer");
        Cli.run(
                        "simulate",
                        "--as=sinex",
                        "--parameters=0",
                        "--variant=1",
                        "--sessions=1",
                        "--start=2005-10-01",
                        "--out",
                        longer)
                .succeeded();
        assertEquals(Cli.json("check", after, longer), json(library.check(library.read(after), longer)));
    }

    @Test
    void normalEquationsAreSolvedAsChosen() throws IOException {
        Path normals = folder.resolve("normals");
        Cli.run("simulate", "--as=normals", "--network=5", "--sessions=6", "--parameters=30", "--out", normals)
                .succeeded();
        Study study = library.solving(Route.NORMALS, true).read(normals);
        assertEquals(
                Cli.json("analyze", normals, "--route=normals", "--fix-sources"),
                json(library.report(library.analyze(study))));
        assertFalse(library.read(normals).getSolutions().getFirst().isSourcesFixed());
        assertRefused(IllegalArgumentException.class, "Library.solving", () -> library.set(study, "route", "normals"));
    }

    @Test
    void aStationGoesByAnyOfItsNames() throws IOException {
        Study study = library.read(before);
        library.edit(study).addBreak("7298", 53632.5);
        Findings findings = library.analyze(study);
        for (String name : List.of("7298", "kokee", "40424S007", "Kk")) {
            assertEquals("KOKEE", findings.positions(name).orElseThrow().station());
            assertEquals("KOKEE", findings.breaks(name).getFirst().station());
            assertEquals(findings.series("KOKEE/WETTZELL"), findings.series("wettzell/" + name));
            assertEquals(json(library.series(findings, "KOKEE")), json(library.series(findings, name)));
            assertEquals(
                    "KOKEE/WETTZELL",
                    json(library.series(findings, "7224/" + name))
                            .get("baseline")
                            .getAsString());
            assertEquals(
                    "KOKEE/MATERA",
                    library.predict(2, 6, List.of(name, "7243"))
                            .table("baselines")
                            .column("name")
                            .value(0));
        }
        assertRefused(IllegalArgumentException.class, "KOKEE", () -> library.series(findings, "KOKE"));
    }

    @Test
    void aReportAndAFigureAreWrittenAsTheCommandWritesThem() throws IOException {
        Path own = folder.resolve("own");
        Path theirs = folder.resolve("theirs");
        Cli.run("series", before, "--baseline=KOKEE/WETTZELL", "--figure-size=column", "--out", theirs)
                .succeeded();
        Study study = library.read(before);
        Report report = library.series(library.analyze(study), "KOKEE/WETTZELL");
        assertEquals(own.resolve("report.html"), library.write(report, own));
        library.write(report.chart("series-KOKEE-WETTZELL"), own.resolve("one.png"), "column");
        assertEquals(-1, Files.mismatch(theirs.resolve("series-KOKEE-WETTZELL.png"), own.resolve("one.png")));
        for (String file : List.of("points.csv", "inputs.csv")) {
            assertEquals(-1, Files.mismatch(theirs.resolve(file), own.resolve(file)), file);
        }
    }

    @Test
    void aWrittenReportListsWhatItWasMadeOfAndNoMore() throws IOException {
        Study study = library.read(before);
        library.edit(study).addSolution("New", List.of(after));
        Report report = library.predict(library.analyze(study), List.of(), 5000);
        library.edit(study).exclude("KOKEE", null, null, "later");
        Path written = library.write(report, folder.resolve("early")).getParent();
        assertFalse(Files.exists(written.resolve("exclusions.csv")));
        assertEquals(
                1 + study.getSolutions().getFirst().getFiles().size(),
                Files.readAllLines(written.resolve("inputs.csv")).size());
        assertTrue(Files.exists(library.write(library.predict(2, 6, List.of(), 5000), folder.resolve("bare"))));
    }

    @Test
    void aSolutionThatWasKeptIsAnalysedWithTheFilesAddedSince() {
        Study study = library.read(before);
        Solution kept = study.getSolutions().getFirst();
        library.check(study, after);
        assertEquals(16, library.analyze(study, kept, Progress.NONE).sessions().size());
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 12, 100})
    void progressHearsNothingAfterItHasCancelled(int last) {
        Study study = library.example();
        AtomicInteger calls = new AtomicInteger();
        assertThrows(
                CancellationException.class,
                () -> library.analyze(study, study.getSolutions().getFirst(), (task, done, total) -> {
                    if (calls.incrementAndGet() >= last) {
                        throw new CancellationException();
                    }
                }));
        ForkJoinPool.commonPool().awaitQuiescence(1, TimeUnit.MINUTES);
        assertEquals(last, calls.get());
    }
}
