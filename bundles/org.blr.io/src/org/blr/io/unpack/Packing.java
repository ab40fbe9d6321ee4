package org.blr.io.unpack;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.commons.compress.compressors.z.ZCompressorInputStream;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.blr.io.text.Limits;

/** The ways in which files are compressed and archived, each known by its first bytes. */
enum Packing {
    GZIP("\\x1F\\x8B"),
    COMPRESS("\\x1F\\x9D"),

    /** A block follows, or the end of an empty stream. */
    BZIP2("BZh\\d(1AY&SY|\\x17rE8P)"),
    XZ("\\xFD7zXZ\\x00"),

    /** One byte may be damaged, or the members that are merely stored would be read as one text. */
    ZIP("PK\\x03.|PK.\\x04|P.\\x03\\x04|.K\\x03\\x04"),

    /** By its magic word, or by the octal size, time and checksum that older and damaged headers have too. */
    TAR(
            "(?=.{0,256}\\x00)(.{257}ustar|.{124}[0-7 \\x00]{10}[0-7][ \\x00][0-7 ]{11}[ \\x00][0-7 ]{6}[0-7 \\x00][ \\x00])");

    static final int SIGNATURE_BYTES = 512;
    private static final int BUFFER_BYTES = 1 << 16;

    private final Pattern signature;

    Packing(String signature) {
        this.signature = Pattern.compile(signature, Pattern.DOTALL);
    }

    static Optional<Packing> of(String head) {
        return Arrays.stream(values())
                .filter(packing -> packing != TAR || head.indexOf(0) >= 0)
                .filter(packing -> packing.signature.matcher(head).lookingAt())
                .findFirst();
    }

    boolean isArchive() {
        return this == ZIP || this == TAR;
    }

    static BufferedInputStream buffered(InputStream in) {
        return new BufferedInputStream(in, BUFFER_BYTES);
    }

    /** Closing the result leaves the source open. */
    InputStream decompress(InputStream in, JoinedStreams.LossListener listener) throws IOException {
        return new JoinedStreams(
                buffered(in), this == GZIP ? GzipMember::new : next -> Library.decompress(this, next), listener);
    }

    /** Apart, so that plain and gzipped input never loads Commons Compress. */
    private static final class Library {
        static InputStream decompress(Packing packing, InputStream source) throws IOException {
            InputStream in = CloseShieldInputStream.wrap(source);
            return switch (packing) {
                case COMPRESS -> new ZCompressorInputStream(in, Limits.DECOMPRESSOR_KIB);
                case BZIP2 -> new BZip2CompressorInputStream(in);
                default ->
                    XZCompressorInputStream.builder()
                            .setInputStream(in)
                            .setMemoryLimitKiB(Limits.DECOMPRESSOR_KIB)
                            .get();
            };
        }
    }
}
