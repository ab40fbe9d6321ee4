package org.blr.io.unpack;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CancellationException;
import org.blr.io.text.BlockStream;

/** What a layer of packing gives. A checksum comes last, so the content counts only once {@link #verify} has passed. */
final class UnpackedStream extends BlockStream {
    interface Opener {
        InputStream open() throws IOException;
    }

    private final InputStream in;

    /** Thrown again at every read, since a reader may have swallowed it. */
    private DamageException damage;

    UnpackedStream(Opener opener) throws DamageException {
        try {
            in = opener.open();
        } catch (IOException | RuntimeException | LinkageError e) {
            throw asDamage(e);
        }
    }

    /** The libraries answer damaged data with unchecked exceptions too, and may lack the classes for a method. */
    private static DamageException asDamage(Throwable fault) {
        if (fault instanceof CancellationException cancelled) {
            throw cancelled;
        }
        return fault instanceof DamageException known ? known : new DamageException(fault);
    }

    @Override
    protected int readBlock(byte[] into, int offset, int length) throws DamageException {
        if (damage == null) {
            try {
                return in.read(into, offset, length);
            } catch (IOException | RuntimeException | LinkageError e) {
                damage = asDamage(e);
            }
        }
        throw damage;
    }

    /** Reads whatever is left, and frees the decompressor. */
    void verify() throws IOException {
        try (in) {
            transferTo(OutputStream.nullOutputStream());
        }
    }
}
