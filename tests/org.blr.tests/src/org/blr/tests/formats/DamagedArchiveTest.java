package org.blr.tests.formats;

import static org.blr.tests.formats.Archives.compressed;
import static org.blr.tests.formats.Archives.joined;
import static org.blr.tests.formats.Archives.tar;
import static org.blr.tests.formats.Archives.zip;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Outcome;
import org.blr.tests.support.Places;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each archive holds three sessions of three lengths. */
class DamagedArchiveTest extends InFolder {
    private static final int ROUNDS = 80;
    private static final int TAR_RECORD = 512;

    private final Map<String, byte[]> members = new TreeMap<>();
    private List<String> truth;

    @BeforeEach
    void readTheSessionsUnpacked() throws IOException {
        for (String database : List.of("24JAN02XA", "24JAN02XB", "24JAN02XE")) {
            members.put(
                    database,
                    Places.sampleText("spool.txt")
                            .replace("24JAN02XA", database)
                            .replace("900.25", "90" + members.size() + ".25")
                            .getBytes(StandardCharsets.US_ASCII));
        }
        truth = read(joined(members.values().toArray(byte[][]::new))).clean().rows();
        assertEquals(9, truth.size());
    }

    private Outcome read(byte[] bytes) throws IOException {
        return Cli.run("lengths", write("input", bytes));
    }

    private byte[] stream(String kind, int member) throws IOException {
        return compressed(kind, List.copyOf(members.values()).get(member));
    }

    private byte[] packed(String kind) throws IOException {
        return switch (kind) {
            case "tar" -> tar(members);
            case "zip" -> zip(members, ZipEntry.DEFLATED);
            case "stored zip" -> zip(members, ZipEntry.STORED);
            case "zip in tar" -> tar("inner", packed("zip"));
            case "tar.gz", "tar.bz2", "tar.xz" -> compressed(kind.substring(4), tar(members));
            default -> joined(stream(kind, 0), stream(kind, 1), stream(kind, 2));
        };
    }

    private static byte[] flipped(byte[] bytes, int at, int bit) {
        byte[] changed = bytes.clone();
        changed[at] ^= (byte) (1 << bit);
        return changed;
    }

    private void assertTruthOrWarning(byte[] bytes, String change) throws IOException {
        Outcome outcome = read(bytes).says();
        List<String> rows = outcome.out().lines().skip(1).toList();
        assertTrue(truth.containsAll(rows), change + ": " + outcome);
        assertTrue(rows.equals(truth) || outcome.err().contains("warning: "), change + ": " + outcome);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gz", "bz2", "xz", "zip", "stored zip", "zip in tar", "tar", "tar.gz", "tar.bz2", "tar.xz"})
    void aFlippedBitOrACutGivesTheWholeTruthOrAWarning(String kind) throws IOException {
        byte[] whole = packed(kind);
        assertEquals(truth, read(whole).clean().rows());
        Random random = new Random(kind.hashCode());
        for (int round = 0; round < ROUNDS; round++) {
            int at = kind.equals("tar") ? inTarHeader(whole, random) : random.nextInt(whole.length);
            int bit = random.nextInt(Byte.SIZE);
            assertTruthOrWarning(flipped(whole, at, bit), "bit " + bit + " of byte " + at);
            int size = random.nextInt(whole.length);
            if (!isBetweenStreams(kind, size)) {
                assertTruthOrWarning(Arrays.copyOf(whole, size), "cut at " + size);
            }
        }
    }

    /** A plain tar has no checksum of its data. */
    private int inTarHeader(byte[] tar, Random random) {
        String name = List.copyOf(members.keySet()).get(random.nextInt(members.size()));
        return new String(tar, StandardCharsets.ISO_8859_1).indexOf(name + "\0") + random.nextInt(TAR_RECORD);
    }

    /** What is left by such a cut is a whole file. */
    private boolean isBetweenStreams(String kind, int size) throws IOException {
        return List.of("gz", "bz2", "xz").contains(kind)
                && (size == stream(kind, 0).length || size == stream(kind, 0).length + stream(kind, 1).length);
    }

    @ParameterizedTest
    @ValueSource(strings = {"zip", "stored zip"})
    void aDamagedMemberCostsThatMember(String kind) throws IOException {
        byte[] whole = packed(kind);
        int second = new String(whole, StandardCharsets.ISO_8859_1).indexOf("24JAN02XB");
        for (int at : new int[] {second, second + 12, second + 300}) {
            Outcome outcome = read(flipped(whole, at, 1)).says("input!/24JAN02XB", "none of it is used");
            assertEquals(truth.stream().filter(row -> !row.contains("XB")).toList(), outcome.rows());
            Cli.run("lengths", "--strict", folder.resolve("input")).failed(1, "--strict");
        }
    }

    @Test
    void aCutArchiveKeepsItsWholeMembersAndSaysThatTheRestIsLost() throws IOException {
        for (String kind : List.of("zip", "tar")) {
            byte[] whole = packed(kind);
            int third = new String(whole, StandardCharsets.ISO_8859_1).indexOf("24JAN02XE");
            for (int size : new int[] {
                third - (kind.equals("zip") ? 30 : 0), third + 5, third + (kind.equals("zip") ? 100 : 1000)
            }) {
                assertEquals(
                        6,
                        read(Arrays.copyOf(whole, size))
                                .says("the rest of the archive is lost")
                                .rows()
                                .size());
                Cli.run("lengths", "--strict", folder.resolve("input")).failed(1, "--strict");
            }
        }
    }

    @Test
    void theChecksumBehindATarsEndMarkCounts() throws IOException {
        byte[] whole = packed("tar.gz");
        read(flipped(whole, whole.length - 8, 0)).failed(1, "the checksum fails");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gz", "bz2", "xz"})
    void joinedStreamsMayBeEmptyOrPaddedAndADamagedOneSparesThoseBefore(String kind) throws IOException {
        byte[] zeros = new byte[12];
        assertEquals(
                truth,
                read(joined(
                                compressed(kind, new byte[0]),
                                stream(kind, 0),
                                zeros,
                                stream(kind, 1),
                                stream(kind, 2),
                                zeros))
                        .clean()
                        .rows());
        for (int at : new int[] {0, 200}) {
            assertEquals(
                    3,
                    read(joined(stream(kind, 0), flipped(stream(kind, 1), at, 2)))
                            .says("is lost")
                            .rows()
                            .size());
        }
    }

    @Test
    void joinedTarsAreAllRead() throws IOException {
        byte[] first = tar("first", members.remove("24JAN02XA"));
        assertEquals(
                truth,
                read(joined(first, new byte[4 * TAR_RECORD], tar(members)))
                        .clean()
                        .rows());
    }

    @Test
    void anArchiveInAFolderIsNotSkippedForADamagedStart() throws IOException {
        write("in/good", packed("gz"));
        write("in/._good.gz", "metadata");
        Cli.run("lengths", folder.resolve("in")).clean();
        write("in/bad.gz", flipped(packed("gz"), 0, 0));
        Cli.run("lengths", folder.resolve("in")).says("warning: ", "bad.gz", "may be damaged");
    }
}
