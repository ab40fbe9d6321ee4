package org.blr.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Makes an application of the folder that p2 fills.
 *
 * @param contents the application's folder Contents
 */
record MacApplication(Path contents) {
    /** @param sources the folder that holds the property list and the executable */
    void complete(Path sources, String version, Icon icon) throws IOException {
        Files.writeString(
                contents.resolve("Info.plist"),
                Files.readString(sources.resolve("Info.plist")).replace("@VERSION@", version));
        Files.write(Files.createDirectories(contents.resolve("Resources")).resolve("blr.icns"), icon.icns());
        Path executable = Files.createDirectories(contents.resolve("MacOS")).resolve("blr-workbench");
        Files.write(executable, Files.readAllBytes(sources.resolve(executable.getFileName())));
        if (!executable.toFile().setExecutable(true, false)) {
            throw new IOException(executable + " cannot be made executable");
        }
    }
}
