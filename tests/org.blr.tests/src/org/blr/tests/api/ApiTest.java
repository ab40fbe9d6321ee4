package org.blr.tests.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.tests.support.Places;
import org.blr.tests.support.Product;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The built product keeps every signature of every release, and documents its API. */
class ApiTest {
    private static final Path TESTS = Places.ROOT.resolve("tests/org.blr.tests");

    private static BuiltApi api;
    private static ApiListing built;

    @BeforeAll
    static void listTheProduct(@TempDir Path folder) throws Exception {
        api = BuiltApi.in(Product.asBuilt(folder).launcher().resolveSibling("plugins"));
        built = api.listing();
        Files.write(TESTS.resolve("target/api.txt"), built.lines());
    }

    static List<Path> listings() throws IOException {
        try (Stream<Path> files = Files.list(TESTS.resolve("compatibility"))) {
            return files.filter(file -> file.getFileName().toString().startsWith("api-"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("listings")
    void whatWasWrittenAgainstAReleaseStillLinks(Path listing) throws IOException {
        assertEquals(List.of(), built.breaksOf(ApiListing.parse(Files.readAllLines(listing))));
    }

    @Test
    void nothingJoinsTheApiUnlisted() throws IOException {
        assertIterableEquals(
                Files.readAllLines(listings().getLast()),
                built.lines(),
                "if this is meant, target/api.txt is the listing for the coming release");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    id(): String            | id(): int               | 1
                    id(): String            | id(): String [abstract] | 2
                    id(): String [abstract] | id(): String            | 0
                    """)
    void aChangedOrNewlyDemandedMethodIsABreak(String released, String now, int breaks) {
        ApiListing before = ApiListing.parse(List.of("Type", "  " + released));
        ApiListing after = ApiListing.parse(List.of("NewType", "  run() [abstract]", "Type", "  more()", "  " + now));
        assertEquals(breaks, after.breaksOf(before).size());
    }

    @Test
    void allThatCanBeCalledHasJavadoc(@TempDir Path classes) throws IOException {
        List<String> sources;
        try (Stream<Path> files = Files.walk(Places.ROOT.resolve("bundles"))) {
            sources = files.map(Path::toString)
                    .filter(file -> api.packages().stream()
                            .anyMatch(name -> file.matches(".*/src/" + name.replace('.', '/') + "/[^/]*\\.java")))
                    .toList();
        }
        assertFalse(sources.isEmpty());
        String classPath = api.jars().stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
        List<String> arguments =
                new ArrayList<>(List.of("-Xdoclint:all/protected", "-proc:none", "-encoding", "UTF-8"));
        arguments.addAll(List.of("-cp", classPath, "-d", classes.toString()));
        arguments.addAll(sources);
        StringWriter complaints = new StringWriter();
        PrintWriter out = new PrintWriter(complaints);
        ToolProvider.findFirst("javac").orElseThrow().run(out, out, arguments.toArray(String[]::new));
        assertEquals("", complaints.toString());
    }
}
