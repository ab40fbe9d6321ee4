package org.blr.tests.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.blr.model.study.SourceFile;
import org.blr.model.study.Study;
import org.blr.study.store.StudyFile;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Json;
import org.blr.tests.support.Places;
import org.junit.jupiter.api.Test;

/** A study of simulated spool files that release 1.3 saved after one check. It has all that format 4 added. */
class FourthFormatTest extends InFolder {
    private static final Path SAVED = Places.ROOT.resolve("tests/org.blr.tests/compatibility/version-4.blr");

    @Test
    void itOpensWhole() {
        Study study = StudyFile.load(SAVED);
        assertEquals(
                List.of("E1 file open null", "E2 unusual acknowledged warm receiver", "E3 poor_data open null"),
                study.getEvents().stream()
                        .map(event ->
                                event.getId() + " " + event.getKind() + " " + event.getState() + " " + event.getNote())
                        .toList());
        List<SourceFile> unused = study.getSolutions().getFirst().getUnusedFiles();
        assertEquals(
                List.of("simulated/notes.txt", "simulated/page"),
                unused.stream().map(SourceFile::getPath).toList());
        assertEquals("unknown_format", unused.getLast().getProblems().getFirst().getCode());

        JsonObject matera = Json.list(Cli.json("status", SAVED), "stations").stream()
                .filter(row -> Json.text(row, "name").equals("MATERA"))
                .findFirst()
                .orElseThrow();
        assertEquals(
                List.of(9000.0, 15.0, 11.0),
                Stream.of("recoverable_total", "planned", "dropped")
                        .map(key -> Json.number(matera, key))
                        .toList());

        JsonObject results = Cli.json("analyze", SAVED);
        assertEquals(44.784182, Json.number(Json.baseline(results, "KOKEE/WETTZELL"), "wrms_mm"), 1e-6);
        Path again = folder.resolve("again.blr");
        Cli.run("lengths", SAVED, "--save", again).succeeded();
        assertEquals(results, Cli.json("analyze", again));
    }
}
