package org.blr.tests.product;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.blr.tests.support.Json;
import org.blr.tests.support.Places;
import org.blr.tests.support.Product;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PluginInstallTest {
    @TempDir
    Path folder;

    private Product product;

    @BeforeEach
    void unpack() throws Exception {
        product = new Product(folder);
    }

    private String checksums() throws Exception {
        return product.shell("find '../my tools' -type f -exec cksum {} + | sort")
                .succeeded()
                .out();
    }

    @Test
    void theExamplesJarAddsItsModelAndChangesNothingInTheProduct() throws Exception {
        String before = checksums();
        product.blr("analyze", "--example", "--model=correlated").failed(2, "no model 'correlated'");
        assertTrue(product.blr("plugins", "install", Places.EXAMPLE_JAR)
                .succeeded()
                .out()
                .contains("the model correlated"));
        String exact = DoubleStream.of(0.123, 50, 200, 500, 1000, 2000, 4000, 8000, 12000)
                .mapToObj(km -> km + ","
                        + Math.sqrt(2 * (1 - 0.8 * Math.exp(-km / 700)) * (4 + 32 * Math.pow(km / 12742, 2))) + "\n")
                .collect(Collectors.joining("", "length_km,wrms_mm\n", ""));
        JsonObject values = Json.fit(
                        product.blr(
                                        "analyze",
                                        Files.writeString(folder.resolve("exact"), exact),
                                        "--model=correlated",
                                        "--format=json")
                                .json(),
                        "correlated",
                        "wrms",
                        "likelihood")
                .getAsJsonObject("values");
        assertArrayEquals(
                new double[] {2, 6, 0.8, 700},
                values.asMap().values().stream()
                        .mapToDouble(JsonElement::getAsDouble)
                        .toArray(),
                1e-2);
        assertTrue(Json.fit(
                        product.blr("analyze", "--example", "--model=all", "--format=json")
                                .json(),
                        "correlated",
                        "wrms",
                        "likelihood")
                .getAsJsonObject("intervals")
                .get("sigma_v_mm")
                .isJsonArray());
        assertTrue(product.blr("plugins", "list").succeeded().out().contains("org.example.correlated"));
        product.blr("plugins", "remove", "org.example.correlated").succeeded();
        assertFalse(product.blr("models").succeeded().out().contains("correlated"));
        assertEquals(before, checksums());
    }

    @ParameterizedTest
    @ValueSource(strings = {"repository", "site-1.0.0.zip"})
    void aSiteInstalls(String site) throws Exception {
        product.blr(
                        "plugins",
                        "install",
                        Places.ROOT.resolve("examples/site/target").resolve(site))
                .succeeded();
        assertTrue(product.blr("models").succeeded().out().contains("correlated"));
    }

    @Test
    void aFailedInstallLeavesTheOldPluginWorking() throws Exception {
        product.blr("plugins", "install", Places.EXAMPLE_JAR).succeeded();
        Files.writeString(
                product.work().resolve("manifest"),
                "Bundle-ManifestVersion: 2\nBundle-SymbolicName: org.example.correlated\nBundle-Version: 2\nImport-Package: no.such.library\n");
        product.shell("jar -cfm broken.jar manifest manifest; blr plugins install broken.jar")
                .failed(1, "nothing was installed", "no.such.library");
        product.blr("plugins", "install", "manifest").failed(1, "neither a jar nor a p2 site");
        product.blr("plugins", "install", ".").failed(1, "p2 site");
        product.shell("blr plugins install '../my tools'/*/plugins/org.blr.fit_*.jar")
                .failed(1, "part of the product");
        product.blr("analyze", "--example", "--model=correlated").clean();
    }
}
