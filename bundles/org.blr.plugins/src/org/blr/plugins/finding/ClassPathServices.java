package org.blr.plugins.finding;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.blr.base.Problem;
import org.blr.base.support.Failures;
import org.osgi.framework.Constants;
import org.w3c.dom.Element;

/**
 * The offers of the bundles on a plain class path, with no framework. It reads the descriptors that OSGi would, so a
 * plug-in needs nothing more to work here, as long as its constructor takes no arguments.
 */
public final class ClassPathServices {
    private final ClassLoader loader;
    private final Map<String, List<Offer>> byInterface = new HashMap<>();
    private final Set<String> bundles = new HashSet<>();
    private final List<Problem> problems = new ArrayList<>();

    private ClassPathServices(ClassLoader loader) {
        this.loader = loader;
    }

    public static Extensions of(ClassLoader loader) throws IOException {
        ClassPathServices services = new ClassPathServices(loader);
        for (URL manifest : Collections.list(loader.getResources(JarFile.MANIFEST_NAME))) {
            if (manifest.openConnection() instanceof JarURLConnection connection) {
                services.read(connection);
            }
        }
        return new ExtensionFinder(type -> services.byInterface.getOrDefault(type.getName(), List.of()))
                .find(services.problems);
    }

    private void read(JarURLConnection connection) {
        connection.setUseCaches(false);
        try (JarFile jar = connection.getJarFile()) {
            Attributes headers = Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new)
                    .getMainAttributes();
            String name = Objects.toString(headers.getValue(Constants.BUNDLE_SYMBOLICNAME), "")
                    .split(";", 2)[0]
                    .strip();
            String descriptors = headers.getValue("Service-Component");
            if (descriptors != null && !name.startsWith("org.eclipse.") && bundles.add(name)) {
                Provider provider = new Provider(
                        name,
                        Objects.toString(headers.getValue(Constants.BUNDLE_VERSION), "0.0.0"),
                        name.startsWith(Provider.PRODUCT_PREFIX));
                for (JarEntry entry :
                        jar.stream().filter(one -> isAmong(one, descriptors)).toList()) {
                    try (InputStream in = jar.getInputStream(entry)) {
                        add(XmlElements.of(entry.getName(), in), provider);
                    }
                }
            }
        } catch (IOException e) {
            problems.add(Problem.warning(
                    connection.getJarFileURL().getPath(), 0, "a plug-in is skipped: " + Failures.describe(e)));
        }
    }

    private static boolean isAmong(JarEntry entry, String descriptors) {
        return Arrays.stream(descriptors.split(","))
                .anyMatch(pattern -> FilenameUtils.wildcardMatch(entry.getName(), pattern.strip()));
    }

    private void add(List<Element> descriptor, Provider provider) {
        for (Element implementation : descriptor.stream()
                .filter(element -> element.getTagName().equals("implementation"))
                .toList()) {
            List<Element> component = XmlElements.under((Element) implementation.getParentNode());
            String className = implementation.getAttribute("class");
            Offer offer = new Offer(
                    className,
                    provider,
                    provider.name(),
                    ranking(component),
                    () -> loader.loadClass(className).getConstructor().newInstance());
            component.stream()
                    .filter(element -> element.getTagName().equals("provide"))
                    .forEach(provided -> byInterface
                            .computeIfAbsent(provided.getAttribute("interface"), name -> new ArrayList<>())
                            .add(offer));
        }
    }

    private static int ranking(List<Element> component) {
        return component.stream()
                .filter(element -> element.getAttribute("name").equals(Constants.SERVICE_RANKING))
                .mapToInt(property -> NumberUtils.toInt(property.getAttribute("value")))
                .findFirst()
                .orElse(0);
    }
}
