package org.blr.packaging;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;

/** Adds to each platform's product what p2 does not put there. */
public final class CompleteProducts {
    private static final String FRAMEWORK = "equinox-unsigned.jar";

    private CompleteProducts() {}

    /** @param arguments the checkout, and the product module's build folder */
    public static void main(String[] arguments) throws IOException, InterruptedException, ReflectiveOperationException {
        System.setProperty("java.awt.headless", "true");
        Path checkout = Path.of(arguments[0]).toAbsolutePath().normalize();
        Path build = Path.of(arguments[1]);
        List<Path> products;
        try (Stream<Path> files = Files.walk(build.resolve("products"))) {
            products = files.filter(file -> file.endsWith(FRAMEWORK))
                    .map(Path::getParent)
                    .toList();
        }
        Path completion = writeCompletion(products.getFirst(), build);
        Path feature = checkout.resolve("features/org.blr.feature");
        Icon icon = new Icon(feature.resolve("root/blr.svg"));
        Path api = build.resolve("api");
        new ApiPages(checkout).write(products.getFirst().resolve("plugins"), api);
        for (Path product : products) {
            copyFolder(api, product.resolve("manual/api"));
            new Manual(checkout, product.resolve("manual")).write();
            new Licences(product.resolve("plugins"), product.resolve("licences")).write();
            copySources(build.resolve("repository/plugins"), product.resolve("sources"));
            if (Files.exists(product.resolve("blr"))) {
                Files.copy(completion, product.resolve(completion.getFileName()), StandardCopyOption.REPLACE_EXISTING);
            } else {
                Files.write(product.resolve("blr.ico"), icon.ico());
            }
            if (product.endsWith("Contents/Eclipse")) {
                new MacApplication(product.getParent()).complete(feature.resolve("macos"), version(product), icon);
            }
        }
    }

    private static String version(Path product) throws IOException {
        String jar = bundle(product.resolve("plugins"), "org.blr.launcher")
                .getFileName()
                .toString();
        return jar.replaceFirst(".*_(\\d+\\.\\d+\\.\\d+).*", "$1");
    }

    /** The jar of a bundle, whatever its version. */
    static Path bundle(Path plugins, String name) throws IOException {
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(plugins, name + "_*.jar")) {
            return jars.iterator().next();
        }
    }

    private static void copyFolder(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = to.resolve(from.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    /** They are kept apart from the bundles, where a compiler or the launcher would take them for code. */
    private static void copySources(Path site, Path folder) throws IOException {
        Files.createDirectories(folder);
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(site, "org.blr.*.source_*.jar")) {
            for (Path jar : jars) {
                Files.copy(jar, folder.resolve(jar.getFileName()), StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    /** The command line needs no native code, so any platform's product can say what it accepts. */
    private static Path writeCompletion(Path product, Path build) throws IOException, InterruptedException {
        Path script = build.resolve("blr-completion.bash");
        String classPath = bundle(product.resolve("plugins"), "org.blr.launcher")
                + File.pathSeparator
                + product.resolve(FRAMEWORK);
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder blr = new ProcessBuilder(java, "-cp", classPath, "org.blr.launcher.Main", "completion")
                .redirectOutput(script.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        blr.environment().put("BLR_HOME", build.resolve("home").toString());
        if (blr.start().waitFor() != 0) {
            throw new IOException("the product in " + product + " does not run");
        }
        return script;
    }
}
