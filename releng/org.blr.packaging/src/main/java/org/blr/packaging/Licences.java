package org.blr.packaging;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Gathers the licence texts and notices of the bundled libraries, in their authors' own words. */
record Licences(Path plugins, Path folder) {
    private static final Pattern LEGAL =
            Pattern.compile("about\\.html|(about_files|license)/.+|(META-INF/)?(LICENSE|NOTICE|AL2|LGPL)[^/]*");
    private static final String INDEX = """
            The libraries in ../plugins belong to their authors, and come under their own licences.
            ../manual/docs/licences.html lists each library with its licence, and says where its source is.

            Each folder here has the notices of the bundle that it is named after. The files beside them
            are the licences that several libraries share. An archive with its own Java has that runtime's
            notices in ../runtime/legal.
            """;

    void write() throws IOException, ReflectiveOperationException {
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(plugins, "*.jar")) {
            for (Path jar : jars) {
                extractNotices(jar);
            }
        }
        save("README.txt", INDEX);
        save("Apache-2.0.txt", entry("org.apache.commons.commons-csv", "META-INF/LICENSE.txt"));
        save("LGPL-2.1.txt", entry("com.sun.jna", "META-INF/LGPL2.1"));
        String eclipseThenGnu = entry("jakarta.annotation-api", "META-INF/LICENSE.md");
        save("EPL-2.0.txt", eclipseThenGnu.substring(0, eclipseThenGnu.indexOf("\n---")));
        save("org.objectweb.asm/LICENSE", headOfSource("org/objectweb/asm/ClassReader.java"));
        save("slf4j.api/LICENSE", headOfSource("org/slf4j/impl/SimpleLogger.java"));
        save("bcprov/LICENSE", bouncyCastleLicence());
    }

    private void extractNotices(Path jar) throws IOException {
        String bundle = jar.getFileName().toString().replaceFirst("_\\d+\\.\\d+\\..*", "");
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (!entry.isDirectory() && LEGAL.matcher(entry.getName()).matches()) {
                    save(
                            bundle + "/" + entry.getName().replace("META-INF/", ""),
                            zip.getInputStream(entry).readAllBytes());
                }
            }
        }
    }

    private String entry(String bundle, String name) throws IOException {
        try (ZipFile zip = new ZipFile(CompleteProducts.bundle(plugins, bundle).toFile())) {
            return new String(zip.getInputStream(zip.getEntry(name)).readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static String headOfSource(String name) throws IOException {
        try (InputStream in = Licences.class.getClassLoader().getResourceAsStream(name)) {
            String source = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            return source.substring(0, source.indexOf("\npackage "))
                            .replaceAll("(?m)^(//|/\\*+| \\*/?) ?", "")
                            .strip() + "\n";
        }
    }

    /** Bouncy Castle ships its licence as a field of a class. */
    private String bouncyCastleLicence() throws IOException, ReflectiveOperationException {
        URL jar = CompleteProducts.bundle(plugins, "bcprov").toUri().toURL();
        try (URLClassLoader loader = new URLClassLoader(new URL[] {jar}, null)) {
            return loader.loadClass("org.bouncycastle.LICENSE")
                            .getField("licenseText")
                            .get(null) + "\n";
        }
    }

    private void save(String name, String text) throws IOException {
        save(name, text.getBytes(StandardCharsets.UTF_8));
    }

    private void save(String name, byte[] content) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        Files.write(file, content);
    }
}
