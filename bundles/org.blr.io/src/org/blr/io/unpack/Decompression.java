package org.blr.io.unpack;

import java.io.IOException;
import java.io.InputStream;
import org.blr.io.text.LookaheadStream;

/** Undoes the compression of a single file, for readers that take no archives. */
public final class Decompression {
    private Decompression() {}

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
