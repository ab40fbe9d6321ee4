package org.blr.base.support;

import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** Which release this is. */
public final class Release {
    private Release() {}

    public static String version() {
        Version version = FrameworkUtil.getBundle(Release.class).getVersion();
        return version.getMajor() + "." + version.getMinor() + "." + version.getMicro();
    }
}
