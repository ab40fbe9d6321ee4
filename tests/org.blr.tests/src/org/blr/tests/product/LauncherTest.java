package org.blr.tests.product;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.blr.study.store.StudyFile;
import org.blr.tests.support.Cli;
import org.blr.tests.support.Outcome;
import org.blr.tests.support.Places;
import org.blr.tests.support.Product;
import org.blr.tests.support.Waiting;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LauncherTest {
    private static Product product;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws Exception {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
        product = new Product(folder);
        product.shell("blr simulate --network=60 --sessions=150 > ../large.csv").succeeded();
    }

    @Test
    void runsThroughALinkTwiceAtOnceAndLeavesNothingBehind() throws Exception {
        String both = product.shell(
                        "ln -s '" + product.launcher()
                                + "' ../link; ../link analyze --example > ../one & ../link analyze --example; wait $!; cat ../one")
                .succeeded()
                .out();
        assertEquals(Cli.run("analyze", "--example").out().repeat(2), both);
        assertArrayEquals(new String[0], product.work().toFile().list());
    }

    @Test
    void runsFromAReadOnlyFolderForAUserWhoIsNotRootAndHasNoHome() throws Exception {
        String user = product.shell("id -u").out().strip().equals("0")
                ? "setpriv --reuid=65534 --regid=65534 --clear-groups "
                : "";
        String run = user + "env HOME=/nonexistent '" + product.launcher() + "' ";
        Outcome outcome = product.shell("cp '" + Places.sample("lengths.csv")
                + "' ../données.csv; touch ../unreadable; chmod 0 ../unreadable; chmod -R a-w '../my tools'; trap \"chmod -R u+w '../my tools'\" EXIT; "
                + run + "lengths ../données.csv ../unreadable");
        assertEquals(4, outcome.says("unreadable", "permission denied").rows().size());
    }

    @Test
    void saysItsVersionCompletesAndKnowsWhenThereIsNoDisplay() throws Exception {
        assertTrue(product.blr("--version").succeeded().out().matches("BLR Workbench \\d+\\.\\d+\\.\\d+\n"));
        assertTrue(product.shell("set +u; source <(blr completion); complete -p blr")
                .succeeded()
                .out()
                .contains("_complete_blr"));
        assertTrue(Files.readString(product.launcher().resolveSibling("blr.desktop"))
                .contains("Exec=blr workbench"));
        product.shell("env -u DISPLAY blr").failed(1, "no display");
    }

    @Test
    void aClosedPipeIsQuietAndAFullDiskOrMemoryIsExplained() throws Exception {
        assertEquals(
                "",
                product.shell("set -o pipefail; blr lengths ../large.csv | head -n 1")
                        .succeeded()
                        .err());
        product.shell("blr lengths ../large.csv > /dev/full").failed(1, "No space left");
        product.shell("BLR_JAVA_OPTS='-Xms24m -Xmx24m' blr analyze ../large.csv")
                .failed(1, "not enough memory");
        product.shell(
                        "blr analyze --example --save ../small.blr; cp ../small.blr ../before.blr; ulimit -f 1500; blr lengths ../large.csv --save ../small.blr")
                .failed(1, "was not saved");
        product.shell("cmp ../small.blr ../before.blr").succeeded();
    }

    @Test
    void onlyHeavyInputGetsTheOptimisingCompiler() throws Exception {
        product.shell("mkdir ../padded; for i in 1 2 3; do head -c 8000000 /dev/urandom > ../padded/$i; done")
                .succeeded();
        String run = "BLR_JAVA_OPTS=-XX:+PrintCommandLineFlags blr lengths '" + Places.sample("lengths.csv") + "' ";
        String quickOnly = "-XX:TieredStopAtLevel=1";
        assertTrue(product.shell(run).succeeded().out().contains(quickOnly));
        assertFalse(product.shell(run + "../padded").succeeded().out().contains(quickOnly));
        String onOnePart = "BLR_JAVA_OPTS=-XX:+PrintCommandLineFlags blr analyze '" + Places.sample("lengths.csv")
                + "' ../padded/1";
        assertTrue(product.shell(onOnePart).succeeded().out().contains(quickOnly));
        assertFalse(product.shell(onOnePart + " --rates").succeeded().out().contains(quickOnly));

        product.shell(
                        "blr simulate --network=7 --sessions=20 --as=sinex --parameters=320 --out ../solved; [ $(du -sm ../solved | cut -f 1) -gt 20 ]")
                .succeeded();
        String onSinex = "BLR_JAVA_OPTS=-XX:+PrintCommandLineFlags blr lengths ../solved";
        assertTrue(product.shell(onSinex).succeeded().out().contains(quickOnly));
        assertFalse(
                product.shell(onSinex + " --route=estimates").succeeded().out().contains(quickOnly));
    }

    @Test
    void smallNormalEquationsAreLightInputPackedOrNot() throws Exception {
        for (String packing : List.of("--sessions=50 --out ../normals", "--sessions=160 --gzip --out ../packed")) {
            String folder = packing.substring(packing.lastIndexOf(' '));
            product.shell("blr simulate --network=7 --as=normals --parameters=200 " + packing + "; [ $(du -sm" + folder
                            + " | cut -f 1) -gt 20 ]")
                    .succeeded();
            assertTrue(product.shell("BLR_JAVA_OPTS=-XX:+PrintCommandLineFlags blr lengths" + folder)
                    .succeeded()
                    .out()
                    .contains("-XX:TieredStopAtLevel=1"));
        }
    }

    @Test
    void resultsAreTheSameToTheBitOnAnyNumberOfThreadsAndWithEitherCompiler() throws Exception {
        product.shell(
                        "blr simulate --network=12 --sessions=70 --as=normals --parameters=50 --missing=0.2 --formal-spread=0.3 --out ../sinex; tar -cf ../sinex.tar ../sinex")
                .succeeded();
        Set<String> outputs = new HashSet<>();
        for (String options : List.of(
                "-XX:ActiveProcessorCount=1 -XX:TieredStopAtLevel=1",
                "-XX:ActiveProcessorCount=7 -XX:TieredStopAtLevel=4")) {
            outputs.add(
                    product.shell("BLR_JAVA_OPTS='" + options + "' blr analyze ../sinex.tar --model=all --format=json")
                            .succeeded()
                            .out());
        }
        assertEquals(1, outputs.size());
    }

    @Test
    void aStudyOpensOldOrNewAfterAKillDuringItsSave() throws Exception {
        Path folder = Files.createDirectory(product.work().resolveSibling("killed"));
        Path study = folder.resolve("study.blr");
        product.blr("analyze", "../large.csv", "--save", study).succeeded();
        long wholeBytes = Files.size(study);
        Random random = new Random(100);
        int kills = Integer.getInteger("blr.kills");
        int saved = StudyFile.load(study).getSettings().getMinSessions();
        int interrupted = 0;
        // A kill that comes too late proves nothing, and is tried again.
        for (int round = 1; interrupted < kills; round++) {
            assertTrue(round <= 20 * kills, "the kills keep missing the save");
            int minSessions = saved == 1 ? 2 : 1;
            killOnceItHasWritten((long) (random.nextDouble() * wholeBytes), study, minSessions);
            int found = StudyFile.load(study).getSettings().getMinSessions();
            assertTrue(found == saved || found == minSessions);
            interrupted += found == saved ? 1 : 0;
            saved = found;
        }
        assertTrue(
                folder.toFile().list((parent, name) -> name.endsWith(".partial")).length <= 1,
                "abandoned copies pile up");
    }

    private static void killOnceItHasWritten(long bytes, Path study, int minSessions) throws Exception {
        File folder = study.getParent().toFile();
        Set<File> before = Set.of(folder.listFiles());
        Process saving = product.blrCommand("analyze", study, "--min-sessions=" + minSessions, "--save", study)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        Waiting.until(
                "the save",
                () -> !saving.isAlive()
                        || Stream.of(folder.listFiles())
                                .anyMatch(file -> !before.contains(file) && file.length() >= bytes));
        if (!saving.isAlive()) {
            assertEquals(0, saving.exitValue());
        }
        saving.destroyForcibly().waitFor();
    }
}
