package org.blr.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.blr.tests.support.Product;
import org.blr.tests.support.Waiting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoppedReportTest {
    private static void assertWhole(Path out) throws Exception {
        assertEquals(
                Set.copyOf(Files.readAllLines(out.resolve(".blr-report"))),
                Set.of(out.toFile().list((parent, name) -> !name.startsWith("."))));
        boolean analysis = Files.readString(out.resolve("report.html")).contains("blr analyze");
        assertEquals(analysis, Files.readString(out.resolve("results.json")).contains("blr analyze"));
        assertEquals(analysis, Files.exists(out.resolve("heat-map.png")));
    }

    @Test
    void twoProcessesOrAStopLeaveOneWholeReport(@TempDir Path folder) throws Exception {
        Product product = Product.asBuilt(folder);
        Path out = product.work().resolve("out");
        product.shell("blr analyze --example --out out & first=$!; blr compare --example --out out; wait $first")
                .succeeded();
        assertWhole(out);

        String other = Files.exists(out.resolve("heat-map.png")) ? "compare" : "analyze";
        Process process = product.blrCommand(other, "--example", "--out", out)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(folder.resolve("said").toFile())
                .start();
        Waiting.until("it writes", () -> Files.exists(out.resolve(".blr-report-new")) || !process.isAlive());
        process.destroy();
        Waiting.until("it ends", () -> !process.isAlive());
        assertEquals(
                List.of(),
                Files.readAllLines(folder.resolve("said")).stream()
                        .filter(line -> line.startsWith("blr: ") && !line.startsWith("blr: wrote"))
                        .toList());
        assertWhole(out);
        assertTrue(
                product.blr(other, "--example", "--out", out).succeeded().err().contains("wrote"));
    }
}
