package org.blr.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.tests.support.Product;

/** A third party's bundle, compiled against a product's plugins folder. Its one class is {@code mine.Mine}. */
final class PluginJar {
    static final String MODEL = """
            package mine;
            import java.util.List;
            import org.blr.fit.*;
            public class Mine implements ErrorModel {
                public Mine() { /*constructor*/ }
                public String id() { return "mine"; }
                public String description() { return "a constant"; }
                public List<Parameter> parameters(Network network) { return List.of(Parameter.sigma("a", "mm", 1)); }
                public double varianceMm2(double[] values, Baseline baseline) { return values[0] * values[0]; }
            }
            """;
    static final String DESCRIPTOR = """
            <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0">
              <implementation class="mine.Mine"/><service><provide interface="org.blr.fit.ErrorModel"/></service>
            </scr:component>
            """;

    private final Map<String, String> headers = new TreeMap<>(Map.of(
            "Manifest-Version",
            "1.0",
            "Bundle-ManifestVersion",
            "2",
            "Bundle-SymbolicName",
            "org.example.mine",
            "Bundle-Version",
            "1.0.0",
            "Import-Package",
            "org.blr.fit;version=\"[1.0,2)\"",
            "Service-Component",
            "OSGI-INF/*.xml"));
    private final Map<String, String> files = new TreeMap<>(Map.of("OSGI-INF/mine.xml", DESCRIPTOR));
    private String source = MODEL;

    /** @param value null to leave it out */
    PluginJar header(String name, String value) {
        headers.compute(name, (key, old) -> value);
        return this;
    }

    /** @param text null to leave it out */
    PluginJar file(String path, String text) {
        files.compute(path, (key, old) -> text);
        return this;
    }

    PluginJar source(String text) {
        source = text;
        return this;
    }

    Path build(Product product) throws IOException {
        Path folder = Files.createTempDirectory(product.work(), "plugin");
        String classPath;
        try (Stream<Path> jars = Files.list(product.launcher().resolveSibling("plugins"))) {
            classPath = jars.map(Path::toString).collect(Collectors.joining(File.pathSeparator));
        }
        Path classes = folder.resolve("classes");
        assertEquals(
                0,
                ToolProvider.findFirst("javac")
                        .orElseThrow()
                        .run(
                                System.out,
                                System.err,
                                "--release",
                                "21",
                                "-proc:none",
                                "-cp",
                                classPath,
                                "-d",
                                classes.toString(),
                                Files.writeString(folder.resolve("Mine.java"), source)
                                        .toString()));
        Manifest manifest = new Manifest();
        headers.forEach(manifest.getMainAttributes()::putValue);
        Path jar = folder.resolve("mine.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
                Stream<Path> compiled = Files.list(classes.resolve("mine"))) {
            for (Path file : compiled.toList()) {
                out.putNextEntry(new JarEntry("mine/" + file.getFileName()));
                Files.copy(file, out);
            }
            for (Map.Entry<String, String> file : files.entrySet()) {
                out.putNextEntry(new JarEntry(file.getKey()));
                out.write(file.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return jar;
    }
}
