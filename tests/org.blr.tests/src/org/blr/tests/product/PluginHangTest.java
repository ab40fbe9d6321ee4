package org.blr.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.blr.tests.support.Product;
import org.blr.tests.support.Waiting;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plug-ins that never return, or that print. Each hangs only while a file named after the place exists. */
class PluginHangTest {
    private static final String UNRULY = """
            package mine;
            import java.util.List;
            import org.blr.fit.*;
            public class Mine implements ErrorModel, org.blr.io.Importer {
                static void hang(String place) {
                    while (new java.io.File(place).exists()) java.util.concurrent.locks.LockSupport.parkNanos(1000000);
                }
                public Mine() { hang("constructor"); }
                public String id() { return "mine"; }
                public String description() { return "a constant"; }
                public List<Parameter> parameters(Network network) {
                    System.out.println("chatter");
                    return List.of(Parameter.sigma("a", "mm", 1));
                }
                public double varianceMm2(double[] values, Baseline baseline) {
                    hang("varianceMm2");
                    return values[0] * values[0];
                }
                public boolean recognises(org.blr.io.InputFile file) { hang("recognises"); return true; }
                public void read(org.blr.io.InputFile file, org.blr.io.ImportSink sink) {}
            }
            """;

    @TempDir
    Path folder;

    private Product product;
    private Path jar;

    @BeforeEach
    void build() throws Exception {
        product = Product.asBuilt(folder);
        jar = new PluginJar()
                .source(UNRULY)
                .header("Import-Package", "org.blr.fit,org.blr.io")
                .file(
                        "OSGI-INF/mine.xml",
                        PluginJar.DESCRIPTOR.replace(
                                "</service>", "<provide interface=\"org.blr.io.Importer\"/></service>"))
                .build(product);
    }

    /** Runs the command until it names the place where the plug-in hangs, and returns what it says once freed. */
    private String namesItsWaitIn(String method, Object... arguments) throws Exception {
        Path hang = Files.createFile(product.work().resolve(method));
        Path err = folder.resolve("err");
        Process process = product.blrCommand(arguments)
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(err.toFile())
                .start();
        try {
            Waiting.until(
                    "the plug-in is named",
                    () -> Files.readString(err)
                            .contains("waiting for the plug-in org.example.mine, in mine.Mine." + method));
            Files.delete(hang);
            Waiting.until("the command ends", () -> !process.isAlive());
        } finally {
            process.destroyForcibly();
        }
        return Files.readString(err);
    }

    @Test
    void aPluginThatIsWaitedForIsNamedAndItsPrintingStaysOutOfTheResult() throws Exception {
        product.blr("plugins", "install", jar).succeeded();
        assertTrue(namesItsWaitIn("varianceMm2", "analyze", "--example", "--model=mine", "--format=json")
                .contains("chatter"));
        assertTrue(Files.readString(folder.resolve("out")).startsWith("{"));
        Path input = Files.writeString(folder.resolve("input.csv"), "length_km,wrms_mm\n1000,3\n");
        assertTrue(namesItsWaitIn("recognises", "analyze", input).contains("the importer 'mine'"));

        Files.createFile(product.work().resolve("constructor"));
        assertEquals("", product.blr("--version").succeeded().err());
        product.blr("plugins", "remove", "org.example.mine").succeeded();
    }

    @Test
    void installingGivesUp() throws Exception {
        Files.createFile(product.work().resolve("constructor"));
        product.blr("plugins", "install", jar)
                .failed(
                        1,
                        "nothing was installed: org.example.mine would not start: it gave no answer",
                        "mine.Mine.hang");
        assertTrue(product.blr("plugins", "list").clean().out().contains("No plug-ins"));
    }
}
