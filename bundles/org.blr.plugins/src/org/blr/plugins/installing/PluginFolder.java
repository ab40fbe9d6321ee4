package org.blr.plugins.installing;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.blr.base.support.AtomicFile;

/** Where the user's plug-ins are kept: one jar each, called by its symbolic name. */
record PluginFolder(Path folder) {
    private static final String JAR = ".jar";

    /** By name, in a map of the caller's own. */
    Map<String, Path> jars() {
        Map<String, Path> jars = new TreeMap<>();
        for (File file : Objects.requireNonNullElse(
                folder.toFile().listFiles((parent, name) -> name.endsWith(JAR)), new File[0])) {
            jars.put(file.getName().substring(0, file.getName().length() - JAR.length()), file.toPath());
        }
        return jars;
    }

    /** All are copied before any replaces its old version, so that a full disk leaves no mixture. */
    void add(Map<String, Path> jars) throws IOException {
        try (Scratch staging = new Scratch(Files.createDirectories(folder))) {
            for (Map.Entry<String, Path> jar : jars.entrySet()) {
                AtomicFile.write(staging.folder().resolve(jar.getKey()), out -> Files.copy(jar.getValue(), out));
            }
            for (String name : jars.keySet()) {
                Files.move(staging.folder().resolve(name), folder.resolve(name + JAR), StandardCopyOption.ATOMIC_MOVE);
            }
        }
    }
}
