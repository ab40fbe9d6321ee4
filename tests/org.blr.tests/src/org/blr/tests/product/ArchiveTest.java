package org.blr.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.blr.tests.support.Cli;
import org.blr.tests.support.Places;
import org.blr.tests.support.Product;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an archive holds beside the program, and that the page on installing it works as typed. */
class ArchiveTest {
    private static Product product;
    private static Path unpacked;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws Exception {
        product = new Product(folder);
        unpacked = product.launcher().getParent();
    }

    private static List<String> found(String pattern, Path file) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.readString(file))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static List<Path> files(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(ending)).toList();
        }
    }

    @Test
    void theManualHasEveryPageAndNoLinkInItLeadsNowhere() throws IOException {
        Path manual = unpacked.resolve("manual");
        assertTrue(Files.readString(manual.resolve("index.html")).contains("<table>"));
        assertEquals(
                files(Places.ROOT.resolve("docs"), ".md").size(),
                files(manual.resolve("docs"), ".html").size());
        List<String> broken = new ArrayList<>();
        Map<Path, List<String>> anchors = new HashMap<>();
        for (Path page : files(manual, ".html")) {
            anchors.put(
                    page.normalize(),
                    found(" id=\"([^\"]*)\"", page).stream()
                            .map(id -> id.replace("&lt;", "<").replace("&gt;", ">"))
                            .toList());
        }
        for (Path page : files(manual, ".html")) {
            for (String link : found("(?:href|src)=\"([^\":]*)\"", page)) {
                String[] parts = URLDecoder.decode(link, StandardCharsets.UTF_8).split("#", 2);
                Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
                boolean leadsThere = Files.exists(target)
                        && (parts.length == 1
                                || parts[1].isEmpty()
                                || anchors.get(target.normalize()).contains(parts[1]));
                if (!leadsThere) {
                    broken.add(page.getFileName() + " -> " + link);
                }
            }
        }
        assertEquals(List.of(), broken);
    }

    @Test
    void theManualHasPagesOfTheApiAndOfNothingElse() throws IOException {
        Path api = unpacked.resolve("manual/api");
        assertEquals(
                List.of(
                        "base",
                        "findings",
                        "fit",
                        "io",
                        "library",
                        "model.rows",
                        "model.study",
                        "report",
                        "report.chart",
                        "study",
                        "ui"),
                Files.readAllLines(api.resolve("element-list")).stream()
                        .map(name -> name.replace("org.blr.", ""))
                        .toList());
        assertTrue(Files.readString(api.resolve("org/blr/report/Section.html")).contains("inComparison"));
    }

    @Test
    void everyLibraryIsListedWithItsLicence() throws IOException {
        List<PathMatcher> listed = found("`([\\w.*-]+)`", Places.ROOT.resolve("docs/licences.md")).stream()
                .map(name -> FileSystems.getDefault().getPathMatcher("glob:" + name + "_*.jar"))
                .toList();
        assertEquals(
                List.of(),
                files(unpacked.resolve("plugins"), ".jar").stream()
                        .map(Path::getFileName)
                        .filter(jar -> !jar.toString().startsWith("org.blr."))
                        .filter(jar -> listed.stream().noneMatch(name -> name.matches(jar)))
                        .toList());
    }

    @Test
    void theApisSourceIsBesideTheBundlesAndNotAmongThem() throws Exception {
        assertTrue(product.shell("jar -tf '" + unpacked + "'/sources/org.blr.fit.source_*.jar")
                .succeeded()
                .out()
                .contains("org/blr/fit/ErrorModel.java"));
        assertFalse(
                product.shell("ls '" + unpacked + "/plugins'").succeeded().out().contains(".source_"));
    }

    @ParameterizedTest
    @CsvSource({
        "Apache-2.0.txt, END OF TERMS AND CONDITIONS",
        "EPL-2.0.txt, Exhibit A",
        "LGPL-2.1.txt, GNU LESSER GENERAL PUBLIC LICENSE",
        "org.objectweb.asm/LICENSE, Redistributions in binary form",
        "slf4j.api/LICENSE, QOS.ch",
        "bcprov/LICENSE, Legion of the Bouncy Castle",
        "org.apache.pdfbox/NOTICE, Apache PDFBox"
    })
    void theNoticesAreThere(String file, String words) throws IOException {
        assertTrue(Files.readString(unpacked.resolve("licences").resolve(file)).contains(words));
    }

    @Test
    void theMacApplicationNamesAnIconAndAnExecutableThatStartsTheProduct() throws Exception {
        Path archive =
                Places.ROOT.resolve("releng/org.blr.product/target/products/blr-workbench-macosx.cocoa.aarch64.tar.gz");
        String version = product.shell("""
                tar -xzf '%s'; cd 'BLR Workbench.app/Contents'
                value() { python3 -c "import plistlib; print(plistlib.load(open('Info.plist', 'rb'))['$1'])"; }
                [ "$(head -c 4 "Resources/$(value CFBundleIconFile)")" = icns ]
                [ "$("MacOS/$(value CFBundleExecutable)" --version)" = "BLR Workbench $(value CFBundleVersion)" ]
                value CFBundleVersion
                """.formatted(archive)).succeeded().out();
        assertEquals(Cli.run("--version").out(), "BLR Workbench " + version);
    }

    @Test
    void thePageOnInstallingWorksOnANewAccountWithoutJava() throws Exception {
        Path archive = Places.ROOT.resolve(
                "releng/org.blr.product/target/products/blr-workbench-linux.gtk.x86_64-with-java.tar.gz");
        assumeTrue(Files.exists(archive), "this JDK cannot link a runtime, or is not for x86_64");
        Files.copy(archive, product.work().resolve(archive.getFileName()));
        String newAccount = "unset JAVA_HOME; PATH=/usr/bin:/bin; ";
        String typed = String.join("", found("(?ms)^```sh\n(.*?)^```", Places.ROOT.resolve("docs/install.md")));
        assertEquals(
                Cli.run("analyze", "--example").out(),
                product.shell(newAccount + typed).succeeded().out());

        String inNewShell = newAccount + "set +eu; . ~/.bashrc; ";
        assertEquals(
                "analyze\n",
                product.shell(
                                inNewShell
                                        + "COMP_WORDS=(blr anal) COMP_CWORD=1 COMP_LINE='blr anal'; _complete_blr; echo $COMPREPLY")
                        .out());
        product.shell(inNewShell + "BLR_JAVA_OPTS=-XshowSettings:properties blr analyze --example --out report")
                .succeeded()
                .says("java.home = " + product.home().toRealPath().resolve(".local/opt/blr-workbench/runtime"));
        assertTrue(Files.readString(product.home().resolve(".local/share/applications/blr.desktop"))
                .contains("Exec=\"" + product.home().resolve(".local/bin/blr") + "\" workbench"));
    }
}
