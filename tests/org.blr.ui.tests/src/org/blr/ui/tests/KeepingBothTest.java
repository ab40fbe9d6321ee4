package org.blr.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.support.Epochs;
import org.blr.library.Library;
import org.blr.model.study.Break;
import org.blr.model.study.Event;
import org.blr.model.study.Exclusion;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;
import org.blr.model.study.WrmsConvention;
import org.blr.report.Subject;
import org.blr.study.catalog.CatalogueKind;
import org.blr.tests.support.Cli;
import org.blr.tests.support.Outcome;
import org.blr.ui.StudyService;
import org.blr.ui.widgets.TablePane;
import org.blr.ui.window.Perspective;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A script changes the file of a study that is being edited in the window. */
class KeepingBothTest extends InWorkbench {
    private Path file;

    @BeforeEach
    void openASavedStudy() throws Exception {
        file = folder.resolve("study.blr");
        Cli.run(
                        "lengths",
                        simulate("data/first.csv", "--sessions=30"),
                        "--exclude-station=SVETLOE",
                        "--breaks",
                        write("old.txt", "HARTRAO 2005-09-25\n"),
                        "--save",
                        file)
                .succeeded();
        bench.open(file);
    }

    /** One session, in which KOKEE is half a metre too high. */
    private Path badSession(String name, String date) throws IOException {
        return simulate(name, "--sessions=1 --start=" + date + " --step=KOKEE@2005-10-12=0,0,500");
    }

    private void script(Object... words) {
        Outcome outcome = Cli.run(
                Stream.concat(Stream.of(words), Stream.of("--save", file)).toArray());
        assertTrue(outcome.status() == 0 || outcome.status() == 3, outcome.err());
    }

    private Study keepBoth(String... said) throws Exception {
        hands.press("ctrl+s");
        for (String part : said) {
            assertReads(hands.dialog(), part);
        }
        hands.click(hands.dialog(), "Keep Both");
        bench.awaitStatus("Saved");
        assertFalse(bench.ask(() -> current.open().isDirty()));
        return Library.open().read(file);
    }

    @Test
    void theNewSessionsAndTheEditsAreKeptAndTheEventIsAcknowledged() throws Exception {
        bench.act(() -> services.edits().exclude(List.of(Subject.station("TIGOCONC")), "warm receiver"));
        script("check", file, badSession("cron.csv", "2005-10-20"));
        Study saved = keepBoth("1 new session, 1 new event");
        assertEquals(31, saved.getSolutions().getFirst().getSessions().size());
        assertEquals("warm receiver", saved.getExclusions().getLast().getReason());

        hands.click(bench.strip(), "1 open event");
        bench.front(bench.part("events"), TablePane.class);
        hands.press("Down");
        bench.await(
                "its station's series",
                () -> services.series().subject().toString().contains("KOKEE"));
        hands.press("Return");
        awaitPage(Perspective.SESSION);
        assertReads(widget("sessionStations"), "KOKEE");
        hands.click(widget("sessionStations"), "Acknowledge E1…");
        hands.answer("a wrong axis offset");
        bench.awaitStatus("Acknowledge E1");
        Event event = bench.ask(() -> current.study().getEvents().getFirst());
        assertEquals("a wrong axis offset", event.getNote());
        assertFalse(bench.texts(bench.strip()).contains("1 open event"));
        hands.press("ctrl+z");
        assertReads(bench.strip(), "1 open event");
        assertNull(event.getNote());
    }

    @Test
    void everyKindOfEditMeetsItsLike() throws Exception {
        Path own = write("own.txt", "WETTZELL 2005-09-20\nONSALA60 2005-09-22\n");
        bench.act(() -> services.catalogues().load(CatalogueKind.BREAKS, List.of(own)));
        Path added = badSession("window.csv", "2005-10-25");
        bench.act(() -> services.imports().addPaths(List.of(added)));
        bench.act(() -> bench.context.get(StudyService.class).edit("Edit", study -> {
            study.set("outliers", "5");
            study.restore("SVETLOE", null, null);
            study.addBreak("GILCREEK", Epochs.parseStart("2005-09-18"));
            study.removeBreak("HARTRAO", Epochs.parseStart("2005-09-25"));
            study.removeBreak("WETTZELL", Epochs.parseStart("2005-09-20"));
            study.acknowledge("E1", "seen");
        }));
        bench.act(() -> services.edits().rename(current.solution().orElseThrow(), "weekly"));
        script("check", file, badSession("cron.csv", "2005-10-20"));
        script(
                "lengths",
                file,
                "--outliers=4",
                "--wrms=plain",
                "--exclude-station=NYALES20",
                "--break=WESTFORD@2005-09-19");

        Study saved = keepBoth("Both have changed the setting “Outlier limit”");
        assertEquals(
                List.of("weekly"),
                saved.getSolutions().stream().map(Solution::getName).toList());
        assertEquals(32, saved.getSolutions().getFirst().getSessions().size());
        assertEquals(5, saved.getSettings().getOutlierFactor());
        assertEquals(WrmsConvention.PLAIN, saved.getSettings().getWrms());
        assertEquals(
                List.of("NYALES20"),
                saved.getExclusions().stream().map(Exclusion::getStation).toList());
        assertEquals(
                Map.of("HARTRAO", true, "WETTZELL", true, "ONSALA60", false, "GILCREEK", false, "WESTFORD", false),
                saved.getBreaks().stream().collect(Collectors.toMap(Break::getStation, Break::isIgnored)));
        assertEquals(
                List.of("E1 2005-10-20 null", "E2 2005-10-25 seen"),
                saved.getEvents().stream()
                        .map(event -> event.getId() + " " + Epochs.date(event.getEpochMjd()) + " " + event.getNote())
                        .toList());
    }

    @Test
    void aSessionThatBothHaveAddedCountsOnceAndSoDoesItsEvent() throws Exception {
        Path added = badSession("data/second.csv", "2005-10-20");
        bench.act(() -> services.imports().addPaths(List.of(added)));
        bench.act(() -> bench.context.get(StudyService.class).edit("Edit", study -> study.acknowledge("E1", "seen")));
        bench.open(simulate("other.csv", "--sessions=8 --seed=4"));
        script("check", file, added);
        Study saved = keepBoth();
        assertEquals(
                List.of(2, 1),
                saved.getSolutions().stream().map(one -> one.getFiles().size()).toList());
        assertEquals(
                List.of("seen"), saved.getEvents().stream().map(Event::getNote).toList());
    }
}
