package org.blr.io.unpack;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.blr.base.Progress;
import org.blr.io.read.FileContent;
import org.blr.io.read.ImportOptions;
import org.blr.io.unpack.InputFinder.Found;

/** Unpacks files as streams and hands each to its importer, on every core. */
public record ParallelReader(ImportOptions options, Progress progress) {

    /** In order of name, whichever thread finished first. */
    public List<FileContent> read(List<Found> files) {
        List<StoredFile> stored = new ArrayList<>();
        AtomicInteger done = new AtomicInteger();
        try (Workers workers = new Workers()) {
            Runnable checkpoint = () -> {
                if (workers.isClosed()) {
                    throw new CancellationException();
                }
                progress.update("Reading files", done.get(), files.size());
            };
            for (Found found : files) {
                StoredFile file = new StoredFile(
                        InputFinder.isStandardInput(found.path())
                                ? InputFinder.STANDARD_INPUT
                                : found.path().toString(),
                        found.named(),
                        options,
                        workers,
                        new Allowance(checkpoint),
                        0);
                stored.add(file);
                workers.submit(() -> {
                    file.readFrom(found.path());
                    done.incrementAndGet();
                });
            }
            workers.await();
        }
        return stored.stream()
                .flatMap(StoredFile::contents)
                .sorted(Comparator.comparing(FileContent::name))
                .toList();
    }
}
