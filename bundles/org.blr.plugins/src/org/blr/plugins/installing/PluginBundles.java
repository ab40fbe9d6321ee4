package org.blr.plugins.installing;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.blr.plugins.finding.Causes;
import org.blr.plugins.finding.RegisteredServices;
import org.blr.plugins.finding.TimeLimit;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;

/** Makes the running framework mirror a set of jars. */
record PluginBundles(BundleContext context, ProductBundles product) {

    private static final String PACKAGE = BundleRevision.PACKAGE_NAMESPACE;

    Optional<Bundle> of(Path jar) {
        return Optional.ofNullable(context.getBundle(location(jar)));
    }

    /** Returns why each that does not start fails, by its name. */
    Map<String, String> mirror(Map<String, Path> jars) {
        Map<String, String> faults = new TreeMap<>();
        uninstallAllBut(jars.values().stream().map(PluginBundles::location).toList(), faults);
        Map<String, Bundle> bundles = new TreeMap<>();
        jars.forEach((name, jar) -> {
            try (InputStream in = Files.newInputStream(jar)) {
                bundles.put(name, context.installBundle(location(jar), in));
            } catch (IOException | BundleException e) {
                faults.put(name, Causes.describe(e));
            }
        });
        bundles.forEach((name, bundle) -> {
            try {
                start(bundle);
            } catch (IOException | BundleException | ExecutionException e) {
                faults.put(name, wrongVersion(bundle).orElseGet(() -> Causes.describe(e)));
            }
        });
        return faults;
    }

    /** The framework says only what is missing, and not that the package is there in another version. */
    private Optional<String> wrongVersion(Bundle bundle) {
        List<BundleCapability> exports = Arrays.stream(context.getBundles())
                .flatMap(one -> Stream.ofNullable(one.adapt(BundleRevision.class)))
                .flatMap(revision -> revision.getDeclaredCapabilities(PACKAGE).stream())
                .toList();
        return Stream.ofNullable(bundle.adapt(BundleRevision.class))
                .filter(revision -> bundle.getState() == Bundle.INSTALLED)
                .flatMap(revision -> revision.getDeclaredRequirements(PACKAGE).stream())
                .filter(wanted -> !wanted.getDirectives().containsKey("resolution")
                        && exports.stream().noneMatch(wanted::matches))
                .flatMap(wanted -> exports.stream()
                        .map(BundleCapability::getAttributes)
                        .filter(export ->
                                wanted.getDirectives().get("filter").contains("=" + export.get(PACKAGE) + ")")))
                .findFirst()
                .map(export -> "it imports " + export.get(PACKAGE) + " in a range of versions that leaves out "
                        + export.get("version") + ", the one that is installed; see Import-Package in its manifest");
    }

    private void start(Bundle bundle) throws IOException, BundleException, ExecutionException {
        if (bundle.getHeaders().get(Constants.FRAGMENT_HOST) != null) {
            return;
        }
        if (bundle.getState() == Bundle.INSTALLED && !wiring().resolveBundles(List.of(bundle))) {
            product.lendTheRest();
        }
        TimeLimit.call(bundle.getLocation(), () -> {
            bundle.start(Bundle.START_TRANSIENT);
            return bundle;
        });
    }

    /** A changed jar gets a new location, which is how the framework's cached copy is replaced. */
    private static String location(Path jar) {
        return RegisteredServices.PLUGIN_LOCATION + jar.toAbsolutePath() + "@"
                + jar.toFile().lastModified() + "+" + jar.toFile().length();
    }

    private void uninstallAllBut(List<String> locations, Map<String, String> faults) {
        List<Bundle> stale = Stream.concat(
                        Arrays.stream(context.getBundles())
                                .filter(bundle -> RegisteredServices.isPlugin(bundle)
                                        && !locations.contains(bundle.getLocation())),
                        locations.isEmpty() ? product.lent().stream() : Stream.empty())
                .toList();
        List<Bundle> gone = new ArrayList<>();
        for (Bundle bundle : stale) {
            try {
                gone.add(TimeLimit.call(bundle.getLocation(), () -> {
                    bundle.uninstall();
                    return bundle;
                }));
            } catch (ExecutionException e) {
                faults.put(bundle.getSymbolicName(), Causes.describe(e));
            }
        }
        if (!gone.isEmpty()) {
            CompletableFuture<FrameworkEvent> refreshed = new CompletableFuture<>();
            wiring().refreshBundles(gone, refreshed::complete);
            refreshed.join();
        }
    }

    private FrameworkWiring wiring() {
        return context.getBundle(Constants.SYSTEM_BUNDLE_ID).adapt(FrameworkWiring.class);
    }
}
