package org.blr.tests.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.base.UnusableInputException;
import org.blr.library.Library;
import org.blr.model.study.Study;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Json;
import org.blr.tests.support.Outcome;
import org.blr.tests.support.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What happens to a saved study when it is changed and saved again. */
class OperationsTest extends InFolder {
    private final Library library = Library.open();

    private Path saved(Object... arguments) {
        Path study = folder.resolve("study.blr");
        Cli.run(Stream.concat(Stream.of("analyze", "--save", study), Stream.of(arguments))
                        .toArray())
                .succeeded();
        return study;
    }

    /** One length of A/B on each of these days of January, and one of A/C too if the day has a plus. */
    private Path days(String name, String days) throws IOException {
        return write(
                name,
                Stream.of(days.split(" "))
                        .map(day -> Stream.of("B", day.endsWith("+") ? "C" : "B")
                                .distinct()
                                .map(end -> "S%1$s,2020-01-0%1$s,A/%2$s,100.00%1$s,1\n".formatted(day.charAt(0), end))
                                .collect(Collectors.joining()))
                        .collect(Collectors.joining("", "session,epoch,baseline,length_m,sigma_mm\n", "")));
    }

    @Test
    void aCorrectedTableCountsAsItIsNowHoweverItsPathIsTyped() throws IOException {
        String table = "length_km,wrms_mm\n1000,3\n2000,4\n4000,5\n7000,%s\n";
        Path study = saved(write("data/table.csv", table.formatted("80")));
        Path corrected = write("data/table.csv", table.formatted("8.0"));
        for (Path typed : List.of(corrected, folder.resolve("data/../data/table.csv"))) {
            assertEquals(
                    Cli.json("analyze", corrected).get("fits"),
                    Cli.json("analyze", study, typed).get("fits"));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1+ 2+ 3, 1 2+ 3, 4, ''",
        "1 2 3, 1 3, 2, 'dropped from the study: 1 session, S2'",
        "1 2 3, 2 3 4, 4, keeps sessions that the file no longer has",
        "4 5, 1 2, 4, keeps sessions that the file no longer has"
    })
    void aFileThatIsReadAgainReplacesItsSessions(String before, String after, int lengths, String note)
            throws IOException {
        Path study = saved(days("table.csv", before));
        Outcome again = Cli.run("lengths", study, days("table.csv", after), "--min-sessions=1")
                .says(note);
        assertEquals(note.startsWith("dropped"), again.err().contains("warning:"), again.err());
        assertEquals(lengths, again.rows().size());
    }

    @Test
    void aFileThatIsNowCutOffLosesNoSession() throws IOException {
        Path file = days("table.csv", "1 2 3");
        Path study = saved(file);
        Files.writeString(file, Files.readString(file).replaceFirst("(?s)A/B,100.002.*", ""));
        assertEquals(
                3, Cli.run("lengths", study, file, "--min-sessions=1").rows().size());
    }

    @Test
    void aSolutionKeepsItsNameAsItGrows() throws IOException {
        Path study = saved(saved(days("old/a.csv", "1 2")), days("new/b.csv", "3 4"));
        assertEquals(
                4,
                Cli.run("lengths", study, "--solution=a.csv", "--min-sessions=1")
                        .rows()
                        .size());
    }

    @Test
    void aRemovedBreakIsSuggestedAgain() throws IOException {
        Path input = simulate("input", "--sessions=40 --step=KOKEE@2005-10-01=0,0,80");
        assertEquals(
                1, Json.list(Cli.json("analyze", input), "suggested_breaks").size());
        assertEquals(
                Cli.json("analyze", input),
                Cli.json("analyze", saved(input, "--break=KOKEE@2005-10-01"), "--no-break=KOKEE@2005-10-01"));
    }

    @Test
    void anExclusionKeepsItsReasonUntilItIsTakenBack() throws IOException {
        Path input = simulate("input", "");
        Path study =
                saved(saved(input, "--exclude-station=kokee", "--reason=warm receiver"), "--exclude-station=KOKEE");
        assertEquals(
                List.of("warm receiver"),
                library.read(study).getExclusions().stream()
                        .map(one -> one.getReason())
                        .toList());
        assertEquals(Cli.json("analyze", input), Cli.json("analyze", study, "--restore=kokee"));
        Cli.run("analyze", study, "--restore=WETTZELL").failed(2, "does not exclude WETTZELL");
        Cli.run("analyze", study, "--reason=none").failed(2, "--reason needs");
    }

    @ParameterizedTest
    @CsvSource({"model, missing, missing", "from, 2031-01-01, --from is after --to", "outliers, 0.5, --outliers takes"})
    void theLibraryRefusesWhatTheCommandLineRefuses(String setting, String value, String message) {
        Study study = library.example();
        library.set(study, "to", "2030-01-01");
        String before = study.getSettings().toString();
        assertTrue(assertThrows(IllegalArgumentException.class, () -> library.set(study, setting, value))
                .getMessage()
                .contains(message));
        assertEquals(before, study.getSettings().toString());
        Cli.run("analyze", "--example", "--to=2030-01-01", "--" + setting + "=" + value)
                .failed(2, message);
    }

    @Test
    void aChoiceThatAnEarlierReleaseAllowedStillOpensAndCanBeMended() {
        Study study = library.example();
        study.getSettings().setFromMjd(60000.0);
        study.getSettings().setToMjd(59000.0);
        library.save(study, folder.resolve("old.blr"));
        assertFalse(Cli.run("lengths", folder.resolve("old.blr"), "--from=2005-01-01")
                .rows()
                .isEmpty());
    }

    @Test
    void aSaveNoticesThatTheFileHasChanged() throws IOException {
        Path file = saved(days("a.csv", "1 2"));
        Study study = library.read(file);
        library.set(study, "outliers", "4");
        library.save(study, file);
        library.save(study, file);
        saved(file, days("b.csv", "3"));
        assertTrue(assertThrows(UnusableInputException.class, () -> library.save(study, file))
                .getMessage()
                .contains("has changed the file"));
        assertEquals(
                3, library.read(file).getSolutions().getFirst().getSessions().size());
    }

    @Test
    void ofCommandsThatSaveAtOnceEachIsKeptOrRefused() throws Exception {
        Path study = saved(days("a.csv", "1"));
        List<Callable<Outcome>> commands = new ArrayList<>();
        for (int day : IntStream.rangeClosed(2, 4).toArray()) {
            Path added = days("more/" + day + ".csv", "" + day);
            commands.add(() -> Product.asBuilt(folder.resolve("more"))
                    .blr("lengths", study, added, "--min-sessions=1", "--save", study));
        }
        int kept = 0;
        try (ExecutorService threads = Executors.newCachedThreadPool()) {
            for (Future<Outcome> done : threads.invokeAll(commands)) {
                if (done.get().status() == 0) {
                    kept++;
                } else {
                    done.get().failed(1, "has changed the file");
                }
            }
        }
        assertTrue(kept > 0);
        assertEquals(
                1 + kept,
                library.read(study).getSolutions().getFirst().getSessions().size());
        assertEquals(
                List.of("a.csv", "more", "study.blr"),
                Stream.of(folder.toFile().list()).sorted().toList());
    }
}
