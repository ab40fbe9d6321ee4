package org.blr.launcher;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The framework's cache, which one process holds at a time. Others that run meanwhile each get their own. */
final class StateFolder implements Closeable {
    private static final int MOST_AT_ONCE = 64;
    private static final String STAMP = "stamp";

    private final Path path;
    private final FileChannel lock;

    /** @param lock null for a temporary folder */
    private StateFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    static StateFolder claim(Path cache, String kind) throws IOException {
        try {
            Files.createDirectories(cache);
            for (int slot = 0; slot < MOST_AT_ONCE; slot++) {
                FileChannel lock = FileChannel.open(
                        cache.resolve(kind + "-" + slot + ".lock"),
                        StandardOpenOption.CREATE,
                        StandardOpenOption.WRITE);
                if (lock.tryLock() != null) {
                    return new StateFolder(Files.createDirectories(cache.resolve(kind + "-" + slot)), lock);
                }
                lock.close();
            }
        } catch (IOException e) {
            return temporary();
        }
        return temporary();
    }

    /** Without a cache the product still runs, and only starts more slowly. */
    private static StateFolder temporary() throws IOException {
        return new StateFolder(Files.createTempDirectory("blr-state"), null);
    }

    /** Settings with which Equinox writes here, and nowhere else. */
    Map<String, String> frameworkProperties(Installation installation) {
        Map<String, String> properties = new HashMap<>();
        properties.put("osgi.instance.area", "file:" + path.resolve("workspace") + "/");
        properties.put("osgi.configuration.area", "file:" + path.resolve("configuration") + "/");
        properties.put("osgi.install.area", "file:" + installation.home() + "/");
        properties.put("osgi.locking", "none");
        // As under Eclipse's own launcher: p2 uses parts of the JDK that it does not import.
        properties.put("osgi.compatibility.bootdelegation", "true");
        properties.put("eclipse.p2.data.area", "file:" + path.resolve("p2") + "/");
        return properties;
    }

    /** Empties the folder unless a run of the same product left it in order. Returns whether it did. */
    boolean resetUnless(String stamp) throws IOException {
        Path file = path.resolve(STAMP);
        if (Files.exists(file) && Arrays.equals(Files.readAllBytes(file), stamp.getBytes(StandardCharsets.UTF_8))) {
            return false;
        }
        empty();
        return true;
    }

    void markInOrder(String stamp) {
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
        if (lock == null) {
            empty();
            Files.delete(path);
        } else {
            lock.close();
        }
    }
}
