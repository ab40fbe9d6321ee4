package org.blr.launcher;

import java.nio.file.Path;

/** Where this platform keeps a user's data and caches. BLR_HOME overrides both. */
record UserFolders(Path data, Path cache) {
    static UserFolders locate() {
        Path own = variable("BLR_HOME", null);
        if (own != null) {
            return new UserFolders(own, own.resolve("cache"));
        }
        // Java calls the home of a user without one "?", which would land in the working directory.
        Path known = Path.of(System.getProperty("user.home"));
        Path home = variable("HOME", known.isAbsolute() ? known : Path.of("/nonexistent"));
        if (Main.ON_WINDOWS) {
            return new UserFolders(
                    variable("APPDATA", home).resolve("blr"),
                    variable("LOCALAPPDATA", home).resolve("blr"));
        }
        return new UserFolders(
                xdgFolder("XDG_DATA_HOME", home.resolve(".local/share")).resolve("blr"),
                xdgFolder("XDG_CACHE_HOME", home.resolve(".cache")).resolve("blr"));
    }

    boolean hasPlugins() {
        String[] names = data.resolve("plugins").toFile().list();
        return names != null && names.length > 0;
    }

    /** The XDG specification says to ignore a relative path. */
    private static Path xdgFolder(String name, Path otherwise) {
        return System.getenv().getOrDefault(name, "").startsWith("/") ? variable(name, otherwise) : otherwise;
    }

    private static Path variable(String name, Path otherwise) {
        String value = System.getenv(name);
        return value == null || value.isEmpty() ? otherwise : Path.of(value).toAbsolutePath();
    }
}
