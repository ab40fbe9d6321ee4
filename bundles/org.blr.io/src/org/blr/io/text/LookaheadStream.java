package org.blr.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** A stream whose start can be looked at first. A fault met there is held back until it is read up to. */
public final class LookaheadStream extends BlockStream {
    private final InputStream rest;
    private final byte[] start;
    private final String head;
    private int delivered;
    private IOException fault;

    /** Once it has ended the stream is never read again, for an archive has by then gone on to its next member. */
    private boolean ended;

    public LookaheadStream(InputStream in, int count) throws IOException {
        rest = in;
        start = new byte[count];
        int filled = 0;
        try {
            while (!ended && filled < count) {
                int got = in.read(start, filled, count - filled);
                ended = got < 0;
                filled += Math.max(0, got);
            }
        } catch (IOException e) {
            if (filled == 0) {
                throw e;
            }
            fault = e;
        }
        head = new String(start, 0, filled, StandardCharsets.ISO_8859_1);
    }

    /** One character for each byte. */
    public String head() {
        return head;
    }

    @Override
    protected int readBlock(byte[] into, int offset, int length) throws IOException {
        if (delivered < head.length()) {
            int count = Math.min(length, head.length() - delivered);
            System.arraycopy(start, delivered, into, offset, count);
            delivered += count;
            return count;
        }
        if (fault != null) {
            throw fault;
        }
        return ended ? -1 : rest.read(into, offset, length);
    }
}
