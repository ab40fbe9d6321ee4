package org.blr.plugins;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.jar.JarFile;
import java.util.zip.ZipException;
import org.blr.base.Problem;
import org.blr.base.UnusableInputException;
import org.blr.base.support.AtomicFile;
import org.blr.base.support.Failures;
import org.blr.base.support.Names;
import org.blr.base.support.UserFolder;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.wiring.FrameworkWiring;

/** The user's plug-ins: one jar each in a folder, which the running framework is made to mirror. */
public final class PluginStore {
    private static final String LOCATION = "blr-plugin:";
    private static final String JAR = ".jar";

    /** @param fault why it does not run, or null */
    public record Plugin(String name, String version, String fault) {}

    private final BundleContext context;
    private final Path folder = UserFolder.resolve("plugins");
    private final Map<String, String> faults = new TreeMap<>();

    PluginStore(BundleContext context) {
        this.context = context;
    }

    static boolean owns(Bundle bundle) {
        return bundle.getLocation().startsWith(LOCATION);
    }

    /** Starts what the folder holds, and reports those that fail. */
    synchronized List<Problem> start() {
        mirror(stored());
        return faults.entrySet().stream()
                .map(fault ->
                        Problem.warning("", 0, "the plug-in " + fault.getKey() + " is skipped: " + fault.getValue()))
                .toList();
    }

    public synchronized List<Plugin> list() {
        Map<String, Path> jars = stored();
        mirror(jars);
        return jars.entrySet().stream()
                .map(jar -> new Plugin(
                        jar.getKey(),
                        Optional.ofNullable(context.getBundle(location(jar.getValue())))
                                .map(bundle -> bundle.getVersion().toString())
                                .orElse(null),
                        faults.get(jar.getKey())))
                .toList();
    }

    /** Installs a jar, or the bundles of a p2 site that the product lacks. Nothing is kept unless all of them start. */
    public synchronized List<Plugin> install(String source) {
        try (Scratch scratch = new Scratch()) {
            Map<String, Path> added = new TreeMap<>();
            for (Path jar : SiteReader.isSite(source)
                    ? SiteReader.download(context, source, scratch.folder(), name -> !isInProduct(name))
                    : List.of(Path.of(source))) {
                added.put(nameOf(jar), jar);
            }
            if (added.isEmpty()) {
                throw new IOException("the site has no bundle that the product lacks");
            }
            tryOut(added);
            Files.createDirectories(folder);
            for (Map.Entry<String, Path> jar : added.entrySet()) {
                AtomicFile.write(folder.resolve(jar.getKey() + JAR), out -> Files.copy(jar.getValue(), out));
            }
            return list().stream()
                    .filter(plugin -> added.containsKey(plugin.name()))
                    .toList();
        } catch (IOException e) {
            mirror(stored());
            String where = e instanceof FileSystemException refused && !source.equals(refused.getFile())
                    ? " (" + refused.getFile() + "; BLR_HOME names another folder for plug-ins)"
                    : "";
            throw new UnusableInputException(source + ": nothing was installed: " + Failures.describe(e) + where, e);
        }
    }

    private void tryOut(Map<String, Path> added) throws IOException {
        Map<String, Path> all = stored();
        mirror(all);
        Set<String> faultyBefore = Set.copyOf(faults.keySet());
        all.putAll(added);
        mirror(all);
        for (Map.Entry<String, String> fault : faults.entrySet()) {
            if (added.containsKey(fault.getKey()) || !faultyBefore.contains(fault.getKey())) {
                throw new IOException(fault.getKey() + " would not start: " + fault.getValue());
            }
        }
    }

    public synchronized void remove(String name) {
        Map<String, Path> jars = stored();
        if (!jars.containsKey(name)) {
            throw new UnusableInputException(Names.unknown("installed plug-in", name, jars.keySet()));
        }
        try {
            Files.delete(jars.remove(name));
        } catch (IOException e) {
            throw new UnusableInputException(name + " was not removed: " + Failures.describe(e), e);
        }
        mirror(jars);
    }

    private boolean isInProduct(String name) {
        return Arrays.stream(context.getBundles())
                        .anyMatch(bundle -> !owns(bundle) && name.equals(bundle.getSymbolicName()))
                || Arrays.asList(System.getProperty("blr.product.bundles", "").split(","))
                        .contains(name);
    }

    private String nameOf(Path jar) throws IOException {
        String header;
        try (JarFile file = new JarFile(jar.toFile())) {
            header = file.getManifest() == null
                    ? null
                    : file.getManifest().getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME);
        } catch (ZipException e) {
            throw new IOException("it is neither a jar nor a p2 site", e);
        }
        String name = header == null ? "" : header.split(";", 2)[0].strip();
        if (!name.matches("[\\w-]+(\\.[\\w-]+)*")) {
            throw new IOException("it is not an OSGi bundle: its manifest has no valid Bundle-SymbolicName");
        }
        if (isInProduct(name)) {
            throw new IOException(name + " is part of the product, and cannot be replaced");
        }
        return name;
    }

    private Map<String, Path> stored() {
        Map<String, Path> jars = new TreeMap<>();
        for (File file : Objects.requireNonNullElse(
                folder.toFile().listFiles((parent, name) -> name.endsWith(JAR)), new File[0])) {
            jars.put(file.getName().substring(0, file.getName().length() - JAR.length()), file.toPath());
        }
        return jars;
    }

    /** A changed jar gets a new location, which is how the framework's cached copy is replaced. */
    private static String location(Path jar) {
        return LOCATION + jar.toAbsolutePath() + "@" + jar.toFile().lastModified() + "+"
                + jar.toFile().length();
    }

    private void mirror(Map<String, Path> jars) {
        faults.clear();
        uninstallAllBut(jars.values().stream().map(PluginStore::location).toList());
        Map<String, Bundle> bundles = new TreeMap<>();
        jars.forEach((name, jar) -> {
            try (InputStream in = Files.newInputStream(jar)) {
                bundles.put(name, context.installBundle(location(jar), in));
            } catch (IOException | BundleException e) {
                faults.put(name, Objects.toString(e.getMessage(), e.toString()));
            }
        });
        bundles.forEach((name, bundle) -> {
            try {
                if (bundle.getHeaders().get(Constants.FRAGMENT_HOST) == null) {
                    bundle.start(Bundle.START_TRANSIENT);
                }
            } catch (BundleException e) {
                faults.put(
                        name,
                        (e.getCause() == null ? e.getMessage() : e.getCause().toString())
                                .strip()
                                .replaceAll("\\s+", " "));
            }
        });
    }

    private void uninstallAllBut(List<String> locations) {
        List<Bundle> stale = Arrays.stream(context.getBundles())
                .filter(bundle -> owns(bundle) && !locations.contains(bundle.getLocation()))
                .toList();
        for (Bundle bundle : stale) {
            try {
                bundle.uninstall();
            } catch (BundleException e) {
                faults.put(bundle.getSymbolicName(), e.getMessage());
            }
        }
        if (!stale.isEmpty()) {
            CompletableFuture<FrameworkEvent> refreshed = new CompletableFuture<>();
            context.getBundle(Constants.SYSTEM_BUNDLE_ID)
                    .adapt(FrameworkWiring.class)
                    .refreshBundles(stale, refreshed::complete);
            refreshed.join();
        }
    }
}
