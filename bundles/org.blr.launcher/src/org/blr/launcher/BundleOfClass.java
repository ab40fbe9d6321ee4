package org.blr.launcher;

import java.security.CodeSource;
import java.util.Optional;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.connect.FrameworkUtilHelper;

/** Answers FrameworkUtil.getBundle for the classes of {@link ClassPathBundles}, whose loader cannot. */
public final class BundleOfClass implements FrameworkUtilHelper, BundleActivator {
    /** Static, because FrameworkUtil makes an instance of its own. */
    private static volatile Optional<BundleContext> framework = Optional.empty();

    @Override
    public void start(BundleContext context) {
        framework = Optional.of(context);
    }

    @Override
    public void stop(BundleContext context) {
        framework = Optional.empty();
    }

    @Override
    public Optional<Bundle> getBundle(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        if (source == null || source.getLocation() == null) {
            return Optional.empty();
        }
        String path = source.getLocation().getPath();
        String location = ClassPathBundles.location(path.substring(path.lastIndexOf('/') + 1));
        return framework.map(context -> context.getBundle(location));
    }
}
