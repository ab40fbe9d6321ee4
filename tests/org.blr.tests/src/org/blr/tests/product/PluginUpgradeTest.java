package org.blr.tests.product;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.blr.tests.support.Product;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** An upgrade that is broken in any way is refused with its cause, and the working version stays. */
class PluginUpgradeTest {
    private static Product product;
    private static byte[] working;

    @BeforeAll
    static void installTheWorkingVersion(@TempDir Path folder) throws Exception {
        product = Product.asBuilt(folder);
        Path jar = new PluginJar().build(product);
        working = Files.readAllBytes(jar);
        product.blr("plugins", "install", jar).succeeded();
    }

    static Stream<Arguments> brokenUpgrades() {
        String descriptor = "OSGI-INF/mine.xml";
        return Stream.of(
                Arguments.of(
                        "no licence server",
                        new PluginJar()
                                .source(PluginJar.MODEL.replace(
                                        "/*constructor*/", "throw new IllegalStateException(\"no licence server\");"))),
                Arguments.of(
                        "NumberFormatException",
                        new PluginJar()
                                .source(PluginJar.MODEL.replace(
                                        "public Mine()", "static int size = Integer.parseInt(\"x\"); public Mine()"))),
                Arguments.of("org.blr.fit.ErrorModel", new PluginJar().header("Import-Package", null)),
                Arguments.of(
                        "mine.Other cannot be loaded",
                        new PluginJar().file(descriptor, PluginJar.DESCRIPTOR.replace("mine.Mine", "mine.Other"))),
                Arguments.of(
                        "does not implement java.lang.Runnable",
                        new PluginJar()
                                .file(
                                        descriptor,
                                        PluginJar.DESCRIPTOR.replace("org.blr.fit.ErrorModel", "java.lang.Runnable"))),
                Arguments.of(
                        "reuses the id 'niell'",
                        new PluginJar().source(PluginJar.MODEL.replace("\"mine\"", "\"niell\""))),
                Arguments.of("mine.xml", new PluginJar().file(descriptor, "<scr:component")),
                Arguments.of("OSGI-INF/*.xml", new PluginJar().file(descriptor, null)),
                Arguments.of("lacks the line 'Service-Component", new PluginJar().header("Service-Component", null)),
                Arguments.of(
                        "no service or view left",
                        new PluginJar().header("Service-Component", null).file(descriptor, null)),
                Arguments.of(
                        "needs the service java.lang.Runnable",
                        new PluginJar()
                                .file(
                                        descriptor,
                                        PluginJar.DESCRIPTOR.replace(
                                                "</service>",
                                                "</service><reference name='r' interface='java.lang.Runnable'/>"))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("brokenUpgrades")
    void itIsRefused(String cause, PluginJar upgrade) throws Exception {
        product.blr(
                        "plugins",
                        "install",
                        upgrade.header("Bundle-Version", "2.0.0").build(product))
                .failed(1, "nothing was installed", cause, "version 1.0.0 stays");
        assertArrayEquals(
                working, Files.readAllBytes(product.home().resolve(".local/share/blr/plugins/org.example.mine.jar")));
    }

    @AfterAll
    static void theWorkingVersionStillFits() throws Exception {
        product.blr("analyze", "--example", "--model=mine").clean();
    }
}
