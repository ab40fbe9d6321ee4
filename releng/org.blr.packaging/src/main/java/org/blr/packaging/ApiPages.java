package org.blr.packaging;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.jar.Manifest;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** The Javadoc of the packages that the product's bundles export to everyone. */
final class ApiPages {
    /** From this version on, javadoc adds 4 MB of fonts. */
    private static final int FIRST_JAVA_WITH_FONTS = 23;

    private final List<String> sources = new ArrayList<>();

    ApiPages(Path checkout) throws IOException {
        for (Path bundle : list(checkout.resolve("bundles"), "")) {
            for (String name : publicPackages(bundle.resolve("META-INF/MANIFEST.MF"))) {
                for (String root : List.of("src", "target/src-gen")) {
                    list(bundle.resolve(root).resolve(name.replace('.', '/')), ".java")
                            .forEach(file -> sources.add(file.toString()));
                }
            }
        }
    }

    private static List<String> publicPackages(Path manifest) throws IOException {
        if (Files.notExists(manifest)) {
            return List.of();
        }
        try (InputStream in = Files.newInputStream(manifest)) {
            String exports = new Manifest(in).getMainAttributes().getValue("Export-Package");
            return Arrays.stream(Objects.toString(exports, "")
                            .replaceAll("\"[^\"]*\"", "")
                            .split(",\\s*"))
                    .filter(clause -> clause.startsWith("org.blr.") && !clause.contains("x-friends"))
                    .map(clause -> clause.split(";")[0])
                    .toList();
        }
    }

    private static List<Path> list(Path folder, String ending) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }

    /** @param plugins the product's bundles, which the sources refer to */
    void write(Path plugins, Path folder) throws IOException {
        List<String> jars = list(plugins, ".jar").stream().map(Path::toString).toList();
        List<String> arguments =
                new ArrayList<>(List.of("-d", folder.toString(), "-cp", String.join(File.pathSeparator, jars)));
        arguments.addAll(List.of("-windowtitle", "BLR Workbench API", "-doctitle", "BLR Workbench API"));
        // A test checks the comments, but not those that EMF generates, whose own tags are left out.
        arguments.addAll(List.of("-quiet", "-Xdoclint:none", "-notimestamp", "-encoding", "UTF-8"));
        Stream.of("generated", "model", "ordered").forEach(tag -> arguments.addAll(List.of("-tag", tag + ":X")));
        if (Runtime.version().feature() >= FIRST_JAVA_WITH_FONTS) {
            arguments.add("--no-fonts");
        }
        arguments.addAll(sources);
        if (ToolProvider.findFirst("javadoc")
                        .orElseThrow()
                        .run(System.out, System.err, arguments.toArray(String[]::new))
                != 0) {
            throw new IOException("the pages of the API cannot be made");
        }
    }
}
