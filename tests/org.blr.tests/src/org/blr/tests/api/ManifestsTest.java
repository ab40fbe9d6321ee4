package org.blr.tests.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.blr.tests.support.Places;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What shows results cannot reach the code that computes them. */
class ManifestsTest {
    private static final Pattern COMPUTING =
            Pattern.compile("org\\.blr\\.(analysis\\.[a-z]|fit\\.engine|numerics)|org\\.hipparchus");
    private static final Pattern CLAUSE = Pattern.compile("(?:[^,\"]|\"[^\"]*\")+");

    private static Attributes manifest(String bundle) throws IOException {
        try (InputStream in =
                Files.newInputStream(Places.ROOT.resolve("bundles/" + bundle + "/META-INF/MANIFEST.MF"))) {
            return new Manifest(in).getMainAttributes();
        }
    }

    private static List<String> clauses(String bundle, String header) throws IOException {
        return CLAUSE.matcher(manifest(bundle).getValue(header))
                .results()
                .map(MatchResult::group)
                .map(String::strip)
                .toList();
    }

    private static List<String> computing(List<String> clauses) {
        return clauses.stream()
                .filter(clause -> COMPUTING.matcher(clause).lookingAt())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"org.blr.sections", "org.blr.report", "org.blr.report.files", "org.blr.ui", "org.blr.ui.views"})
    void aBundleThatShowsNeitherImportsWhatComputesNorIsItsFriend(String bundle) throws IOException {
        assertEquals(List.of(), computing(clauses(bundle, "Import-Package")));
        assertNull(manifest(bundle).getValue("DynamicImport-Package"));
        assertFalse(String.valueOf(manifest(bundle).getValue("Require-Bundle")).contains("org.blr"));
        for (String owner : List.of("org.blr.analysis", "org.blr.fit", "org.blr.numerics")) {
            List<String> exports = computing(clauses(owner, "Export-Package"));
            assertFalse(exports.isEmpty(), owner);
            for (String export : exports) {
                assertTrue(export.contains("x-friends"), export);
                assertFalse(List.of(export.split("[\",\\s]+")).contains(bundle), export);
            }
        }
    }

    @Test
    void aSectionCannotAskTheServiceEither() throws IOException {
        assertTrue(clauses("org.blr.sections", "Import-Package").stream()
                .noneMatch(clause -> clause.startsWith("org.blr.analysis")));
    }

    /** They share a bundle with that code, so no manifest can part them. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "org.blr.analysis/src/org/blr/results",
                "org.blr.analysis/src/org/blr/findings",
                "org.blr.fit/src/org/blr/fit/result"
            })
    void resultsDoNotLeadBackToWhatComputedThem(String folder) throws IOException {
        List<Path> sources;
        try (Stream<Path> files = Files.walk(Places.ROOT.resolve("bundles").resolve(folder))) {
            sources = files.filter(Files::isRegularFile).toList();
        }
        assertFalse(sources.isEmpty());
        for (Path source : sources) {
            String text = Files.readString(source);
            assertFalse(text.contains("org.blr.analysis") || text.contains("org.blr.fit.engine"), source.toString());
        }
    }

    @Test
    void noBuiltInSectionCallsPart() throws IOException {
        try (Stream<Path> files = Files.walk(Places.ROOT.resolve("bundles/org.blr.sections/src"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                assertFalse(Files.readString(file).matches("(?s).*\\.part\\(\\w+\\.class.*"), file.toString());
            }
        }
    }
}
