package org.blr.tests.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.blr.tests.support.Cli;
import org.blr.tests.support.InFolder;
import org.blr.tests.support.Outcome;
import org.blr.tests.support.Places;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for every format. */
class AnyBytesTest extends InFolder {
    private static final int MUTATIONS = 60;

    static Stream<String> samples() {
        return Stream.of(
                "spool.txt",
                "covariance.snx",
                "normals.snx",
                "getpar.bas",
                "getpar.lst",
                "lengths.csv",
                "positions.csv",
                "repeatabilities.csv",
                "vievs.txt",
                "vievs-lengths.txt",
                "vievs-positions.txt");
    }

    private Outcome read(String sample, byte[] bytes) throws IOException {
        Path file = write("input", bytes);
        return sample.startsWith("rep") || sample.equals("vievs.txt")
                ? Cli.run("analyze", file, "--format=csv", "--model=linear")
                : Cli.run("lengths", file);
    }

    @ParameterizedTest
    @MethodSource("samples")
    void encodingsAndLineEndsChangeNothing(String sample) throws IOException {
        String text = Places.sampleText(sample);
        String expected =
                read(sample, text.getBytes(StandardCharsets.UTF_8)).clean().out();
        for (String form : List.of(
                text,
                "\uFEFF" + text,
                text.replace("\n", "\r\n"),
                text.replace("\n", "\r"),
                "\n\n" + text.replace("\n", "  \n\n"),
                text + "\0".repeat(300))) {
            for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
                assertEquals(
                        expected, read(sample, form.getBytes(encoding)).clean().out(), encoding);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aMissingLastLineEndLosesNoRow(String sample) throws IOException {
        String text = Places.sampleText(sample);
        assertEquals(
                read(sample, text.getBytes(StandardCharsets.UTF_8)).rows(),
                read(sample, text.stripTrailing().getBytes(StandardCharsets.UTF_8))
                        .rows());
    }

    @Test
    void readsLatin1() throws IOException {
        assertEquals(
                4.1,
                read("", edited("lengths.csv", "KOKEE", "KÖKEE").getBytes(StandardCharsets.ISO_8859_1))
                        .length("KÖKEE/ONSALA60")[1]);
    }

    @ParameterizedTest
    @ValueSource(strings = {"spool.txt", "covariance.snx", "getpar.bas", "lengths.csv", "positions.csv"})
    void aNameInAGuessedCodePageGetsANote(String sample) throws IOException {
        // An antenna with numbers would be named by them.

        String text = Places.sampleText(sample)
                .replace("WETTZELL", "WÉTTZELL")
                .replace(" 7224 ", " 0000 ")
                .replace("14201S004", "---------");
        read(sample, text.getBytes(StandardCharsets.ISO_8859_1)).clean().says("input:", "Windows-1252", "WÉTTZELL");
        assertFalse(read(sample, text.getBytes(StandardCharsets.UTF_8)).err().contains("Windows-1252"));
    }

    @Test
    void aCommentInAGuessedCodePageGetsNone() throws IOException {
        String text = "# Kötzting\n" + Places.sampleText("lengths.csv");
        assertFalse(read("", text.getBytes(StandardCharsets.ISO_8859_1))
                .clean()
                .err()
                .contains("Windows-1252"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "spool.txt",
                "covariance.snx",
                "normals.snx",
                "getpar.bas",
                "getpar.lst",
                "lengths.csv",
                "positions.csv",
                "vievs-lengths.txt"
            })
    void aCutFileNeverGivesAShortenedNumber(String sample) throws IOException {
        byte[] whole = Files.readAllBytes(Places.sample(sample));
        List<String> allowed = read(sample, whole).rows();
        for (int size = Math.max(whole.length / 3, whole.length - 900);
                size < whole.length;
                size += sample.endsWith("snx") ? 7 : 1) {
            Outcome cut = read(sample, Arrays.copyOf(whole, size)).says();
            for (String row : cut.status() == 0 ? cut.rows() : List.<String>of()) {
                boolean diagonal =
                        cut.err().contains("cut off") && cut.err().contains("diagonal") && row.endsWith(",2.500000");
                assertTrue(allowed.contains(diagonal ? row.replace(",2.500000", ",2.000000") : row), size + ": " + row);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    void mutationsEndInAResultOrAClearError(String sample) throws IOException {
        Random random = new Random(sample.hashCode());
        String alphabet = "0123456789 \n,;.-+*\"/:eE%\0ÿ";
        for (int round = 0; round < MUTATIONS; round++) {
            StringBuilder text = new StringBuilder(Places.sampleText(sample));
            for (int change = random.nextInt(4); change >= 0; change--) {
                int at = random.nextInt(text.length());
                text.replace(
                        at,
                        at + random.nextInt(random.nextBoolean() ? 2 : 20),
                        String.valueOf(alphabet.charAt(random.nextInt(alphabet.length())))
                                .repeat(random.nextInt(random.nextBoolean() ? 2 : 14)));
            }
            Outcome outcome = read(sample, text.toString().getBytes(StandardCharsets.ISO_8859_1))
                    .says();
            assertTrue(
                    outcome.status() == 0
                            ? !outcome.out().matches("(?s).*(NaN|Infinity).*")
                            : outcome.status() == 1 && outcome.err().contains("warning: ")
                                    || outcome.err().contains("nothing is left"),
                    text + outcome.err());
        }
    }
}
