package org.blr.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.FrameworkWiring;

/** Equinox for the workbench: every bundle, and a service by which the command line opens the window. */
@SuppressWarnings("restriction")
final class WindowedFramework {
    private static final List<String> EARLY = List.of(
            CommandService.COMPONENT_RUNTIME,
            "org.eclipse.equinox.common",
            "org.eclipse.equinox.event",
            "org.eclipse.core.runtime");

    private WindowedFramework() {}

    static int run(Installation installation, StateFolder state, Path userData, List<List<String>> calls)
            throws Exception {
        Map<String, String> properties = state.frameworkProperties();
        properties.put("osgi.syspath", installation.home().resolve("plugins").toString());
        properties.put("eclipse.product", "org.blr.ui.product");
        // The preferences are kept there, and should outlast the cache.
        Path workspace = userData.resolve("workspace");
        workspace.toFile().mkdirs();
        boolean kept = Files.isDirectory(workspace) && Files.isWritable(workspace);
        boolean byCopy = kept && !StateFolder.suitsEquinox(workspace);
        if (byCopy) {
            copy(workspace, state.workspace());
        } else if (kept) {
            properties.put("osgi.instance.area", StateFolder.area(workspace));
        }

        EclipseStarter.setInitialProperties(properties);
        BundleContext context = EclipseStarter.startup(new String[] {"-clearPersistedState"}, null);
        try {
            startBundles(context, installation);
            context.registerService(
                    IntSupplier.class,
                    WindowedFramework::openWorkbench,
                    FrameworkUtil.asDictionary(Map.of("blr.application", "workbench")));
            return CommandService.run(context, state, calls);
        } finally {
            FutureTask<Void> stopping = new FutureTask<>(() -> {
                EclipseStarter.shutdown();
                state.markInOrder();
                return null;
            });
            Thread.ofPlatform().daemon().start(stopping).join(StateFolder.STOP_PATIENCE);
            if (byCopy) {
                copy(state.workspace(), workspace);
            }
        }
    }

    /** Not by the property osgi.bundles, whose paths Equinox would cut at a "#". */
    private static void startBundles(BundleContext context, Installation installation) throws BundleException {
        Map<String, Bundle> bundles = new HashMap<>();
        for (File jar : installation.bundles(true)) {
            bundles.put(Installation.symbolicName(jar), context.installBundle(Installation.location(jar)));
        }
        context.getBundle().adapt(FrameworkWiring.class).resolveBundles(null);
        for (String name : EARLY) {
            bundles.get(name).start(Bundle.START_TRANSIENT);
        }
    }

    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path target = to.resolve(from.relativize(file));
                Files.createDirectories(target.getParent());
                Files.copy(file, target, StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    /** Runs on the main thread, as macOS demands of windows. */
    private static int openWorkbench() {
        try {
            EclipseStarter.run(null);
            return 0;
        } catch (Exception | LinkageError e) {
            throw new IllegalStateException(
                    "the workbench cannot open (on Linux it needs GTK 3, as in the package libgtk-3-0): "
                            + e.getMessage(),
                    e);
        }
    }
}
