package org.blr.tests.formats;

import static org.blr.tests.formats.Archives.compressed;
import static org.blr.tests.formats.Archives.lzw;
import static org.blr.tests.formats.Archives.tar;
import static org.blr.tests.formats.Archives.zip;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.blr.io.unpack.Decompression;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Json;
import org.blr.tests.support.Outcome;
import org.blr.tests.support.Places;
import org.junit.jupiter.api.Test;

class PackingTest extends InFolder {
    @Test
    void everyPackingIsKnownByItsContentAndNothingIsUnpackedToDisk() throws IOException {
        byte[] plain = Files.readAllBytes(Places.sample("spool.txt"));
        byte[] first = compressed("gz", Arrays.copyOf(plain, 900));
        byte[] rest = compressed("gz", Arrays.copyOfRange(plain, 900, plain.length));
        for (byte[] packed : List.of(
                compressed("gz", plain),
                compressed("bz2", plain),
                compressed("xz", plain),
                lzw(plain),
                zip("../escape", plain),
                tar("a/b", plain),
                compressed("xz", tar("a.gz", compressed("gz", plain))),
                zip("a", zip("b", plain)),
                ByteBuffer.allocate(first.length + rest.length)
                        .put(first)
                        .put(rest)
                        .array())) {
            assertEquals(
                    Cli.run("lengths", Places.sample("spool.txt")).out(),
                    Cli.run("lengths", write("inner/packed.csv", packed))
                            .clean()
                            .out());
        }
        try (Stream<Path> files = Files.walk(folder)) {
            assertEquals(3, files.count());
        }
    }

    @Test
    void aMemberCanBeOpenedByItsNameInMessages() throws IOException {
        byte[] plain = Files.readAllBytes(Places.sample("spool.txt"));
        Path archive = write("odd!/outer", zip("b.tgz", compressed("gz", tar("c/d.xz", compressed("xz", plain)))));
        ByteArrayOutputStream found = new ByteArrayOutputStream();
        Decompression.read(archive + "!/b.tgz!/c/d.xz", in -> in.transferTo(found));
        assertArrayEquals(plain, found.toByteArray());
        assertThrows(IOException.class, () -> Decompression.read(archive + "!/b.tgz!/c/e", in -> in.transferTo(found)));
    }

    @Test
    void theMembersOfALargeArchiveKeepApartOnSeveralThreads() throws IOException {
        Path sessions = folder.resolve("sessions");
        Cli.run("simulate", "--network=6", "--sessions=200", "--as=sinex", "--parameters=0", "--out", sessions)
                .succeeded();
        try (TarArchiveOutputStream out = new TarArchiveOutputStream(Files.newOutputStream(folder.resolve("all")))) {
            for (File file : sessions.toFile().listFiles()) {
                out.putArchiveEntry(new TarArchiveEntry(file, file.getName()));
                out.write(Files.readAllBytes(file.toPath()));
                out.closeArchiveEntry();
            }
        }
        assertEquals(
                Cli.run("lengths", sessions).out(),
                Cli.run("lengths", folder.resolve("all")).clean().out());
    }

    @Test
    void aFolderMayMixFormatsWithUnrelatedAndDamagedFiles() throws IOException {
        write("a/spool", Places.sampleText("spool.txt"));
        write("b/c/table", Places.sampleText("lengths.csv"));
        write("README", "The length of each baseline is in the tables.\n");
        write("photo", new byte[] {(byte) 0x89, 'P', 'N', 'G', 0, 1});
        write("broken.gz", Arrays.copyOf(compressed("gz", Files.readAllBytes(Places.sample("normals.snx"))), 200));
        Files.createSymbolicLink(folder.resolve("a/up"), folder);
        Files.createSymbolicLink(folder.resolve("self"), folder.resolve("self"));
        assertEquals(
                7,
                Cli.run("lengths", folder)
                        .says("skipped 2 files", "broken.gz", "leads back", "in a loop")
                        .rows()
                        .size());
    }

    @Test
    void filesThatOnlyShareANameAreDifferentSessions() throws IOException {
        write("1/solution.snx", edited("covariance.snx", "\\$24JAN02XA", ""));
        write("2/solution.snx", edited("covariance.snx", "\\$24JAN02XA", "").replace("24:00", "24:01"));
        assertEquals(2, Cli.run("lengths", folder).clean().rows().size());
    }

    @Test
    void inputPastALimitIsRefusedByName() throws IOException {
        byte[] nested = Files.readAllBytes(Places.sample("spool.txt"));
        for (int layer = 0; layer < 9; layer++) {
            nested = zip("again", nested);
        }
        Cli.run("lengths", write("nested", nested)).failed(1, "limit of 8 layers");
        lengths("%=SNX\n" + "x".repeat(2 << 20)).failed(1, "line 2 is longer than the limit");
        lengths("epoch,baseline,length_m,sigma_mm\n" + "-".repeat(900_000) + "1,A/B,1,1\n")
                .failed(1, "limit of 500 characters");
        byte[] member =
                compressed("gz", ("*" + " ".repeat(1022) + "\n").repeat(1 << 14).getBytes(StandardCharsets.US_ASCII));
        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        bomb.write(compressed("gz", "%=SNX\n".getBytes(StandardCharsets.US_ASCII)));
        IntStream.range(0, 200).forEach(copy -> bomb.writeBytes(member));
        Cli.run("lengths", write("bomb", compressed("gz", bomb.toByteArray())))
                .failed(1, "unpacks to more than the limit");
        String positions = IntStream.rangeClosed(0, 2000)
                .mapToObj(i -> "s,2024-01-17,S" + i + "," + (3370606 + i) + ",711918,5349831,1,1,1\n")
                .collect(Collectors.joining());
        lengths(Places.sampleText("positions.csv").lines().findFirst().orElseThrow() + "\n" + positions)
                .failed(1, "limit of 2000 stations");
    }

    @Test
    void hundredsOfWarningsAreGroupedAndCounted() throws IOException {
        Path file = write("input", Places.sampleText("lengths.csv") + "s,2024-01-03,A,B,1000.5,0\n".repeat(300));
        Outcome outcome = Cli.run("analyze", file).succeeded().says("and 297 more");
        assertTrue(outcome.err().lines().count() < 8, outcome.err());
        assertTrue(outcome.out().contains("304 lengths; used 2 sessions and 4 lengths"), outcome.out());
        assertEquals(300, Json.list(Cli.json("analyze", file), "warnings").size());
    }
}
