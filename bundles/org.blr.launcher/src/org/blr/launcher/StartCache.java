package org.blr.launcher;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The folder that prepare-start fills: the command line's bundles as plain jars, and Java's cache of their classes. The
 * blr script puts the jars on the class path, and names the folder in a property.
 */
record StartCache(Path folder) {
    private static final String STAMP = "stamp";
    private static final String JAVA_CACHE = "classes";

    /** The cache that this process was started with, unless it is stale or damaged. */
    static Optional<StartCache> inUse(Installation installation) {
        String folder = System.getProperty("blr.start.cache");
        if (folder == null) {
            return Optional.empty();
        }
        StartCache cache = new StartCache(Path.of(folder));
        boolean intact = cache.isIntact(installation);
        // The user's own options may rule out a cache that is good for every other run.
        boolean refusedByJava = !System.getProperty("java.vm.info", "").contains("sharing")
                && Stream.of("BLR_JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
                        .allMatch(name -> System.getenv().getOrDefault(name, "").isBlank());
        boolean shared = cache.folder().startsWith(installation.home().resolve("cache"));
        if ((!intact || refusedByJava) && !shared) {
            // The script makes a new one when it misses this file.
            cache.folder().resolve(JAVA_CACHE).toFile().delete();
        }
        return intact ? Optional.of(cache) : Optional.empty();
    }

    Path jars() {
        return folder.resolve("jars");
    }

    void markComplete(Installation installation) throws IOException {
        Files.write(folder.resolve(STAMP), stamp(installation));
    }

    private boolean isIntact(Installation installation) {
        try {
            return Arrays.equals(Files.readAllBytes(folder.resolve(STAMP)), stamp(installation));
        } catch (IOException e) {
            return false;
        }
    }

    private byte[] stamp(Installation installation) throws IOException {
        return (installation.stamp() + Installation.describe(Installation.jarsIn(jars())))
                .getBytes(StandardCharsets.UTF_8);
    }
}
