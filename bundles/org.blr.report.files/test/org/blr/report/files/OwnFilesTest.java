package org.blr.report.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SequencedMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.blr.base.Progress;
import org.blr.base.support.AtomicFile.Content;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnFilesTest {
    private static final Map<String, String> OLD = Map.of("a.csv", "old", "b.csv", "old", "report.html", "old");

    @TempDir
    Path folder;

    private static SequencedMap<String, Content> report(String text, String... names) {
        SequencedMap<String, Content> files = new LinkedHashMap<>();
        for (String name : names) {
            files.put(name, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
        }
        return files;
    }

    /** All but the list. */
    private Map<String, String> contents() throws IOException {
        Map<String, String> contents = new TreeMap<>();
        for (String name : folder.toFile().list((parent, name) -> !name.equals(".blr-report"))) {
            Path file = folder.resolve(name);
            contents.put(name, Files.isDirectory(file) ? "folder" : Files.readString(file));
        }
        return contents;
    }

    @BeforeEach
    void writeTheOldReport() throws IOException {
        OwnFiles.replace(folder, report("old", "a.csv", "b.csv", "report.html"), Progress.NONE);
    }

    @Test
    void aStopOrAFullDiskLeavesTheOldReport() throws IOException {
        SequencedMap<String, Content> files = report("new", "a.csv", "c.csv");
        assertThrows(
                CancellationException.class,
                () -> OwnFiles.replace(folder, files, (task, done, total) -> {
                    if (done > 0) {
                        throw new CancellationException();
                    }
                }));
        assertEquals(OLD, contents());
        files.put("report.html", out -> {
            throw new IOException("no space left");
        });
        assertThrows(IOException.class, () -> OwnFiles.replace(folder, files, Progress.NONE));
        assertEquals(OLD, contents());
    }

    @Test
    void aFileThatCannotBeMovedLeavesTheOldReport() throws IOException {
        Files.delete(folder.resolve("a.csv"));
        Files.createDirectory(folder.resolve("a.csv"));
        assertThrows(
                IOException.class,
                () -> OwnFiles.replace(folder, report("new", "a.csv", "c.csv", "report.html"), Progress.NONE));
        assertEquals(Map.of("a.csv", "folder", "b.csv", "old", "report.html", "old"), contents());
    }

    @Test
    void aSecondWriterWaitsAndThenReplacesTheFirstWhole() throws IOException {
        CompletableFuture<Void> waiting = new CompletableFuture<>();
        CompletableFuture<Void> begun = new CompletableFuture<>();
        CompletableFuture<Void> second = begun.thenRunAsync(
                () -> {
                    try {
                        OwnFiles.replace(
                                folder,
                                report("second", "d.csv", "report.html"),
                                (task, done, total) -> waiting.complete(null));
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                },
                work -> new Thread(work).start());
        OwnFiles.replace(folder, report("first", "c.csv", "report.html"), (task, done, total) -> {
            begun.complete(null);
            CompletableFuture.anyOf(waiting, second).join();
        });
        second.join();
        assertEquals(Map.of("d.csv", "second", "report.html", "second"), contents());
    }

    @Test
    void whatAKilledWriterLeftIsClearedAway() throws IOException {
        Files.writeString(
                Files.createDirectory(folder.resolve(".blr-report-new")).resolve("c.csv"), "half");
        Files.move(
                folder.resolve("report.html"),
                Files.createDirectory(folder.resolve(".blr-report-old")).resolve("report.html"));
        OwnFiles.replace(folder, report("new", "c.csv", "report.html"), Progress.NONE);
        assertEquals(Map.of("c.csv", "new", "report.html", "new"), contents());
    }
}
