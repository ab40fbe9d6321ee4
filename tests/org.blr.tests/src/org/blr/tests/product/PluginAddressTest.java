package org.blr.tests.product;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.SimpleFileServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import org.blr.tests.support.Places;
import org.blr.tests.support.Product;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Installing from a web server, which the test runs on this machine. */
class PluginAddressTest {
    private Product product;
    private HttpServer server;
    private String address;

    @BeforeEach
    void serveTheExamples(@TempDir Path folder) throws Exception {
        product = Product.asBuilt(folder);
        server = SimpleFileServer.createFileServer(
                new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0),
                Places.ROOT.resolve("examples"),
                SimpleFileServer.OutputLevel.NONE);
        server.start();
        address = "http://127.0.0.1:" + server.getAddress().getPort() + "/";
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "org.example.correlated/target/org.example.correlated-1.0.0.jar?raw=true",
                "site/target/site-1.0.0.zip"
            })
    void aJarOrZipInstallsFromItsAddress(String path) throws Exception {
        assertTrue(
                product.blr("plugins", "install", address + path).clean().out().contains("the model correlated"));
    }

    @Test
    void aSiteOnPlainHttpIsExplainedAndTheAdviceWorks() throws Exception {
        String site = address + "site/target/repository";
        product.blr("plugins", "install", site).failed(1, "p2 refuses plain http", "BLR_JAVA_OPTS=-Dp2.httpRule=allow");
        assertTrue(product.shell("BLR_JAVA_OPTS=-Dp2.httpRule=allow blr plugins install " + site)
                .succeeded()
                .out()
                .contains("the model correlated"));
    }

    @Test
    void aWrongAddressGivesItsCause() throws Exception {
        product.blr("plugins", "install", address + "none.jar").failed(1, "the server answered 404");
        product.blr("plugins", "install", address + "a b.jar").failed(1, "no valid address");
    }
}
