package org.blr.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.blr.base.support.Epochs;
import org.blr.library.Library;
import org.blr.model.study.Break;
import org.blr.model.study.BreakState;
import org.blr.model.study.Exclusion;
import org.blr.model.study.Study;
import org.blr.report.Subject;
import org.blr.study.StudyEditor;
import org.blr.study.catalog.CatalogueKind;
import org.blr.tests.support.Cli;
import org.blr.tests.support.Outcome;
import org.blr.ui.SelectedBreak;
import org.blr.ui.StudyService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The command line, the library and the workbench make the same study from the same edits, and lose none of another's. */
class SameEditsTest extends InWorkbench {
    private static final List<String> STATIONS = List.of("KOKEE", "WETTZELL", "ONSALA60");
    private static final List<String> SETTINGS = List.of(
            "outliers=4",
            "outliers=0",
            "wrms=plain",
            "trend=linear",
            "from=2005-09-13",
            "to=2005-12-31",
            "model=linear,niell",
            "model=niell");
    private static final int EDITS = 25;

    /** One edit, as each front end takes it. */
    private record Edit(List<Object> flags, Consumer<StudyEditor> inLibrary, Runnable inWorkbench) {}

    private final Library library = Library.open();
    private Random random;
    private Study study;

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void randomEditsGiveOneStudyAndUndoingThemGivesTheFirst(int seed) throws Exception {
        random = new Random(seed);
        Path byCommands = opened();
        String first = content(byCommands);
        study = library.read(byCommands);
        List<List<Object>> made = new ArrayList<>();
        while (made.size() < EDITS) {
            Optional<Edit> edit = randomEdit();
            if (edit.isPresent()) {
                made.add(edit.get().flags());
                String command = made.getLast().getFirst() instanceof Path ? "check" : "lengths";
                Outcome outcome = Cli.run(
                        Stream.concat(Stream.of(command, byCommands, "--save", byCommands), made.getLast().stream())
                                .toArray());
                assertTrue(outcome.status() == 0 || outcome.status() == 3, outcome.err());
                edit.get().inLibrary().accept(library.edit(study));
                bench.act(edit.get().inWorkbench());
                assertEquals(content(byCommands), saved(study), "the library, after " + made);
                assertEquals(content(byCommands), savedFromWorkbench(), "the workbench, after " + made);
            }
        }
        assertNotEquals(first, content(byCommands));
        repeat(() -> current.open().history().canUndo(), services.edits()::undo);
        assertEquals(first, savedFromWorkbench());
        repeat(() -> current.open().history().canRedo(), services.edits()::redo);
        assertEquals(content(byCommands), savedFromWorkbench());
    }

    @Test
    void aViewsEditIsMadeWholeOrNotAtAll() throws Exception {
        String first = content(opened());
        bench.act(() -> assertThrows(
                IllegalArgumentException.class,
                () -> view().edit("Exclude", editor -> {
                    editor.exclude("KOKEE", null, null, "");
                    editor.set("model", "missing");
                })));
        assertEquals(first, savedFromWorkbench());
        assertFalse(bench.ask(() -> current.open().isDirty()));

        Path more = simulate("more.csv", "--sessions=3 --start=2005-11-01");
        Path breaks = write("breaks.txt", "KOKEE 2005-09-15\n");
        bench.act(() -> view().edit("Grow", editor -> {
            editor.addFiles(view().solution().orElseThrow(), List.of(more));
            editor.loadCatalogues("breaks", List.of(breaks));
            editor.exclude("kokee", null, null, "warm receiver");
        }));
        assertEquals(List.of(Subject.station("KOKEE")), List.copyOf(bench.excluded()));
        assertEquals(11, sessions());
        bench.act(services.edits()::undo);
        assertEquals(first, savedFromWorkbench());
        assertEquals(8, sessions());
    }

    @Test
    void savingOverWhatAScriptAddedAsksFirst() throws Exception {
        Path file = opened();
        int day = 10;
        for (String choice : List.of("Cancel", "Reload", "Overwrite")) {
            day += 5;
            Cli.run("lengths", file, simulate(choice + ".csv", "--sessions=1 --start=2006-01-" + day), "--save", file)
                    .succeeded();
            String scripted = content(file);
            bench.act(() -> services.edits().exclude(List.of(Subject.station("KOKEE")), choice));
            hands.press("ctrl+s");
            hands.click(hands.dialog(), choice);
            bench.await(
                    "the answer",
                    () -> choice.equals("Cancel") || !current.open().isDirty());
            bench.settle();
            assertEquals(choice.equals("Overwrite") ? savedFromWorkbench() : scripted, content(file), choice);
            assertEquals(choice.equals("Cancel") ? 8 : 10, sessions(), choice);
        }
    }

    private Path opened() throws Exception {
        Path file = folder.resolve("study.blr");
        Cli.run("lengths", simulate("data/first.csv", "--sessions=8"), "--save", file)
                .succeeded();
        bench.open(file);
        return file;
    }

    private int sessions() {
        return bench.ask(() -> current.solution().orElseThrow().getSessions().size());
    }

    private StudyService view() {
        return bench.context.get(StudyService.class);
    }

    private void repeat(BooleanSupplier possible, Runnable step) throws Exception {
        bench.act(() -> {
            while (possible.getAsBoolean()) {
                step.run();
            }
        });
    }

