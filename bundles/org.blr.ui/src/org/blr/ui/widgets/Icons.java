package org.blr.ui.widgets;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.osgi.framework.FrameworkUtil;

/** The bundle's icons, each loaded once. */
public final class Icons {
    private Icons() {}

    public static Image get(String name) {
        ImageRegistry registry = JFaceResources.getImageRegistry();
        String path = "icons/" + name + ".svg";
        if (registry.getDescriptor(path) == null) {
            registry.put(
                    path,
                    ImageDescriptor.createFromURL(
                            FrameworkUtil.getBundle(Icons.class).getEntry(path)));
        }
        return registry.get(path);
    }

    public static String uri(String name) {
        return "platform:/plugin/org.blr.ui/icons/" + name + ".svg";
    }
}
