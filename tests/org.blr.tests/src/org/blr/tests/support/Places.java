package org.blr.tests.support;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where the tests find their files. */
public final class Places {
    public static final Path ROOT = Path.of(System.getProperty("blr.root"));
    public static final Path EXAMPLE_JAR =
            ROOT.resolve("examples/org.example.correlated/target/org.example.correlated-1.0.0.jar");

    private Places() {}

    public static Path sample(String name) {
        return ROOT.resolve("docs/samples").resolve(name);
    }

    public static String sampleText(String name) throws IOException {
        return Files.readString(sample(name));
    }

    /** Real data may not be passed on, so it lies beside the checkout. The test is skipped without it. */
    public static Path shared(String name) {
        Path path = ROOT.resolveSibling("shared").resolve(name);
        assumeTrue(Files.exists(path), "there is no ../shared/" + name);
        return path;
    }
}
