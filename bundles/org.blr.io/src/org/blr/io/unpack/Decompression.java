package org.blr.io.unpack;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.blr.io.text.LookaheadStream;

/** Unpacks a single file, for readers other than the importers. */
public final class Decompression {
    /** Takes the unpacked bytes. */
    public interface PlainReader {
        void read(InputStream plain) throws IOException;
    }

    private Decompression() {}

    /**
     * Gives the reader the plain bytes of a file or member.
     *
     * @param name as messages have it, such as {@code a.tar.gz!/b/c.snx.gz}
     */
    public static void read(String name, PlainReader reader) throws IOException {
        int end = name.indexOf(Members.SEPARATOR);
        while (end >= 0 && !Files.isRegularFile(Path.of(name.substring(0, end)))) {
            end = name.indexOf(Members.SEPARATOR, end + 1);
        }
        end = end < 0 ? name.length() : end;
        Path path = Path.of(name.substring(0, end));
        try (InputStream stored = Files.newInputStream(path)) {
            MemberSearch.follow(stored, Optional.of(path), name.substring(end), reader);
        }
    }

    /** A damaged file makes the stream throw by its end at the latest, so read it that far. */
    public static InputStream plain(InputStream stored) throws IOException {
        Allowance allowance = new Allowance(() -> {});
        LookaheadStream in = new LookaheadStream(allowance.stored(stored), Packing.SIGNATURE_BYTES);
        Packing packing = Packing.of(in.head()).orElse(null);
        if (packing != null && packing.isArchive()) {
            throw new IOException("it is an archive; name the one file that is meant");
        }
        return packing == null
                ? in
                : allowance.unpacked(packing.decompress(in, cause -> {
                    throw cause;
                }));
    }
}
