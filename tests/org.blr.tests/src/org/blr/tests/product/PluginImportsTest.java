package org.blr.tests.product;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

    private static Path jar(Product product, String imports) throws Exception {
        return new PluginJar()
                .source(SECTION)
                .header("Import-Package", imports)
                .file("OSGI-INF/mine.xml", PluginJar.DESCRIPTOR.replace("fit.ErrorModel", "report.Section"))
                .build(product);
    }

    private static void install(Product product, String imports) throws Exception {
        product.blr("plugins", "install", jar(product, imports)).succeeded();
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

    @Test
    void everyPackageOfTheApiHasTheNewestVersionAndAWrongRangeIsExplained(@TempDir Path folder) throws Exception {
        Product product = Product.asBuilt(folder);
        install(
                product,
                Stream.of(
                                "base",
                                "fit",
                                "io",
                                "findings",
                                "report",
                                "report.chart",
                                "model.study",
                                "model.rows",
                                "study",
                                "library",
                                "ui")
                        .map(name -> "org.blr." + name + ";version=\"[1.3,2)\"")
                        .collect(Collectors.joining(",")));
        install(product, OURS + ",org.blr.base;version=\"[1.2,2)\"");
        product.blr("plugins", "install", jar(product, OURS + ",org.blr.base;version=\"[7,8)\""))
                .failed(1, "imports org.blr.base in a range of versions that leaves out 1.");
    }
}
