package org.blr.plugins.installing;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.blr.plugins.finding.RegisteredServices;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;

/**
 * The product's own bundles. The launcher leaves those of the windows out of a command. A plug-in with a view needs them
 * to resolve, and then they are lent to the framework, but never started.
 */
final class ProductBundles {
    private static final String LENT = "blr-lent:";
    private static final String LAUNCHER = "org.blr.launcher";

    private final BundleContext context;
    private final List<String> names =
            List.of(System.getProperty("blr.product.bundles", "").split(","));

    ProductBundles(BundleContext context) {
        this.context = context;
    }

    boolean has(String name) {
        return names.contains(name) || isInFramework(name);
    }

    /** Makes the framework hold the whole product. */
    void lendTheRest() throws IOException, BundleException {
        for (String name : names) {
            if (!name.isEmpty() && !name.equals(LAUNCHER) && !isInFramework(name)) {
                lend(name);
            }
        }
    }

    List<Bundle> lent() {
        return Arrays.stream(context.getBundles())
                .filter(bundle -> bundle.getLocation().startsWith(LENT))
                .toList();
    }

    private void lend(String name) throws IOException, BundleException {
        Path folder = Path.of(System.getProperty("blr.product.folder"), "plugins");
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(folder, name + "_[0-9]*")) {
            for (Path jar : jars) {
                try (InputStream in = Files.newInputStream(jar)) {
                    context.installBundle(LENT + name, in);
                }
            }
        }
    }

    private boolean isInFramework(String name) {
        return Arrays.stream(context.getBundles())
                .anyMatch(bundle -> !RegisteredServices.isPlugin(bundle) && name.equals(bundle.getSymbolicName()));
    }
}
