package org.blr.io.text;

import java.io.IOException;
import java.io.InputStream;

/** A stream that only has to say how a block is read. Closing it leaves its source open, unless a subclass says more. */
public abstract class BlockStream extends InputStream {
    /**
     * @param length at least one
     * @return how many bytes were read, or -1 at the end
     */
    protected abstract int readBlock(byte[] into, int offset, int length) throws IOException;

    @Override
    public final int read(byte[] into, int offset, int length) throws IOException {
        return length == 0 ? 0 : readBlock(into, offset, length);
    }

    @Override
    public final int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) == 1 ? one[0] & 0xFF : -1;
    }
}
