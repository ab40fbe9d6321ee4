package org.blr.launcher;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/**
 * Starts Equinox and hands the arguments to the command line. It stands in for Eclipse's launcher, which would take
 * some of the user's arguments for its own, write beside the product, and start the extension registry every time.
 */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        int status;
        try {
            status = launch(List.of(List.of(arguments)));
        } catch (Exception | OutOfMemoryError | LinkageError e) {
            System.err.println(
                    e instanceof OutOfMemoryError
                            ? "blr: there is not enough memory; allow more with BLR_JAVA_OPTS=-Xmx8g"
                            : "blr: the product cannot start: " + e);
            status = 1;
        }
        System.exit(status);
    }

    /** Runs the calls in one framework, which the first of them chooses, until one fails. */
    static int launch(List<List<String>> calls) throws Exception {
        Installation installation = Installation.locate();
        UserFolders folders = UserFolders.locate();
        StringJoiner names = new StringJoiner(",");
        for (File jar : installation.jars()) {
            names.add(Installation.symbolicName(jar));
        }
        System.setProperty("blr.product.bundles", names.toString());
        System.setProperty("blr.user.folder", folders.data().toString());
        Path cache = folders.cache()
                .resolve(Integer.toHexString(installation.home().toString().hashCode()));

        String command =
                calls.getFirst().isEmpty() ? "workbench" : calls.getFirst().getFirst();
        if (command.equals("workbench")) {
            try (StateFolder state = StateFolder.claim(cache, "workbench")) {
                return WindowedFramework.run(installation, state, folders.data(), calls);
            }
        }
        // Options may come before the command. A file of this name only costs time.
        boolean needsP2 = calls.getFirst().contains("plugins");
        Optional<StartCache> prepared = needsP2 ? Optional.empty() : StartCache.inUse(installation);
        boolean wakesEclipse = needsP2 || folders.hasPlugins();
        // The framework's state records both choices.
        String kind = (prepared.isPresent() ? "prepared" : "plain") + (wakesEclipse ? "-eclipse" : "");
        try (StateFolder state = StateFolder.claim(cache, kind)) {
            return new HeadlessFramework(installation, state, prepared, wakesEclipse).run(calls);
        }
    }
}
