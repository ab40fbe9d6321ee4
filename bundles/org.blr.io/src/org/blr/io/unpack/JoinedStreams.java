package org.blr.io.unpack;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.blr.io.text.BlockStream;

/** Compressed streams that follow each other in one file, as cat and parallel compressors leave them. */
final class JoinedStreams extends BlockStream {
    /** A later stream up to this size is checked before any of it is passed on, so its fault spares those before. */
    private static final int HELD_BACK_BYTES = 8 << 20;

    interface Opener {
        /** The stream must read no further than its own end. */
        InputStream open(BufferedInputStream in) throws IOException;
    }

    /** Hears of a fault before which everything was whole. The content ends there, unless this throws. */
    interface LossListener {
        void restIsLost(IOException cause) throws IOException;
    }

    private final BufferedInputStream in;
    private final Opener opener;
    private final LossListener listener;
    private InputStream current;
    private InputStream heldBack = InputStream.nullInputStream();
    private boolean ended;

    JoinedStreams(BufferedInputStream in, Opener opener, LossListener listener) throws IOException {
        this.in = in;
        this.opener = opener;
        this.listener = listener;
        current = opener.open(in);
    }

    @Override
    protected int readBlock(byte[] into, int offset, int length) throws IOException {
        while (!ended) {
            int count = heldBack.read(into, offset, length);
            count = count < 0 ? current.read(into, offset, length) : count;
            if (count >= 0) {
                return count;
            }
            ended = !skipPadding(in) || !openNext();
        }
        return -1;
    }

    private boolean openNext() throws IOException {
        current.close();
        try {
            current = opener.open(in);
            heldBack = new ByteArrayInputStream(current.readNBytes(HELD_BACK_BYTES));
            return true;
        } catch (IOException e) {
            listener.restIsLost(e);
            return false;
        }
    }

    /** Passes over the zeros with which tapes and archivers fill a block, and tells whether anything follows. */
    static boolean skipPadding(BufferedInputStream in) throws IOException {
        int next;
        do {
            in.mark(1);
            next = in.read();
        } while (next == 0);
        in.reset();
        return next > 0;
    }

    @Override
    public void close() throws IOException {
        current.close();
    }
}
