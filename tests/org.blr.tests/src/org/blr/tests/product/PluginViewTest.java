package org.blr.tests.product;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Map;
import org.blr.tests.support.Product;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command line judges a view, although it runs without the workbench's bundles. */
class PluginViewTest {
    private static final String PLUGIN_XML = """
            <plugin><extension id="views" point="org.eclipse.e4.workbench.model"><fragment uri="fragment.e4xmi"/></extension></plugin>
            """;
    private static final String FRAGMENT = """
            <fragments><elements label="My view" contributionURI="bundleclass://org.example.mine/mine.Mine"/></fragments>
            """;

    private Product product;

    @BeforeEach
    void unpack(@TempDir Path folder) throws Exception {
        product = Product.asBuilt(folder);
    }

    private static PluginJar modelAndView() {
        return new PluginJar()
                .header("Bundle-SymbolicName", "org.example.mine;singleton:=true")
                .header("Require-Bundle", "org.eclipse.swt,org.blr.ui")
                .source(PluginJar.MODEL.replace(
                        "public Mine()",
                        "static class View { org.eclipse.swt.widgets.Composite parent; } public Mine()"))
                .file("plugin.xml", PLUGIN_XML)
                .file("fragment.e4xmi", FRAGMENT.replace("mine.Mine", "mine.Mine$View"));
    }

    @Test
    void aBundleWithAViewInstallsAndItsModelServesTheCommandLine() throws Exception {
        String said = product.blr("plugins", "install", modelAndView().build(product))
                .clean()
                .out();
        assertTrue(said.contains("the model mine"), said);
        product.blr("analyze", "--example", "--model=mine").clean();
        product.blr("plugins", "remove", "org.example.mine").clean();
        product.blr("analyze", "--example").clean();
    }

    @Test
    void aViewThatCouldNotOpenIsRefused() throws Exception {
        Map<String, PluginJar> broken = Map.of(
                "org.eclipse.swt.widgets.Composite", modelAndView().header("Require-Bundle", null),
                "singleton:=true", modelAndView().header("Bundle-SymbolicName", "org.example.mine"),
                "fragment.e4xmi, which is not in the jar", modelAndView().file("fragment.e4xmi", null),
                "fragment.e4xmi:1:", modelAndView().file("fragment.e4xmi", "<fragments"),
                "but this bundle is org.example.mine",
                        modelAndView().file("fragment.e4xmi", FRAGMENT.replace("example.mine/", "example.view/")));
        for (Map.Entry<String, PluginJar> view : broken.entrySet()) {
            product.blr("plugins", "install", view.getValue().build(product))
                    .failed(1, "nothing was installed", view.getKey());
        }
    }
}
