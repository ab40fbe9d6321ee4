package org.blr.plugins.installing;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import org.blr.base.Problem;
import org.blr.base.UnusableInputException;
import org.blr.base.support.Failures;
import org.blr.base.support.Names;
import org.blr.base.support.Problems;
import org.blr.base.support.UserFolder;
import org.blr.plugins.finding.ErrorLog;
import org.blr.plugins.finding.Plugin;
import org.blr.plugins.finding.RegisteredServices;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;

/** Installs, lists and removes the user's plug-ins, in the same way for the command line and the workbench. */
public final class PluginStore {
    private final PluginFolder folder = new PluginFolder(UserFolder.resolve("plugins"));
    private final BundleContext context;
    private final ProductBundles product;
    private final PluginBundles bundles;
    private final ServiceCheck services;

    public PluginStore(BundleContext context, ErrorLog log, RegisteredServices registered) {
        this.context = context;
        product = new ProductBundles(context);
        bundles = new PluginBundles(context, product);
        services = new ServiceCheck(context, log, registered);
    }

    /** Starts what the folder holds, and reports those that fail. */
    public synchronized List<Problem> start() {
        return bundles.mirror(folder.jars()).entrySet().stream()
                .map(fault -> Problems.warning("the plug-in " + fault.getKey() + " is skipped: " + fault.getValue()))
                .toList();
    }

    public synchronized List<Plugin> list() {
        return tryOut(folder.jars());
    }

    /**
     * Installs a jar, or the bundles of a p2 site that the product lacks. Nothing changes unless all their services and
     * views can be created, and the other plug-ins go on working.
     */
    public synchronized List<Plugin> install(String source) {
        try (Scratch scratch = new Scratch()) {
            // Made here, because only this command can load p2.
            SiteReader sites = new SiteReader(context, name -> !product.has(name));
            Map<String, Path> added = new TreeMap<>();
            for (Path jar : new PluginSource(sites, scratch.folder()).jars(source)) {
                added.put(nameOf(jar), jar);
            }
            requireWorking(added);
            folder.add(added);
            return list().stream()
                    .filter(plugin -> added.containsKey(plugin.name()))
                    .toList();
        } catch (IOException e) {
            bundles.mirror(folder.jars());
            String where = e instanceof FileSystemException refused && !source.equals(refused.getFile())
                    ? " (" + refused.getFile() + "; BLR_HOME names another folder for plug-ins)"
                    : "";
            throw new UnusableInputException(source + ": nothing was installed: " + Failures.describe(e) + where, e);
        }
    }

    public synchronized void remove(String name) {
        Map<String, Path> jars = folder.jars();
        if (!jars.containsKey(name)) {
            throw new UnusableInputException(Names.unknown("installed plug-in", name, jars.keySet()));
        }
        try {
            Files.delete(jars.remove(name));
        } catch (IOException e) {
            throw new UnusableInputException(name + " was not removed: " + Failures.describe(e), e);
        }
        bundles.mirror(jars);
    }

    private void requireWorking(Map<String, Path> added) throws IOException {
        Map<String, Path> jars = folder.jars();
        Map<String, Plugin> before = tryOut(jars).stream().collect(Collectors.toMap(Plugin::name, plugin -> plugin));
        Set<String> usefulBefore = before.values().stream()
                .filter(plugin -> addsSomething(plugin, jars))
                .map(Plugin::name)
                .collect(Collectors.toSet());
        jars.putAll(added);
        List<Plugin> after = new ArrayList<>(tryOut(jars));
        // A new plug-in's own fault explains more than what it does to the others.
        after.sort(Comparator.comparing(plugin -> !added.containsKey(plugin.name())));
        for (Plugin plugin : after) {
            Optional<Plugin> old = Optional.ofNullable(before.get(plugin.name()));
            String kept = old.map(Plugin::version)
                    .map(version -> "; version " + version + " stays")
                    .orElse("");
            if (!added.containsKey(plugin.name())) {
                if (plugin.fault() != null && old.map(Plugin::fault).isEmpty()) {
                    throw new IOException(plugin.name() + " would stop working: " + plugin.fault());
                }
            } else if (plugin.fault() != null) {
                throw new IOException(plugin.name() + " would not start: " + plugin.fault() + kept);
            } else if (usefulBefore.contains(plugin.name()) && !addsSomething(plugin, jars)) {
                throw new IOException(
                        plugin.name() + " would have no service or view left" + kept + " until you remove it");
            }
        }
    }

    private boolean addsSomething(Plugin plugin, Map<String, Path> jars) {
        return !plugin.views().isEmpty()
                || !bundles.of(jars.get(plugin.name()))
                        .map(ServiceCheck::servicesOf)
                        .orElse(List.of())
                        .isEmpty();
    }

    private List<Plugin> tryOut(Map<String, Path> jars) {
        Map<String, String> faults = bundles.mirror(jars);
        return jars.keySet().stream()
                .map(name -> {
                    Optional<Bundle> bundle = bundles.of(jars.get(name));
                    return faults.containsKey(name) || bundle.isEmpty()
                            ? new Plugin(
                                    name,
                                    bundle.map(Bundle::getVersion)
                                            .map(Object::toString)
                                            .orElse(null),
                                    List.of(),
                                    faults.getOrDefault(name, "its jar changed while it was read"))
                            : examine(name, bundle.get());
                })
                .toList();
    }

    private Plugin examine(String name, Bundle started) {
        String version = started.getVersion().toString();
        try {
            return new Plugin(
                    name,
                    version,
                    PluginViews.of(started),
                    services.fault(started).orElse(null));
        } catch (IOException e) {
            return new Plugin(name, version, List.of(), e.getMessage());
        }
    }

    private String nameOf(Path jar) throws IOException {
        String header;
        try (JarFile file = new JarFile(jar.toFile())) {
            header = file.getManifest() == null
                    ? null
                    : file.getManifest().getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME);
        }
        String name = header == null ? "" : header.split(";", 2)[0].strip();
        if (!name.matches("[\\w-]+(\\.[\\w-]+)*")) {
            throw new IOException("it is not an OSGi bundle: its manifest has no valid Bundle-SymbolicName");
        }
        if (product.has(name)) {
            throw new IOException(name + " is part of the product, and cannot be replaced");
        }
        return name;
    }
}
