package org.blr.launcher;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.osgi.framework.connect.FrameworkUtilHelper;

/** The first step of prepare-start: copies the command line's bundles in a form that Java's class cache accepts. */
public final class PlainJars {
    /** Java checks a signed jar at every start, and keeps its classes out of the cache. */
    private static final Pattern SIGNATURE = Pattern.compile("META-INF/[^/]+\\.(SF|RSA|DSA|EC)");

    private static final String INDEX = "all.jar";

    private final Path folder;
    private final List<String> written = new ArrayList<>();

    private PlainJars(Path folder) {
        this.folder = folder;
    }

    /** @param arguments the cache's folder */
    public static void main(String[] arguments) throws IOException, URISyntaxException {
        Installation installation = Installation.locate();
        StartCache cache = new StartCache(Path.of(arguments[0]));
        PlainJars jars = new PlainJars(Files.createDirectory(cache.jars()));
        for (File bundle : installation.bundles(false)) {
            if (Installation.suitsClassPath(bundle)) {
                jars.add(bundle);
            }
        }
        jars.writeIndex();
        cache.markComplete(installation);
    }

    private void add(File bundle) throws IOException {
        try (ZipFile zip = new ZipFile(bundle)) {
            List<? extends ZipEntry> entries = Collections.list(zip.entries());
            List<? extends ZipEntry> unsigned = entries.stream()
                    .filter(entry -> !SIGNATURE.matcher(entry.getName()).matches())
                    .toList();
            if (Installation.symbolicName(bundle).equals("picocli")) {
                try (URLClassLoader types =
                        new URLClassLoader(new URL[] {bundle.toURI().toURL()})) {
                    copy(zip, unsigned, classFile -> OldClasses.renew(classFile, types), next(bundle.getName()));
                }
            } else if (unsigned.size() < entries.size()) {
                copy(zip, unsigned, UnaryOperator.identity(), next(bundle.getName()));
            } else {
                Files.copy(bundle.toPath(), next(bundle.getName()));
            }
            for (ZipEntry entry : entries) {
                if (entry.getName().endsWith(".jar")) {
                    try (InputStream embedded = zip.getInputStream(entry)) {
                        Files.copy(embedded, next("embedded-" + written.size() + ".jar"));
                    }
                }
            }
        }
    }

    private Path next(String name) {
        written.add(name);
        return folder.resolve(name);
    }

    private static void copy(ZipFile zip, List<? extends ZipEntry> entries, UnaryOperator<byte[]> onClass, Path target)
            throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(target)))) {
            out.setLevel(Deflater.BEST_SPEED);
            for (ZipEntry entry : entries) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                try (InputStream in = zip.getInputStream(entry)) {
                    byte[] bytes = in.readAllBytes();
                    boolean isCode = entry.getName().endsWith(".class")
                            && !entry.getName().startsWith("META-INF/");
                    out.write(isCode ? onClass.apply(bytes) : bytes);
                }
            }
        }
    }

    /** One jar that names all the others, so that the script need not know them. */
    private void writeIndex() throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, String.join(" ", written));
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(folder.resolve(INDEX)), manifest)) {
            out.putNextEntry(new ZipEntry("META-INF/services/" + FrameworkUtilHelper.class.getName()));
            out.write(BundleOfClass.class.getName().getBytes(StandardCharsets.UTF_8));
        }
    }
}
