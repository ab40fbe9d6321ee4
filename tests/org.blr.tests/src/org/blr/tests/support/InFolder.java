package org.blr.tests.support;

import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

/** A test with a folder of its own for input files. */
public abstract class InFolder {
    /** The length between the two stations of the position samples. */
    protected static final double SAMPLE_LENGTH_MM =
            1000 * Math.sqrt(704934.0 * 704934 + 219818.0 * 219818 + 548201.0 * 548201);

    @TempDir
    protected Path folder;

    protected Path write(String name, String text) throws IOException {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    protected Path write(String name, byte[] bytes) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.write(folder.resolve(name), bytes);
    }

    protected Outcome lengths(String text) throws IOException {
        return Cli.run("lengths", write("input", text));
    }

    /** A sample with a change that must apply. */
    protected static String edited(String sample, String regex, String replacement) throws IOException {
        String changed = Places.sampleText(sample).replaceAll(regex, replacement);
        assertNotEquals(Places.sampleText(sample), changed, regex);
        return changed;
    }

    /** A table of simulated lengths. */
    protected Path simulate(String name, String options) throws IOException {
        return write(
                name,
                Cli.run((Object[]) ("simulate " + options).strip().split(" "))
                        .succeeded()
                        .out());
    }
}
