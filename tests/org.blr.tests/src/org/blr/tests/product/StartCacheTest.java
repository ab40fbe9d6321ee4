package org.blr.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.blr.tests.support.Product;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With its start cache the product runs from the class path, and must do all that it does without. */
class StartCacheTest {
    private static final String CACHE = "~/.cache/blr/start-*";
    private static final String ANALYSIS = "blr analyze --example --format=json";

    private static Product product;
    private static String expected;

    @BeforeAll
    static void firstRunsHaveTheCacheMadeOnce(@TempDir Path folder) throws Exception {
        product = new Product(folder);
        // This "nice" tells when the work has ended, and keeps its priority, so that a busy machine cannot starve it.
        product.shell(
                        "mkdir ~/eager; mkfifo ~/ended; echo '\"$@\"; echo $? > ~/ended' > ~/eager/nice; chmod +x ~/eager/nice")
                .succeeded();
        String both = product.shell("unset BLR_PREPARE; PATH=~/eager:$PATH; " + ANALYSIS + " > one & " + ANALYSIS
                        + "; wait $!; cat one")
                .succeeded()
                .out();
        expected = both.substring(both.length() / 2);
        assertEquals(expected.repeat(2), both);
        product.shell("[ $(cat ~/ended) = 0 ] || { cat " + CACHE + "/log >&2; false; }")
                .succeeded();
        product.shell("cp -a ~/.cache/blr ../sound").succeeded();
    }

    @BeforeEach
    void restoreTheCache() throws Exception {
        product.shell("rm -r ~/.cache/blr; cp -a ../sound ~/.cache/blr").succeeded();
    }

    @Test
    void theProductsClassesAndPicocliComeFromTheCache() throws Exception {
        assertEquals(
                expected,
                product.shell("BLR_JAVA_OPTS=-Xlog:class+load:loaded " + ANALYSIS)
                        .succeeded()
                        .out());
        String loaded = Files.readString(product.work().resolve("loaded"));
        assertTrue(loaded.contains("org.blr.cli.Blr source: shared objects file"));
        assertTrue(loaded.contains("picocli.CommandLine source: shared objects file"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "blr --version",
                "blr analyze --no-such-option || echo $?",
                "blr simulate --network=5 --out in; tar -cJf in.tar.xz in; blr analyze in.tar.xz --save s.blr; blr lengths s.blr",
                "blr analyze --example --out out >/dev/null; find out -type f -size +0 | sort"
            })
    void aCallDoesTheSameWithAndWithoutIt(String script) throws Exception {
        String inNewFolder = "cd \"$(mktemp -d -p .)\"; " + script;
        assertEquals(product.shell("export BLR_HOME=~/bare; " + inNewFolder).succeeded(), product.shell(inNewFolder));
    }

    @Test
    void aPluginResolvesAgainstTheCachedBundlesAndThoseOfTheWindows() throws Exception {
        PluginJar withView = new PluginJar().header("Require-Bundle", "org.eclipse.swt,org.blr.ui");
        product.blr("plugins", "install", withView.build(product)).succeeded();
        try {
            product.blr("analyze", "--example", "--model=mine").clean();
        } finally {
            product.blr("plugins", "remove", "org.example.mine").succeeded();
        }
        assertEquals(expected, product.shell(ANALYSIS).clean().out());
    }

    /** So does the workbench: its bundles are real ones, with their copies on the class path behind them. */
    @Test
    void aRunThatCannotUseTheCachedBundlesStillDrawsCharts() throws Exception {
        product.shell("rm " + CACHE + "/stamp; blr analyze --example --out drawn; [ -s drawn/repeatability.pdf ]")
                .clean();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "truncate -s 100000 classes",
                "dd if=/dev/zero of=classes bs=1M seek=3 count=4 conv=notrunc status=none",
                "rm jars/org.blr.fit_*",
                "echo > jars/all.jar",
                "echo 'of an older product' > stamp"
            })
    void aDamagedOrStaleCacheChangesNothingAndIsDropped(String damage) throws Exception {
        product.shell("cd " + CACHE + "; chmod u+w classes; " + damage).succeeded();
        assertEquals(expected, product.shell(ANALYSIS).succeeded().out());
        product.shell("[ ! -e " + CACHE + "/classes ]").succeeded();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "BLR_JAVA_OPTS=-Xmx40g",
                "JAVA_TOOL_OPTIONS=-Xshare:off",
                "JAVA_TOOL_OPTIONS=-Xmx40g",
                "JDK_JAVA_OPTIONS=-XX:+UseZGC"
            })
    void optionsThatRuleTheCacheOutLeaveItForOtherRuns(String options) throws Exception {
        assertEquals(
                expected, product.shell(options + " " + ANALYSIS).succeeded().out());
        product.shell("[ -e " + CACHE + "/classes ]").succeeded();
    }

    @Test
    void aSharedCacheIsNeverChangedEvenIfItIsStale() throws Exception {
        String shared = "'" + product.launcher().resolveSibling("cache") + "'";
        String stale = "trap \"rm -r " + shared + "\" EXIT; mkdir " + shared + "; mv " + CACHE + " " + shared
                + "; echo > " + shared + "/start-*/stamp; ";
        assertEquals(
                expected,
                product.shell(stale + ANALYSIS + "; [ -e " + shared + "/start-*/classes ]")
                        .succeeded()
                        .out());
    }
}
