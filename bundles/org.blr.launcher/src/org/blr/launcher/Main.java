package org.blr.launcher;

import java.io.BufferedWriter;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntSupplier;
import java.util.spi.ToolProvider;
import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.eclipse.osgi.launch.Equinox;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Starts Equinox and hands the arguments to the command line. It stands in for Eclipse's launcher, which would take
 * some of the user's arguments for its own, write beside the product, and start the extension registry every time.
 */
@SuppressWarnings("restriction")
public final class Main {
    private static final String COMPONENT_RUNTIME = "org.apache.felix.scr";

    private final Installation installation;
    private final StateFolder state;
    private final String[] arguments;
    private final Map<String, String> properties = new HashMap<>();

    private Main(Installation installation, StateFolder state, String[] arguments) {
        this.installation = installation;
        this.state = state;
        this.arguments = arguments;

        properties.put("osgi.instance.area", "file:" + state.path().resolve("workspace") + "/");
        properties.put("osgi.configuration.area", "file:" + state.path().resolve("configuration") + "/");
        properties.put("osgi.install.area", "file:" + installation.home() + "/");
        properties.put("osgi.locking", "none");
        // As under Eclipse's own launcher: p2 uses parts of the JDK that it does not import.
        properties.put("osgi.compatibility.bootdelegation", "true");
        properties.put("eclipse.p2.data.area", "file:" + state.path().resolve("p2") + "/");
    }

    public static void main(String[] arguments) {
        int status;
        try {
            status = launch(arguments);
        } catch (Exception | OutOfMemoryError | LinkageError e) {
            System.err.println(
                    e instanceof OutOfMemoryError
                            ? "blr: there is not enough memory; allow more with BLR_JAVA_OPTS=-Xmx8g"
                            : "blr: the product cannot start: " + e);
            status = 1;
        }
        if (status != 0 || List.of(arguments).contains("--help")) {
            // An orderly exit would fill the JVM's class cache from a run that loaded little.
            Runtime.getRuntime().halt(status);
        }
        System.exit(0);
    }

    private static int launch(String[] arguments) throws Exception {
        Installation installation = Installation.locate();
        UserFolders folders = UserFolders.locate();
        boolean windows = arguments.length == 0 || arguments[0].equals("workbench");
        StringJoiner names = new StringJoiner(",");
        for (File jar : installation.jars()) {
            names.add(Installation.symbolicName(jar));
        }
        System.setProperty("blr.product.bundles", names.toString());
        System.setProperty("blr.user.folder", folders.data().toString());
        Path cache = folders.cache()
                .resolve(Integer.toHexString(installation.home().toString().hashCode()));
        try (StateFolder state = StateFolder.claim(cache, windows ? "workbench" : "cli")) {
            Main main = new Main(installation, state, arguments);
            return windows ? main.runWithWindows() : main.runHeadless();
        }
    }

    private int runHeadless() throws BundleException, IOException, InterruptedException {
        System.setProperty("java.awt.headless", "true");
        String stamp = installation.stamp();
        boolean fresh = state.resetUnless(stamp);
        Framework framework = new Equinox(properties);
        framework.start();
        BundleContext context = framework.getBundleContext();
        if (context.getBundles().length == 1) {
            fresh = true;
            for (File jar : installation.bundles(false)) {
                context.installBundle("reference:file:" + jar);
            }
            framework.adapt(FrameworkWiring.class).resolveBundles(null);
        }
        List<Bundle> before = List.of(context.getBundles());

        int status = runCommand(context);
        // Stopping only serves to save the framework's state, and takes longer than most commands.
        if (fresh || !before.equals(List.of(context.getBundles()))) {
            framework.stop();
            framework.waitForStop(0);
            state.markInOrder(stamp);
        }
        return status;
    }

    private int runWithWindows() throws Exception {
        String stamp = installation.stamp();
        state.resetUnless(stamp);
        StringJoiner bundles = new StringJoiner(",");
        for (File jar : installation.bundles(true)) {
            String name = Installation.symbolicName(jar);
            boolean early = Set.of(COMPONENT_RUNTIME, "org.eclipse.equinox.common", "org.eclipse.equinox.event")
                    .contains(name);
            bundles.add("reference:file:" + jar.getName()
                    + (early ? "@2:start" : name.equals("org.eclipse.core.runtime") ? "@start" : ""));
        }
        properties.put("osgi.bundles", bundles.toString());
        properties.put("osgi.syspath", installation.home().resolve("plugins").toString());
        properties.put("eclipse.product", "org.blr.ui.product");

        EclipseStarter.setInitialProperties(properties);
        BundleContext context = EclipseStarter.startup(new String[] {"-clearPersistedState"}, null);
        try {
            context.registerService(
                    IntSupplier.class,
                    Main::openWorkbench,
                    FrameworkUtil.asDictionary(Map.of("blr.application", "workbench")));
            return runCommand(context);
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

    private int runCommand(BundleContext context) throws IOException, BundleException {
        for (Bundle bundle : context.getBundles()) {
            boolean ofProduct = bundle.getLocation().contains("reference:");
            if (ofProduct
                    && (bundle.getSymbolicName().equals(COMPONENT_RUNTIME)
                            || bundle.getSymbolicName().startsWith("org.blr.")
                                    && !bundle.getSymbolicName().endsWith(".bridge"))) {
                bundle.start(Bundle.START_TRANSIENT);
            }
        }
        ServiceReference<ToolProvider> command = context.getServiceReference(ToolProvider.class);
        if (command == null) {
            state.empty();
            throw new IOException("its bundles do not resolve; unpack the product again");
        }
        PrintWriter out = new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new StandardOutput(), StandardCharsets.UTF_8), 1 << 16));
        PrintWriter err = new PrintWriter(
                new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), StandardCharsets.UTF_8), true);
        return context.getService(command).run(out, err, arguments);
    }
}
