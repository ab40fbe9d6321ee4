package org.blr.tests.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The Linux archive, unpacked into a path with a space, and run as a process with a home of its own. */
public final class Product {
    private static final long PATIENCE_S = 240;

    private final Path folder;

    public Product(Path folder) throws IOException, InterruptedException {
        this.folder = folder;
        String architecture = System.getProperty("os.arch").equals("aarch64") ? "aarch64" : "x86_64";
        Path archive = Places.ROOT.resolve(
                "releng/org.blr.product/target/products/blr-workbench-linux.gtk." + architecture + ".tar.gz");
        for (String name : List.of("my tools", "home", "work")) {
            Files.createDirectories(folder.resolve(name));
        }
        Outcome unpacked = run(command("tar", "-xzf", archive, "-C", folder.resolve("my tools")));
        assertEquals("", unpacked.succeeded().err());
    }

    public Path launcher() {
        return folder.resolve("my tools/blr-workbench/blr");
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
