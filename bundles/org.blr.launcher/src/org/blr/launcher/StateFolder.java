package org.blr.launcher;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The framework's cache, which one process holds at a time. Others that run meanwhile each get their own. */
final class StateFolder implements Closeable {
    /** How long the framework gets to stop and save its state. A plug-in that hangs would keep it for ever. */
    static final Duration STOP_PATIENCE = Duration.ofSeconds(10);

    private static final int MOST_AT_ONCE = 64;
    private static final int ROOM_BYTES = 1 << 20;
    private static final String STAMP = "stamp";

    private final Path path;
    private final Optional<FileChannel> lock;
    private final String stamp;

    /** @param lock empty for a temporary folder */
    private StateFolder(Path path, Optional<FileChannel> lock, String stamp) {
        this.path = path;
        this.lock = lock;
        this.stamp = stamp;
    }

    /**
     * A folder that a run with the same stamp left in order, or else an empty one. Without a cache the product still
     * runs, and only starts more slowly.
     */
    static StateFolder claim(Path cache, String kind, String stamp) throws IOException {
        Optional<StateFolder> cached = suitsEquinox(cache) ? lockIn(cache, kind, stamp) : Optional.empty();
        if (cached.isPresent()) {
            try {
                cached.get().makeReady();
                return cached.get();
            } catch (IOException e) {
                System.err.println("blr: note: starting slowly, because the cache " + cache + " cannot be written: "
                        + e.getMessage());
            }
        }
        Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
        if (!suitsEquinox(temporary)) {
            throw new IOException("set BLR_HOME to a folder that can be written, and has no #, % or ? in its path");
        }
        StateFolder state = new StateFolder(Files.createTempDirectory("blr-state"), Optional.empty(), stamp);
        state.makeReady();
        return state;
    }

    /** Equinox keeps its folders as URLs that are not escaped, and would cut a path at a "#" or "?", and decode a "%". */
    static boolean suitsEquinox(Path folder) {
        Path existing = folder.toAbsolutePath();
        while (Files.notExists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        try {
            return (folder + " " + existing.toRealPath()).matches("[^#%?]*");
        } catch (IOException e) {
            return false;
        }
    }

    private static Optional<StateFolder> lockIn(Path cache, String kind, String stamp) {
        try {
            for (int slot = 0; slot < MOST_AT_ONCE; slot++) {
                Path folder = Files.createDirectories(cache.resolve(kind + "-" + slot));
                FileChannel lock = FileChannel.open(
                        Path.of(folder + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                if (lock.tryLock() != null) {
                    return Optional.of(new StateFolder(folder, Optional.of(lock), stamp));
                }
                lock.close();
            }
            return Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** Equinox answers a full disk with stack traces, so the room for a new state is tried first. */
    private void makeReady() throws IOException {
        if (!isInOrder()) {
            try {
                empty();
                Files.delete(Files.write(path.resolve("room"), new byte[ROOM_BYTES]));
            } catch (IOException e) {
                path.resolve("room").toFile().delete();
                close();
                throw e;
            }
        }
    }

    /** Settings with which Equinox writes here, and nowhere else. */
    Map<String, String> frameworkProperties() throws IOException {
        Map<String, String> properties = new HashMap<>();
        properties.put("osgi.instance.area", area(workspace()));
        properties.put("osgi.configuration.area", area(path.resolve("configuration")));
        properties.put("osgi.install.area", area(path));
        properties.put("osgi.locking", "none");
        // As under Eclipse's own launcher: p2 uses parts of the JDK that it does not import.
        properties.put("osgi.compatibility.bootdelegation", "true");
        properties.put("eclipse.p2.data.area", area(path.resolve("p2")));
        return properties;
    }

    /** Equinox takes a "+" for a space unless the folder exists. */
    static String area(Path folder) throws IOException {
        return "file:" + Files.createDirectories(folder) + "/";
    }

    Path workspace() {
        return path.resolve("workspace");
    }

    boolean isInOrder() throws IOException {
        Path file = path.resolve(STAMP);
        return Files.exists(file) && Arrays.equals(Files.readAllBytes(file), stamp.getBytes(StandardCharsets.UTF_8));
    }

    void markInOrder() {
        try {
            Files.writeString(path.resolve(STAMP), stamp);
        } catch (IOException e) {
            // The next run finds no stamp, and starts afresh.
            path.resolve(STAMP).toFile().delete();
        }
    }

    void empty() throws IOException {
        Files.deleteIfExists(path.resolve(STAMP));
        try (Stream<Path> files = Files.walk(path)) {
            for (Path file : files.skip(1).toList().reversed()) {
                Files.delete(file);
            }
        }
    }

    @Override
    public void close() throws IOException {
        if (lock.isPresent()) {
            lock.get().close();
        } else {
            empty();
            Files.delete(path);
        }
    }
}
