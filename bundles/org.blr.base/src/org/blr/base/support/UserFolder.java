package org.blr.base.support;

import java.nio.file.Path;
import org.osgi.framework.FrameworkUtil;

/** Where a user's plug-ins, preferences and unsaved edits are kept. It is never the product's own folder. */
public final class UserFolder {
    private UserFolder() {}

    /** The launcher chooses it. Without one, as in an IDE, it lies in the framework's own storage. */
    public static Path resolve(String name) {
        String chosen = System.getProperty("blr.user.folder");
        return chosen == null
                ? FrameworkUtil.getBundle(UserFolder.class).getDataFile(name).toPath()
                : Path.of(chosen, name);
    }
}
