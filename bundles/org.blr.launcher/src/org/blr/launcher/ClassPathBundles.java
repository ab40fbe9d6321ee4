package org.blr.launcher;

import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.connect.ConnectModule;
import org.osgi.framework.connect.ModuleConnector;

/**
 * Presents jars of the class path to the framework as bundles, by OSGi Connect. They resolve and offer services like any
 * others, but Java's own loader defines their classes, and only such classes come ready linked from Java's cache.
 */
record ClassPathBundles(Path folder) implements ModuleConnector {
    static final String LOCATION = "class-path:";

    static String location(String jarName) {
        return LOCATION + jarName;
    }

    @Override
    public Optional<ConnectModule> connect(String location) {
        if (!location.startsWith(LOCATION)) {
            return Optional.empty();
        }
        JarContent content = new JarContent(
                folder.resolve(location.substring(LOCATION.length())).toFile());
        return Optional.of(() -> content);
    }

    @Override
    public void initialize(File storage, Map<String, String> configuration) {
        // The jars are all there is to know.
    }

    @Override
    public Optional<BundleActivator> newBundleActivator() {
        return Optional.of(new BundleOfClass());
    }
}
