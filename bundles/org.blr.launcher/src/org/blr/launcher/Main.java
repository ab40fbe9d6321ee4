package org.blr.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * Starts Equinox and hands the arguments to the command line. It stands in for Eclipse's launcher, which would take
 * some of the user's arguments for its own, write beside the product, and start the extension registry every time.
 */
public final class Main {
    static final boolean ON_WINDOWS = File.separatorChar == '\\';

    private Main() {}

    public static void main(String[] arguments) {
        // Results go straight to the file descriptor. What a plug-in prints must not get among them.
        System.setOut(System.err);
        // By default the pool leaves a core to the thread that waits for it, which often cannot help.
        System.getProperties()
                .putIfAbsent(
                        "java.util.concurrent.ForkJoinPool.common.parallelism",
                        String.valueOf(Runtime.getRuntime().availableProcessors()));
        WarmUp.begin();
        int status;
        try {
            status = launch(List.of(ON_WINDOWS ? onWindows(arguments) : List.of(arguments)));
        } catch (Exception | OutOfMemoryError | LinkageError e) {
            System.err.println(
                    e instanceof OutOfMemoryError
                            ? "blr: there is not enough memory; allow more with BLR_JAVA_OPTS=-Xmx8g"
                            : "blr: the product cannot start: "
                                    + (e.getClass() == IOException.class ? e.getMessage() : e));
            status = 1;
        }
        System.exit(status);
    }

    private static List<String> onWindows(String[] arguments) {
        WindowsConsole.showUtf8UntilExit();
        // blr.cmd and "BLR Workbench.exe" each set this property.
        return WindowsArguments.expand(
                switch (System.getProperty("blr.arguments", "")) {
                    case "environment" -> WindowsArguments.split(System.getenv().getOrDefault("BLR_ARGUMENTS", ""));
                    case "workbench" ->
                        Stream.concat(Stream.of("workbench"), Stream.of(arguments))
                                .toList();
                    default -> List.of(arguments);
                });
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
        System.setProperty("blr.product.folder", installation.home().toString());
        System.setProperty("blr.user.folder", folders.data().toString());
        Path cache = folders.cache()
                .resolve(Integer.toHexString(installation.home().toString().hashCode()));

        String command =
                calls.getFirst().isEmpty() ? "workbench" : calls.getFirst().getFirst();
        if (command.equals("workbench")) {
            try (StateFolder state = StateFolder.claim(cache, "workbench", installation.stamp())) {
                return WindowedFramework.run(installation, state, folders.data(), calls);
            }
        }
        // Options may come before the command. A file of this name only costs time.
        boolean needsP2 = calls.getFirst().contains("plugins");
        Optional<StartCache> prepared = needsP2 ? Optional.empty() : StartCache.inUse(installation);
        boolean wakesEclipse = needsP2 || folders.hasPlugins();
        // The framework's state records both choices.
        String kind = (prepared.isPresent() ? "prepared" : "plain") + (wakesEclipse ? "-eclipse" : "");
        try (StateFolder state = StateFolder.claim(cache, kind, installation.stamp())) {
            return new HeadlessFramework(installation, state, prepared, wakesEclipse).run(calls);
        }
    }
}
