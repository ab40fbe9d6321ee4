package org.blr.tests.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.base.Problem;
import org.blr.base.ProblemCode;
import org.blr.base.support.Epochs;
import org.blr.library.Library;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;
import org.blr.report.Report;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Json;
import org.blr.tests.support.Outcome;
import org.blr.tests.support.Places;
import org.blr.tests.support.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a study must survive when cron adds to it. Its history is 30 simulated sessions from 2005-09-12. */
class WeeklyRunsTest extends InFolder {
    private static final String LAST = "SIMULATED-0031";

    private String table(String options, Predicate<String> wanted) {
        List<String> lines = Cli.run(
                        (Object[]) ("simulate --sessions=31 " + options).strip().split(" "))
                .out()
                .lines()
                .filter(line -> !line.startsWith("#"))
                .toList();
        return Stream.concat(Stream.of(lines.getFirst()), lines.stream().skip(1).filter(wanted))
                .collect(Collectors.joining("\n", "", "\n"));
    }

    private String history() {
        return table("", row -> !row.startsWith(LAST));
    }

    private String next() {
        return table("", row -> row.startsWith(LAST));
    }

    private String blunder() {
        return table("--step=KOKEE@2005-10-12T12:00=0,0,-200", row -> row.startsWith(LAST));
    }

    private Path saved(Path input, String study, Object... flags) {
        Cli.run(Stream.concat(Stream.of("lengths", input, "--save", folder.resolve(study)), Stream.of(flags))
                        .toArray())
                .succeeded();
        return folder.resolve(study);
    }

    private static Outcome check(Path study, Path news) {
        return Cli.run("check", study, news, "--save", study);
    }

    private static int sessions(Path study) {
        return Library.open()
                .read(study)
                .getSolutions()
                .getFirst()
                .getSessions()
                .size();
    }

    private static List<String> log(Path study) {
        return Library.open().read(study).getEvents().stream()
                .map(event -> event.getId() + " " + event.getCause() + " " + event.getState())
                .toList();
    }

    @Test
    void aCorrectionReplacesItsFileAfterTheFolderHasMoved() throws IOException {
        saved(write("z/l.csv", table("--seed=2", row -> true)), "z/s.blr");
        Path moved = Files.move(folder.resolve("z"), folder.resolve("a"));
        Path corrected = write("a/l.csv", table("", row -> true));
        assertEquals(
                Cli.run("lengths", corrected).out(),
                Cli.run("lengths", moved.resolve("s.blr"), corrected).clean().out());
        assertEquals(
                List.of(corrected.toString()),
                Library.open()
                        .read(moved.resolve("s.blr"))
                        .getSolutions()
                        .getFirst()
                        .getInputs());
    }

    @Test
    void aStudyThatMovesAloneStillKnowsItsFiles() throws IOException {
        saved(write("p/l.csv", history()), "p/s.blr");
        write("q/l.csv", next());
        Path study = Files.move(folder.resolve("p/s.blr"), folder.resolve("q/s.blr"));
        assertEquals(
                folder.resolve("p/l.csv").toString(),
                Library.open()
                        .read(study)
                        .getSolutions()
                        .getFirst()
                        .getFiles()
                        .getFirst()
                        .getLocation());
    }

    @Test
    void twoFilesThatWereTypedAlikeAreTwoFiles() throws Exception {
        Product product = Product.asBuilt(folder);
        write("work/p/l.csv", history());
        write("work/q/l.csv", table("", row -> row.startsWith(LAST) || row.startsWith("SIMULATED-0001")));
        product.shell("cd p; blr lengths l.csv --save ../s.blr; cd ../q; blr lengths ../s.blr l.csv --save ../s.blr")
                .succeeded();
        assertEquals(31, sessions(folder.resolve("work/s.blr")));
    }

