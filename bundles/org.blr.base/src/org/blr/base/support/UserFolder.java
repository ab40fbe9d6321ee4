package org.blr.base.support;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** Where a user's plug-ins, preferences and unsaved edits are kept. It is never the product's own folder. */
public final class UserFolder {
    private UserFolder() {}

    /** The launcher chooses it. Without one, as in an IDE, it lies in the framework's own storage. */
    public static Path resolve(String name) {
        String chosen = System.getProperty("blr.user.folder");
        if (chosen != null) {
            return Path.of(chosen, name);
        }
        Bundle bundle = FrameworkUtil.getBundle(UserFolder.class);
        return bundle == null ? usual().resolve(name) : bundle.getDataFile(name).toPath();
    }

    /** What the launcher would choose, so that a program on a plain class path gets the command line's answers. */
    private static Path usual() {
        Path home = variable("HOME").orElse(Path.of(System.getProperty("user.home")));
        Path data = File.separatorChar == '\\'
                ? variable("APPDATA").orElse(home)
                : variable("XDG_DATA_HOME").filter(Path::isAbsolute).orElse(home.resolve(".local/share"));
        return variable("BLR_HOME").orElse(data.resolve("blr"));
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isEmpty())
                .map(Path::of);
    }
}
