package org.blr.report.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Queue;
import java.util.SequencedMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.blr.base.Progress;
import org.blr.base.support.AtomicFile;
import org.blr.base.support.AtomicFile.Content;
import org.blr.base.support.Text;

/**
 * Replaces a report's files, all or none. The folder may hold the user's files too, so it cannot be swapped whole. A
 * list names the report's own, and a lock on that list lets one writer in at a time.
 */
final class OwnFiles {
    private static final String LIST = ".blr-report";
    private static final Pattern OWN_NAME = Pattern.compile("\\w[\\w-]*\\.(html|json|csv|tex|svg|pdf|png)");
    private static final int MOST_THREADS = 4;
    private static final long RETRY_NANOS = 100_000_000;

    private final Path folder;
    private final FileChannel list;
    private final Path fresh;
    private final Path former;
    private boolean closed;

    private OwnFiles(Path folder, FileChannel list) {
        this.folder = folder;
        this.list = list;
        fresh = folder.resolve(LIST + "-new");
        former = folder.resolve(LIST + "-old");
    }

    static boolean anyIn(Path folder) throws IOException {
        Path list = folder.resolve(LIST);
        return Files.isRegularFile(list)
                && !present(folder, names(Files.readAllBytes(list))).isEmpty();
    }

    /** @param files by name. The last is the page, which is there only while all its files are. */
    static void replace(Path folder, SequencedMap<String, Content> files, Progress progress) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        List<String> taken = present(folder, files.keySet());
        if (!Files.exists(folder.resolve(LIST))) {
            requireOwn(taken, List.of());
        }
        try (FileChannel list = FileChannel.open(
                folder.resolve(LIST),
                StandardOpenOption.CREATE,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                LinkOption.NOFOLLOW_LINKS)) {
            while (!mayWrite(list)) {
                progress.update("Waiting for another report into this folder", 0, 0);
                LockSupport.parkNanos(RETRY_NANOS);
            }
            new OwnFiles(folder, list).write(files, progress);
        }
    }

    private static boolean mayWrite(FileChannel list) {
        try {
            // Beyond the content, since Windows lets nobody read what is locked.
            return list.tryLock(Integer.MAX_VALUE, 1, false) != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        } catch (IOException noLocksOnThisFileSystem) {
            return true;
        }
    }

    private void write(SequencedMap<String, Content> files, Progress progress) throws IOException {
        List<String> own = names(Channels.newInputStream(list).readAllBytes());
        requireOwn(present(folder, files.keySet()), own);
        // On Ctrl-C, Java waits for this hook, and the hook for an exchange that has begun.
        Thread onExit = new Thread(this::close);
        Runtime.getRuntime().addShutdownHook(onExit);
        try {
            removeScratch();
            Files.createDirectories(fresh);
            writeAside(files, progress);
            exchange(own, List.copyOf(files.keySet()));
        } finally {
            if (close()) {
                Runtime.getRuntime().removeShutdownHook(onExit);
            }
        }
    }

    /** Several threads take the files in turn. All have ended before a fault is passed on. */
    private void writeAside(SequencedMap<String, Content> files, Progress progress) throws IOException {
        Queue<String> waiting = new ConcurrentLinkedQueue<>(files.keySet());
        Callable<Void> writer = () -> {
            try {
                for (String name = waiting.poll(); name != null; name = waiting.poll()) {
                    progress.update("Writing the report", files.size() - waiting.size() - 1, files.size());
                    try (OutputStream out = Files.newOutputStream(fresh.resolve(name), StandardOpenOption.CREATE_NEW)) {
                        files.get(name).writeTo(out);
                    }
                }
                return null;
            } finally {
                waiting.clear();
            }
        };
        int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
        List<Future<Void>> writers;
        try (ExecutorService pool = Executors.newFixedThreadPool(threads)) {
            writers = Stream.generate(() -> pool.submit(writer)).limit(threads).toList();
        }
        for (Future<Void> ended : writers) {
            switch (ended.state() == Future.State.FAILED ? ended.exceptionNow() : null) {
                case null -> {}
                case IOException e -> throw e;
                case Error e -> throw e;
                case Throwable e -> throw (RuntimeException) e;
            }
        }
    }

    /** All old files leave before a new one comes, so not even a killed process can mix two reports. */
    private synchronized void exchange(List<String> own, List<String> names) throws IOException {
        if (closed) {
            throw new IOException("it was stopped");
        }
        List<String> leaving = present(folder, own).reversed();
        requireOwn(present(folder, names), own);
        for (String name : leaving) {
            AtomicFile.keepPermissions(folder.resolve(name), fresh.resolve(name));
        }
        Files.createDirectories(former);
        record(names, list.size());
        moveAll(leaving, folder, former);
        try {
            moveAll(names, fresh, folder);
        } catch (IOException e) {
            moveAll(leaving.reversed(), former, folder);
            throw e;
        }
        list.truncate(record(names, 0));
    }

    /** Moves them back if one cannot be moved, as on Windows when another program has it open. */
    private static void moveAll(List<String> names, Path from, Path to) throws IOException {
        List<String> moved = new ArrayList<>();
        try {
            for (String name : names) {
                if (Files.isDirectory(from.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                    throw new IOException(name + " is a folder, not a file");
                }
                Files.move(from.resolve(name), to.resolve(name), StandardCopyOption.ATOMIC_MOVE);
                moved.add(name);
            }
        } catch (IOException e) {
            for (String name : moved.reversed()) {
                Files.move(to.resolve(name), from.resolve(name), StandardCopyOption.ATOMIC_MOVE);
            }
            throw e;
        }
    }

    /** Writes the names into the list from this offset, and returns where they end. */
    private long record(List<String> names, long offset) throws IOException {
        String lines = (offset == 0 ? "" : "\n") + String.join("\n", names) + "\n";
        list.position(offset).write(ByteBuffer.wrap(lines.getBytes(StandardCharsets.ISO_8859_1)));
        return list.position();
    }

    /** Returns false if it was closed before. */
    private synchronized boolean close() {
        boolean first = !closed;
        closed = true;
        removeScratch();
        return first;
    }

    /** What cannot be removed now is tried again by the next report. */
    private void removeScratch() {
        for (Path scratch : List.of(fresh, former)) {
            String[] names =
                    Files.isSymbolicLink(scratch) ? null : scratch.toFile().list();
            for (String name : names == null ? new String[0] : names) {
                scratch.resolve(name).toFile().delete();
            }
            scratch.toFile().delete();
        }
    }

    private static void requireOwn(List<String> taken, List<String> own) throws IOException {
        List<String> foreign =
                taken.stream().filter(name -> !own.contains(name)).toList();
        if (!foreign.isEmpty()) {
            throw new IOException("it would replace files that no report wrote (" + Text.some(foreign, 3)
                    + "); move them, or choose another folder");
        }
    }

    private static List<String> present(Path folder, Collection<String> names) {
        return names.stream()
                .filter(name -> Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS))
                .toList();
    }

    private static List<String> names(byte[] list) {
        return new String(list, StandardCharsets.ISO_8859_1)
                .lines()
                .filter(OWN_NAME.asMatchPredicate())
                .distinct()
                .toList();
    }
}
