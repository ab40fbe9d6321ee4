package org.blr.plugins.installing;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.blr.base.support.Names;
import org.blr.plugins.finding.Causes;
import org.blr.plugins.finding.XmlElements;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.w3c.dom.Element;

/** Reads a plug-in's e4 fragments with no window open, so that both front ends judge a view alike. */
final class PluginViews {
    private static final String MODEL_EXTENSION = "org.eclipse.e4.workbench.model";

    private PluginViews() {}

    /**
     * The labels of its views.
     *
     * @throws IOException if the workbench would not find a fragment, or a class that one names
     */
    static List<String> of(Bundle bundle) throws IOException {
        if (bundle.getEntry("plugin.xml") == null) {
            return List.of();
        }
        List<String> labels = new ArrayList<>();
        for (Element element : elements(bundle, "plugin.xml")) {
            if (element.getTagName().equals("fragment")
                    && element.getParentNode() instanceof Element extension
                    && extension.getAttribute("point").equals(MODEL_EXTENSION)) {
                requireSingleton(bundle);
                labels.addAll(
                        inFragment(bundle, element.getAttribute("uri").replaceFirst("^platform:/plugin/[^/]+/", "")));
            }
        }
        return labels;
    }

    private static void requireSingleton(Bundle bundle) throws IOException {
        if (!bundle.getHeaders().get(Constants.BUNDLE_SYMBOLICNAME).matches(".*singleton\\s*:?=\\s*\"?true.*")) {
            throw new IOException("its plugin.xml counts only with ';singleton:=true' after the Bundle-SymbolicName");
        }
    }

    private static List<String> inFragment(Bundle bundle, String path) throws IOException {
        String ownClasses = "bundleclass://" + bundle.getSymbolicName() + "/";
        List<String> labels = new ArrayList<>();
        for (Element element : elements(bundle, path)) {
            String contribution = element.getAttribute("contributionURI");
            if (contribution.startsWith(ownClasses)) {
                requireClass(bundle, contribution.substring(ownClasses.length()));
            } else if (!contribution.isEmpty()) {
                requireOtherBundle(bundle, path, contribution);
            }
            if (!contribution.isEmpty() && element.hasAttribute("label")) {
                labels.add(Names.printable(element.getAttribute("label")));
            }
        }
        return labels;
    }

    private static void requireClass(Bundle bundle, String name) throws IOException {
        try {
            // Injection looks at every member, and so needs each type that they mention.
            Class<?> view = bundle.loadClass(name);
            view.getDeclaredConstructors();
            view.getDeclaredFields();
            view.getDeclaredMethods();
        } catch (ClassNotFoundException | LinkageError e) {
            throw new IOException(name + " cannot be loaded: " + Causes.describe(e), e);
        }
    }

    private static void requireOtherBundle(Bundle bundle, String path, String contribution) throws IOException {
        boolean exists = Arrays.stream(FrameworkUtil.getBundle(PluginViews.class)
                        .getBundleContext()
                        .getBundles())
                .anyMatch(other -> contribution.startsWith("bundleclass://" + other.getSymbolicName() + "/"));
        if (!exists) {
            throw new IOException(path + " names " + contribution + ", but this bundle is " + bundle.getSymbolicName());
        }
    }

    private static List<Element> elements(Bundle bundle, String path) throws IOException {
        URL entry = bundle.getEntry(path);
        if (entry == null) {
            throw new IOException("its plugin.xml names " + path + ", which is not in the jar");
        }
        try (InputStream in = entry.openStream()) {
            return XmlElements.of(path, in);
        }
    }
}
