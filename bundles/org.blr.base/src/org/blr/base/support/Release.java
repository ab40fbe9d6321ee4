package org.blr.base.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.jar.JarInputStream;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** Which release this is. */
public final class Release {
    private Release() {}

    public static String version() {
        Bundle bundle = FrameworkUtil.getBundle(Release.class);
        Version version = bundle == null ? ofOwnJar() : bundle.getVersion();
        return version.getMajor() + "." + version.getMinor() + "." + version.getMicro();
    }

    /** On a plain class path there is no bundle to ask. */
    private static Version ofOwnJar() {
        try (JarInputStream jar = new JarInputStream(Release.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .openStream())) {
            return Version.parseVersion(jar.getManifest().getMainAttributes().getValue(Constants.BUNDLE_VERSION));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
