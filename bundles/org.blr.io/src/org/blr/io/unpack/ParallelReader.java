package org.blr.io.unpack;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.blr.base.Progress;
import org.blr.base.support.Checksums;
import org.blr.base.support.Failures;
import org.blr.io.Importer;
import org.blr.io.read.FileContent;
import org.blr.io.read.ImportOptions;
import org.blr.io.text.Limits;
import org.blr.io.text.LookaheadStream;
import org.blr.io.text.TextFile;
import org.blr.io.unpack.InputFinder.Found;

/** Unpacks files as streams and hands each to its importer, on every core. */
public final class ParallelReader {
    /** Members up to this size are copied out of their archive, so that another core can parse them. */
    private static final int HANDED_OVER_BYTES = 16 << 20;

    private final ImportOptions options;
    private final Progress progress;
    private final int cores = Runtime.getRuntime().availableProcessors();
    private final ExecutorService pool = Executors.newFixedThreadPool(
            cores, Thread.ofPlatform().daemon().name("blr-import-", 1).factory());
    private final Semaphore handOvers = new Semaphore(Math.min(8, cores));
    private final Queue<Future<?>> pending = new ConcurrentLinkedQueue<>();
    private final Queue<FileContent> contents = new ConcurrentLinkedQueue<>();
    private final AtomicInteger done = new AtomicInteger();
    private int total;
    private volatile boolean stopped;

    /** One file or member on its way in. */
    private record Source(String name, boolean named, int layers, Allowance allowance) {
        Source deeper(String newName, boolean stillNamed) {
            return new Source(newName, stillNamed, layers + 1, allowance);
        }
    }

    public ParallelReader(ImportOptions options, Progress progress) {
        this.options = options;
        this.progress = progress;
    }

    /** In order of name, whichever thread finished first. */
    public List<FileContent> read(List<Found> files) {
        total = files.size();
        try {
            files.forEach(file -> pending.add(pool.submit(() -> readFile(file))));
            for (Future<?> task = pending.poll(); task != null; task = pending.poll()) {
                task.get();
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) e.getCause();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            stopped = true;
            pool.shutdownNow();
        }
        return contents.stream().sorted(Comparator.comparing(FileContent::name)).toList();
    }

    private void checkpoint() {
        if (stopped) {
            throw new CancellationException();
        }
        progress.update("Reading files", done.get(), total);
    }

    private void readFile(Found file) {
        Source source = new Source(file.path().toString(), file.named(), 0, new Allowance(this::checkpoint));
        try (InputStream in = Files.newInputStream(file.path())) {
            readStored(source, source.allowance().stored(in));
        } catch (IOException e) {
            begin(source).warn(0, "the file cannot be read: " + Failures.describe(e));
        }
        done.incrementAndGet();
    }

    private FileContent begin(Source source) {
        FileContent content = new FileContent(source.name(), options);
        contents.add(content);
        return content;
    }

    private void readStored(Source source, InputStream stored) {
        FileContent content = begin(source);
        MessageDigest digest = options.checksums() ? Checksums.sha256() : null;
        InputStream in = digest == null ? stored : new DigestInputStream(stored, digest);
        try {
            unpack(source, in, content);
            if (digest != null && content.format() != null) {
                in.transferTo(OutputStream.nullOutputStream());
                content.setSha256(HexFormat.of().formatHex(digest.digest()));
            }
        } catch (CancellationException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The decompressors answer damaged data with unchecked exceptions too.
            content.warn(0, "the file cannot be read to its end: " + Failures.describe(e));
        }
    }

    private void unpack(Source source, InputStream packed, FileContent content) throws IOException {
        LookaheadStream in = new LookaheadStream(packed, Packing.SIGNATURE_BYTES);
        Packing packing = Packing.of(in.head()).orElse(null);
        if (packing == null) {
            parse(new TextFile(source.name(), in), source.named(), content);
        } else if (source.layers() >= Limits.PACKING_LAYERS) {
            throw new IOException("it is packed in more than the limit of " + Limits.PACKING_LAYERS + " layers");
        } else if (!packing.isArchive()) {
            try (InputStream plain = packing.decompress(in)) {
                unpack(
                        source.deeper(source.name(), source.named()),
                        source.allowance().unpacked(plain),
                        content);
            }
        } else if (in.head().contains("[Content_Types].xml")
                || in.head().contains("opendocument.spreadsheet")
                || source.name().endsWith(".xlsx")) {
            content.unrelated(source.named(), "it is an office document; save its sheet as CSV");
        } else if (StudySignature.matches(in.head())) {
            content.unrelated(source.named(), "it is a saved study, which must be named as a plain file");
        } else {
            packing.readMembers(
                    in,
                    (name, size, member) ->
                            readMember(source.deeper(source.name() + "!/" + name, false), size, member));
        }
    }

    private void readMember(Source source, long size, InputStream archive) throws IOException {
        InputStream member = source.allowance().unpacked(archive);
        if (size >= 0 && size <= HANDED_OVER_BYTES && handOvers.tryAcquire()) {
            LookaheadStream copy = copyOf(member, (int) size);
            pending.add(pool.submit(() -> {
                try {
                    readStored(source, copy);
                } finally {
                    handOvers.release();
                }
            }));
        } else {
            readStored(source, member);
            // The archive would skip the rest itself, but outside the allowance.
            member.transferTo(OutputStream.nullOutputStream());
        }
    }

    /** A fault in the copy is met again at the same byte, so it does not matter which thread reads it. */
    private LookaheadStream copyOf(InputStream member, int size) throws IOException {
        try {
            LookaheadStream copy = new LookaheadStream(member, size + 1);
            if (copy.head().length() > size) {
                throw new IOException("a member is longer than the archive says");
            }
            return copy;
        } catch (IOException e) {
            handOvers.release();
            throw e;
        }
    }

    private void parse(TextFile file, boolean named, FileContent content) throws IOException {
        for (Importer importer : options.importers()) {
            try {
                if (importer.recognises(file)) {
                    content.setFormat(importer.id());
                    importer.read(file, content);
                    content.noteGuessedNames(file.firstLegacyLine());
                    content.finish();
                    return;
                }
            } catch (CancellationException e) {
                throw e;
            } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                content.warn(0, "the importer '" + importer.id() + "' failed: " + Failures.describe(e));
                if (content.format() != null) {
                    return;
                }
            }
        }
        content.unrelated(
                named,
                file.head().isBlank()
                        ? "it is empty"
                        : "it is no spool file, SINEX or getpar listing, nor a table with a known header");
    }
}
