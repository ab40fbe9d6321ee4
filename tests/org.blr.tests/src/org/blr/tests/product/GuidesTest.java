package org.blr.tests.product;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.blr.tests.support.Places;
import org.blr.tests.support.Product;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the shell blocks of each guide in turn. Every line of a text block must be in the output before it. */
class GuidesTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(sh|text)\n(.*?)^```");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "guide-check.md",
                "guide-compare.md",
                "guide-frame.md",
                "guide-groups.md",
                "guide-long-series.md",
                "guide-planning.md",
                "plugins.md"
            })
    void theCommandsGiveWhatTheGuideShows(String guide, @TempDir Path folder) throws Exception {
        Product product = Product.asBuilt(folder);
        String output = "";
        int checked = 0;
        for (MatchResult block : BLOCK.matcher(
                        Files.readString(Places.ROOT.resolve("docs").resolve(guide)))
                .results()
                .toList()) {
            if (block.group(1).equals("sh")) {
                output = product.shell(block.group(2)).succeeded().out().replaceAll("\\s+", " ");
                continue;
            }
            for (String line : block.group(2).lines().toList()) {
                assertTrue(output.contains(line.strip().replaceAll("\\s+", " ")), "no '" + line + "' in: " + output);
                checked++;
            }
        }
        assertTrue(checked > 0);
    }
}