    /** Empty if the study has nothing that the chosen kind of edit applies to. */
    private Optional<Edit> randomEdit() throws IOException {
        String station = any(STATIONS).orElseThrow();
        double dayMjd = Epochs.parseStart("2005-09-14") + random.nextInt(4);
        return switch (random.nextInt(9)) {
            case 0 -> any(SETTINGS).map(this::setting);
            case 1 -> Optional.of(exclusion(station));
            case 2 -> any(study.getExclusions()).map(this::restoring);
            case 3 ->
                Optional.of(new Edit(
                        List.of(flag("break", station, dayMjd)),
                        editor -> editor.addBreak(station, dayMjd),
                        () -> services.breaks().add(station, dayMjd)));
            case 4 -> any(study.getBreaks()).map(one -> removal(one.getStation(), one.getEpochMjd()));
            case 5 ->
                any(study.getBreaks())
                        .filter(one -> one.getState() == BreakState.DECLARED)
                        .filter(this::isAloneOnItsDay)
                        .map(this::move);
            case 6 -> Optional.of(dismissal(station, dayMjd + 100));
            case 7 -> Optional.of(files());
            default -> Optional.of(catalogue(station, dayMjd));
        };
    }

    private boolean isAloneOnItsDay(Break one) {
        return study.getBreaks().stream()
                .noneMatch(other -> other != one
                        && other.getStation().equals(one.getStation())
                        && other.getEpochMjd() == one.getEpochMjd());
    }

    private <T> Optional<T> any(List<T> all) {
        return all.isEmpty() ? Optional.empty() : Optional.of(all.get(random.nextInt(all.size())));
    }

    private static String flag(String name, String station, double epochMjd) {
        return "--" + name + "=" + station + "@" + Epochs.startText(epochMjd);
    }

    private Edit setting(String text) {
        Consumer<StudyEditor> set = editor -> editor.set(text.split("=")[0], text.split("=")[1]);
        return new Edit(List.of("--" + text), set, () -> view().edit("Change", set));
    }

    private Edit exclusion(String station) {
        String session = "SIMULATED-000" + (4 + random.nextInt(2));
        Subject what = any(List.of(
                        Subject.station(station),
                        new Subject(station, null, session),
                        Subject.session(session),
                        new Subject(null, "KOKEE/WETTZELL", session)))
                .orElseThrow();
        String kind = what.station() != null ? "station" : what.baseline() != null ? "baseline" : "session";
        String reason = any(List.of("", "rain & <wind>", "maser")).orElseThrow();
        return new Edit(
                List.of("--exclude-" + kind + "=" + typed(what), "--reason=" + reason),
                editor -> editor.exclude(what.station(), what.baseline(), what.session(), reason),
                () -> services.edits().exclude(List.of(what), reason));
    }

    private static String typed(Subject subject) {
        return subject.label().replace(" in ", "@");
    }

    private Edit restoring(Exclusion exclusion) {
        Subject what = Subject.of(exclusion);
        return new Edit(
                List.of("--restore=" + typed(what)),
                editor -> editor.restore(what.station(), what.baseline(), what.session()),
                () -> services.edits().toggle(List.of(what)));
    }

    private Edit removal(String station, double dayMjd) {
        return new Edit(
                List.of(flag("no-break", station, dayMjd)),
                editor -> editor.removeBreak(station, dayMjd),
                () -> services.breaks().remove(List.of(new SelectedBreak(Subject.station(station), dayMjd, false))));
    }

    private Edit move(Break one) {
        String station = one.getStation();
        double fromMjd = one.getEpochMjd();
        double toMjd =
                study.getBreaks().stream().mapToDouble(Break::getEpochMjd).max().orElseThrow() + 200;
        return new Edit(
                List.of(flag("no-break", station, fromMjd), flag("break", station, toMjd)),
                editor -> editor.moveBreak(station, fromMjd, toMjd),
                () -> services.breaks().move(new SelectedBreak(Subject.station(station), fromMjd, false), toMjd));
    }

    private Edit dismissal(String station, double dayMjd) {
        return new Edit(
                List.of(flag("break", station, dayMjd), flag("no-break", station, dayMjd)),
                editor -> editor.dismissSuggestion(station, dayMjd),
                () -> services.breaks().remove(List.of(new SelectedBreak(Subject.station(station), dayMjd, true))));
    }

    /** One of two files, with new numbers and more or fewer sessions each time. */
    private Edit files() throws IOException {
        int month = 10 + random.nextInt(2);
        List<Path> paths = List.of(simulate(
                "other/" + month + ".csv",
                "--start=2005-" + month + "-01 --sessions=" + (1 + random.nextInt(3)) + " --seed="
                        + random.nextInt(99)));
        return new Edit(
                List.copyOf(paths),
                editor -> library.check(study, paths.getFirst()),
                () -> services.imports().addPaths(paths));
    }

    private Edit catalogue(String station, double dayMjd) throws IOException {
        Path list = write("breaks" + random.nextInt(2) + ".txt", station + " " + Epochs.date(dayMjd) + "\n");
        return new Edit(
                List.of("--breaks", list),
                editor -> editor.loadCatalogues("breaks", List.of(list)),
                () -> services.catalogues().load(CatalogueKind.BREAKS, List.of(list)));
    }

    private String saved(Study some) throws IOException {
        Path file = folder.resolve("copy.blr");
        Files.deleteIfExists(file);
        library.save(some, file);
        return content(file);
    }

    private String savedFromWorkbench() throws IOException {
        return saved(bench.ask(current::study));
    }

    static String content(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return new String(zip.getInputStream(zip.getEntry("study.xmi")).readAllBytes(), StandardCharsets.UTF_8)
                    + zip.getEntry("runs.bin").getCrc();
        }
    }
}
