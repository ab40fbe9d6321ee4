package org.blr.tests.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The Linux archive, unpacked into a path with a space, and run as a process with a home of its own. */
public final class Product {
    private static final long PATIENCE_S = 240;
    private static final Path PRODUCTS = Places.ROOT.resolve("releng/org.blr.product/target/products");
    private static final String ARCHITECTURE = System.getProperty("os.arch").equals("aarch64") ? "aarch64" : "x86_64";

    private final Path folder;
    private final Path launcher;

    public Product(Path folder) throws IOException, InterruptedException {
        this(folder, folder.resolve("my tools/blr-workbench/blr"));
        Path archive = PRODUCTS.resolve("blr-workbench-linux.gtk." + ARCHITECTURE + ".tar.gz");
        Outcome unpacked =
                run(command("tar", "-xzf", archive, "-C", Files.createDirectories(folder.resolve("my tools"))));
        assertEquals("", unpacked.succeeded().err());
    }

    private Product(Path folder, Path launcher) throws IOException {
        this.folder = folder;
        this.launcher = launcher;
        Files.createDirectories(folder.resolve("home"));
        Files.createDirectories(folder.resolve("work"));
    }

    /** The product where the build left it. It has its start cache, and so runs as most commands of a user do. */
    public static Product asBuilt(Path folder) throws IOException {
        return new Product(folder, PRODUCTS.resolve("blr/linux/gtk/" + ARCHITECTURE + "/blr-workbench/blr"));
    }

    public Path launcher() {
        return launcher;
    }

    public Path home() {
        return folder.resolve("home");
    }

    public Path work() {
        return folder.resolve("work");
    }

    public ProcessBuilder command(Object... words) {
        ProcessBuilder builder =
                new ProcessBuilder(Arrays.stream(words).map(Object::toString).toList()).directory(work().toFile());
        builder.environment()
                .keySet()
                .removeIf(name -> name.startsWith("XDG_")
                        || name.startsWith("BLR_")
                        || name.startsWith("LC_")
                        || name.equals("LANG"));
        builder.environment().put("HOME", home().toString());
        // Work in the background would outlive the test's folder.
        builder.environment().put("BLR_PREPARE", "no");
        builder.environment()
                .merge(
                        "PATH",
                        launcher().getParent() + ":" + System.getProperty("java.home") + "/bin",
                        (rest, own) -> own + ":" + rest);
        return builder;
    }

    public ProcessBuilder blrCommand(Object... arguments) {
        return command(
                Stream.concat(Stream.of(launcher()), Arrays.stream(arguments)).toArray());
    }

    public Outcome blr(Object... arguments) throws IOException, InterruptedException {
        return run(blrCommand(arguments));
    }

    public Outcome shell(String script) throws IOException, InterruptedException {
        return run(command("bash", "-euc", script));
    }

    public Outcome run(ProcessBuilder builder) throws IOException, InterruptedException {
        Path out = Files.createTempFile(folder, "out", null);
        Path err = Files.createTempFile(folder, "err", null);
        Process process =
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        try {
            assertTrue(process.waitFor(PATIENCE_S, TimeUnit.SECONDS), "it hangs: " + builder.command());
        } finally {
            process.destroyForcibly();
        }
        return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
    }
}
