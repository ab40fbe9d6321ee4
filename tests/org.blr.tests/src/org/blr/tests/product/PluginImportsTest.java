package org.blr.tests.product;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.blr.tests.support.Places;
import org.blr.tests.support.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginImportsTest {
    private static final String SECTION = """
            package mine;
            public class Mine implements org.blr.report.Section {
                public String id() { return "mine"; }
                public String title() { return "Mine"; }
                public java.util.List<String> sentences(org.blr.findings.Findings findings) {
                    var solution = findings.study().getSolutions().get(0);
                    return java.util.List.of(solution.eClass().getName() + " of " + solution.getStations().size());
                }
            }
            """;
    private static final String OURS = "org.blr.report,org.blr.findings,org.blr.model.study";

    private static void install(Product product, String imports) throws Exception {
        Path jar = new PluginJar()
                .source(SECTION)
                .header("Import-Package", imports)
                .file("OSGI-INF/mine.xml", PluginJar.DESCRIPTOR.replace("fit.ErrorModel", "report.Section"))
                .build(product);
        product.blr("plugins", "install", jar).succeeded();
    }

    @Test
    void theManualNamesAllThatAStudyNeedsAndAMissingImportIsExplained(@TempDir Path folder) throws Exception {
        Product product = Product.asBuilt(folder);
        install(product, OURS);
        product.blr("analyze", "--example").says("EList", "Import-Package");
        install(
                product,
                Pattern.compile("`(org\\.eclipse\\.emf[a-z.]+)`")
                        .matcher(Files.readString(Places.ROOT.resolve("docs/plugins.md")))
                        .results()
                        .map(found -> found.group(1))
                        .distinct()
                        .collect(Collectors.joining(",", OURS + ",", "")));
        assertTrue(product.blr("analyze", "--example").clean().out().contains("Solution of 11"));
    }
}