    @Test
    void aReusedNameRemovesNoSessionInACheckAndWarnsElsewhere() throws IOException {
        Path study = saved(write("week.csv", history()), "s.blr");
        Path week = write("week.csv", table("", row -> row.startsWith(LAST) || row.startsWith("SIMULATED-0001")));
        Cli.run("lengths", study, week, "--strict", "--save", study)
                .failed(1, "warning:", "dropped from the study: 29 sessions");
        check(study, week).clean();
        assertEquals(31, sessions(study));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--session=SIMULATED-0030", "--to=2005-10-11"})
    void aSavedChoiceOfSessionsDoesNotTurnTheCheckOff(String flag) throws IOException {
        Path study = saved(write("l.csv", history()), "s.blr", flag);
        check(study, write("new.csv", blunder())).failed(3, flag.replace('=', ' '));
        assertFalse(Cli.run("lengths", study).out().contains(LAST), "the study keeps its setting");
    }

    @Test
    void aChoiceOfTypesThatHidesASessionWithoutATypeIsNews() throws IOException {
        Library library = Library.open();
        Study study = library.read(write("l.csv", history()));
        library.set(study, "type", "R1");
        library.save(study, folder.resolve("s.blr"));
        check(folder.resolve("s.blr"), write("new.csv", blunder())).failed(1, "--type", LAST);
    }

    @Test
    void aFileOfNoKnownFormatIsNewsOnceUnlessItWasThereAtFirst() throws IOException {
        Path in = write("in/l.csv", history()).getParent();
        write("in/notes.txt", "Simulated.");
        Path study = saved(in, "in/s.blr");
        write("in/notes.txt", "All simulated.");
        write("in/.git/HEAD", "main");
        Cli.run("check", study, in, "--save", study, "--out", in.resolve("report"))
                .clean()
                .says("notes.txt");
        for (String garbage : List.of("<html>404</html>", "\0".repeat(999), "")) {
            write("in/page.csv", garbage);
            check(study, in).failed(1, "page.csv");
            check(study, in).clean();
        }
        write("in/page.csv", next());
        assertTrue(check(study, in).clean().out().contains("1 new session"));
        assertEquals(List.of("E1 unknown_format ended", "E2 unknown_format ended", "E3 no_data ended"), log(study));
    }

    @Test
    void aSingularFileIsToldOnceWithItsRealCause() throws IOException {
        Path study = saved(write("l.csv", history()), "s.blr");
        Path in = Files.createDirectory(folder.resolve("in"));
        Files.copy(Places.shared("data/awkward/r1878_spoolfile.txt"), in.resolve("r1878"));
        Outcome first = check(study, in).failed(1);
        assertTrue(first.out().contains("r1878 is left out, because the solution is singular"), first.out());
        assertFalse(first.err().contains("cut off"), first.err());
        check(study, in).clean();
    }

    @Test
    void rowsThatAreLostAreNewsOnceUnlessTheyAreStray() throws IOException {
        Path study = saved(write("l.csv", history()), "s.blr");
        Cli.run("check", study, write("one.csv", next().replaceFirst("(?m)[\\d.]+$", "-1")))
                .succeeded()
                .says("warning:");
        String spoilt = history() + next().replaceAll("(?m)[\\d.]+$", "-1");
        check(study, write("l.csv", spoilt)).failed(1, "sigma");
        check(study, write("l.csv", "# Simulated\n" + spoilt)).clean();
        assertEquals(List.of("E1 row_rejected open"), log(study));
    }

    @Test
    void aCorrectionThatHasNoEffectIsNews() throws IOException {
        Path study = saved(write("m.csv", history() + blunder().split("\n", 2)[1]), "s.blr");
        Path correction = write("a.csv", next());
        check(study, correction).failed(1, "no run time", LAST);
        check(study, correction).clean();
    }

    @Test
    void aPathThatIsNotThereIsAFaultEachTime() throws IOException {
        Path study = saved(write("l.csv", history()), "s.blr");
        for (int run = 0; run < 2; run++) {
            Cli.run("check", study, folder.resolve("unmounted"), "--save", study, "--quiet")
                    .failed(1, "unmounted");
        }
    }

    @Test
    void theLibraryRefusesWhatTheCommandRefuses() throws IOException {
        Library library = Library.open();
        Study study = library.read(write("l.csv", history()));
        Report report = library.check(study, write("cut.csv", next().substring(0, next().length() - 20)));
        assertTrue(
                report.answer().getLast().contains("cut.csv is left out"),
                report.answer().toString());
        assertEquals(ProblemCode.CUT_OFF, report.problems().getFirst().code());
        List<Problem> problems =
                library.edit(study).addFiles(study.getSolutions().getFirst(), List.of(write("prose", "Dear all,")));
        assertEquals(
                List.of(ProblemCode.UNKNOWN_FORMAT),
                problems.stream().map(Problem::code).toList());
        assertEquals(30, study.getSolutions().getFirst().getSessions().size());
        assertEquals(2, study.getEvents().size());
    }

    @Test
    void anAcknowledgedEventKeepsItsNoteAndItsData() throws IOException {
        Path file = saved(write("l.csv", history()), "s.blr");
        check(file, write("new.csv", blunder())).failed(3, "as E1");
        Library library = Library.open();
        Study study = library.read(file);
        assertThrows(IllegalArgumentException.class, () -> library.edit(study).acknowledge("E2", ""));
        library.edit(study).acknowledge("e1", "warm <receiver>");
        library.save(study, file);
        JsonObject event = Json.list(Cli.json("analyze", file), "events").getFirst();
        assertEquals(
                List.of("E1", "unusual", "KOKEE", LAST, "false", "warm <receiver>"),
                Stream.of("id", "kind", "station", "session", "open", "note")
                        .map(key -> Json.text(event, key))
                        .toList());
        assertEquals(31, sessions(file));
    }

    @Test
    void aReaderThatLeavesEarlyStopsNeitherTheSaveNorTheStatus() throws Exception {
        Product product = Product.asBuilt(folder);
        Path study = saved(write("l.csv", table("", row -> row.compareTo("SIMULATED-0011") < 0)), "s.blr");
        Path all = write("all.csv", history() + blunder().split("\n", 2)[1]);
        product.shell("blr check %s %s --format json --save %1$s | head -1; exit ${PIPESTATUS[0]}"
                        .formatted(study, all))
                .failed(3);
        assertEquals(31, sessions(study));
    }

    @Test
    void aTableThatIsCutAtTheEndOfALineShrinksNoSession() throws IOException {
        Path table = write("l.csv", history());
        Path study = saved(table, "s.blr");
        String before = Cli.run("lengths", study).out();
        Files.write(table, history().lines().limit(100).toList());
        check(study, table).failed(1, "l.csv:100", "cut off", "SIMULATED-0002");
        check(study, table).clean();
        assertEquals(before, Cli.run("lengths", study).out());
    }

    @Test
    void anEarlierRunUnderTheSameNameReplacesNoLaterOne() throws IOException {
        Path study = saved(write("spool", Places.sampleText("spool.txt")), "s.blr");
        String before = Cli.run("lengths", study).out();
        Path stale = write("spool", edited("spool.txt", "900\\.2", "901.2").replace("2024.01.10", "2024.01.05"));
        assertEquals(
                before, Cli.run("lengths", study, stale).says("given twice").out());
        check(study, stale).succeeded();
        assertEquals(before, Cli.run("lengths", study).out());
    }

    @Test
    void aDownloadThatFinishesUnderItsFinalNameLeavesNothingOpen() throws IOException {
        Path study = saved(write("in/l.csv", history()), "s.blr");
        Path hidden = write("in/.a.csv.Xy12", next().substring(0, 300));
        check(study, hidden.getParent()).clean();
        Path part = Files.move(hidden, folder.resolve("in/a.csv.part"));
        check(study, part.getParent()).failed(1, "a.csv.part");
        Files.delete(part);
        check(study, write("in/a.csv", next()).getParent()).clean();
        assertEquals(List.of("E1 cut_off ended"), log(study));
    }

    @Test
    void noSessionIsSavedUnjudged() throws IOException {
        Path study = saved(write("l.csv", history()), "s.blr");
        Cli.run("check", study, write("new.csv", blunder()), "--to=2005-10-01", "--save", study)
                .failed(3, "--to 2005-10-01");
    }

    @Test
    void aStartThatHidesEverySessionIsNews() throws IOException {
        Cli.run("check", write("l.csv", history()), write("new.csv", blunder()), "--from=2006")
                .failed(1, "--from", "2006-01-01");
    }

    @Test
    void anAlarmQuotesNoLengthThatIsWithinItsError() {
        Path data = Places.shared("data/ivs-2017-2018");
        Path history = saved(data, "all.blr");
        Study study = Library.open().read(history);
        Solution solution = study.getSolutions().getFirst();
        double lastMjd = Epochs.parseStart("2018-07-31");
        solution.getFiles().removeIf(file -> file.getRuns().getFirst().getEpochMjd() > lastMjd);
        Library.open().save(study, history);
        String mail = Cli.run("check", history, data.resolve("crf108_spoolfile.txt"))
                .failed(3)
                .out();
        assertTrue(mail.contains("KOGANEI failed") && mail.contains("the data cannot tell which"), mail);
        assertFalse(mail.contains("HARTRAO/HOBART26 is"), mail);
    }
}
