package org.blr.launcher;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntSupplier;
import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** Equinox for the workbench: every bundle, and a service by which the command line opens the window. */
@SuppressWarnings("restriction")
final class WindowedFramework {
    private static final Set<String> EARLY =
            Set.of(CommandService.COMPONENT_RUNTIME, "org.eclipse.equinox.common", "org.eclipse.equinox.event");

    private WindowedFramework() {}

    static int run(Installation installation, StateFolder state, Path userData, List<List<String>> calls)
            throws Exception {
        String stamp = installation.stamp();
        state.resetUnless(stamp);
        StringJoiner bundles = new StringJoiner(",");
        for (File jar : installation.bundles(true)) {
            String name = Installation.symbolicName(jar);
            bundles.add("reference:file:" + jar.getName()
                    + (EARLY.contains(name) ? "@2:start" : name.equals("org.eclipse.core.runtime") ? "@start" : ""));
        }
        Map<String, String> properties = state.frameworkProperties(installation);
        properties.put("osgi.bundles", bundles.toString());
        properties.put("osgi.syspath", installation.home().resolve("plugins").toString());
        properties.put("eclipse.product", "org.blr.ui.product");
        // The preferences are kept there, and should outlast the cache.
        File workspace = userData.resolve("workspace").toFile();
        if ((workspace.mkdirs() || workspace.isDirectory()) && workspace.canWrite()) {
            properties.put("osgi.instance.area", "file:" + workspace + "/");
        }

        EclipseStarter.setInitialProperties(properties);
        BundleContext context = EclipseStarter.startup(new String[] {"-clearPersistedState"}, null);
        try {
            context.registerService(
                    IntSupplier.class,
                    WindowedFramework::openWorkbench,
                    FrameworkUtil.asDictionary(Map.of("blr.application", "workbench")));
            return CommandService.run(context, state, calls);
        } finally {
            EclipseStarter.shutdown();
            state.markInOrder(stamp);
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
