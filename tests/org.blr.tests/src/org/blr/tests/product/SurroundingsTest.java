package org.blr.tests.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.blr.tests.support.Outcome;
import org.blr.tests.support.Places;
import org.blr.tests.support.Product;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The product starts whatever the user's locale, folders and settings for Java are. */
class SurroundingsTest {
    private static final String LENGTHS = " lengths ../Größe.csv";

    private static Product product;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws Exception {
        product = new Product(folder);
        shell("cp '" + Places.sample("lengths.csv") + "' ../Größe.csv").succeeded();
    }

    /** From a file, because the test's own Java may be unable to pass on every letter as an argument. */
    private static Outcome shell(String script) throws Exception {
        return product.run(
                product.command("bash", "-eu", Files.writeString(product.home().resolve("script"), script)));
    }

    private static Outcome givesTheLengths(String script) throws Exception {
        Outcome outcome = shell(script).says();
        assertEquals(4, outcome.rows().size());
        return outcome;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "LANG=xx_YY.UTF-8",
                "LANG=C.UTF-8 LC_TIME=xx_YY.UTF-8",
                "JAVA_TOOL_OPTIONS=-XX:+UseG1GC",
                "_JAVA_OPTIONS='-XX:+UseParallelGC -Xmx128m'",
                "XDG_CACHE_HOME=cache XDG_DATA_HOME=data"
            })
    void itRunsAndLeavesTheWorkingFolderAlone(String variables) throws Exception {
        givesTheLengths(variables + " blr" + LENGTHS);
        assertEquals(0, product.work().toFile().list().length);
    }

    @ParameterizedTest
    @ValueSource(strings = {"C# tools", "a%20b? 100%", "Größe, [a+b]"})
    void theProductAndItsHomeMayLieInAnyFolder(String name) throws Exception {
        Path jar = new PluginJar().header("Require-Bundle", "org.eclipse.swt").build(product);
        Outcome outcome = shell("""
                top=$(mktemp -d -p ~); at="$top/%s"; mkdir "$at"; cp -al '%s' "$at/p"
                touch "$at/p/plugins/.DS_Store" "$at/p/plugins/._org.blr.cli_1.0.0.jar"
                export LANG=xx_YY.UTF-8 BLR_HOME="$at/home"
                "$at/p/blr" plugins install '%s'
                "$at/p/blr" models
                [ "$(ls "$top")" = "${at##*/}" ] && [ -z "$(find "$at/p" -newer "$at/home/plugins")" ]
                """.formatted(name, product.launcher().getParent(), jar));
        assertEquals("", outcome.succeeded().err());
        assertTrue(outcome.out().lines().anyMatch(line -> line.strip().startsWith("mine ")), outcome.out());
    }

    @Test
    void aColonInTheProductsPathIsRefusedInPlainWords() throws Exception {
        shell("cp -al '" + product.launcher().getParent() + "' ~/a:b; ~/a:b/blr --version")
                .failed(1, "colon");
    }

    @Test
    void aJavaBehindAWrapperIsFound() throws Exception {
        Outcome outcome = givesTheLengths("""
                mkdir -p ~/shims ~/hidden/bin; cp '%1$s/release' ~/hidden
                printf '#!/bin/sh\\necho "    java.home = $HOME/hidden" >&2' > ~/shims/java
                printf '#!/bin/sh\\necho hidden Java >&2; exec "%1$s/bin/java" "$@"' > ~/hidden/bin/java
                chmod +x ~/shims/java ~/hidden/bin/java; unset JAVA_HOME
                PATH=~/shims:$PATH blr%2$s
                """.formatted(System.getProperty("java.home"), LENGTHS));
        outcome.says("hidden Java");
    }

    @Test
    void aClosedPipeIsQuietInTurkish() throws Exception {
        String turkish = "env LOCPATH=$HOME/locales LC_ALL=tr_TR.UTF-8 ";
        Outcome translated = shell(
                "mkdir ~/locales; localedef -i tr_TR -f UTF-8 ~/locales/tr_TR.UTF-8; " + turkish + "cat /nowhere");
        assumeTrue(translated.err().contains("dizin"), "the C library's Turkish messages are not installed");
        Outcome outcome = shell("set -o pipefail; " + turkish + "blr simulate --network=30 | head -n 1");
        assertEquals("", outcome.succeeded().err());
        assertEquals(1, outcome.out().lines().count());
        shell(turkish + "blr --version > /dev/full").failed(1, "cannot be written");
    }

    @Test
    void aFullDiskForTheCacheGetsOneNote() throws Exception {
        String onSmallDisk = "mkdir -p ~/small; unshare -rm sh -ec 'mount -t tmpfs -o size=8k small ~/small; ";
        assumeTrue(shell(onSmallDisk + "'").status() == 0, "this user cannot mount a disk of its own");
        Outcome outcome = givesTheLengths(onSmallDisk + "XDG_CACHE_HOME=~/small blr" + LENGTHS + "'");
        assertEquals(1, outcome.says("note:", "No space left").err().lines().count());
    }
}
