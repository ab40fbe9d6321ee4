package org.blr.io.unpack;

import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.atomic.AtomicLong;
import org.blr.io.text.BlockStream;
import org.blr.io.text.Limits;

/** How much one file on disk may unpack to, over all its layers and members. */
final class Allowance {
    private final AtomicLong stored = new AtomicLong();
    private final AtomicLong unpacked = new AtomicLong();
    private final Runnable checkpoint;

    /** @param checkpoint runs at every read, and cancels by throwing */
    Allowance(Runnable checkpoint) {
        this.checkpoint = checkpoint;
    }

    InputStream stored(InputStream in) {
        return new Counted(in, stored);
    }

    InputStream unpacked(InputStream in) {
        return new Counted(in, unpacked);
    }

    /** For a file that is read in another way than through {@link #stored}. */
    void addStored(long bytes) {
        stored.addAndGet(bytes);
    }

    private boolean isSpent() {
        return unpacked.get() > Limits.FREE_UNPACKED_BYTES + Limits.EXPANSION * stored.get();
    }

    private final class Counted extends BlockStream {
        private final InputStream in;
        private final AtomicLong total;

        Counted(InputStream in, AtomicLong total) {
            this.in = in;
            this.total = total;
        }

        @Override
        protected int readBlock(byte[] into, int offset, int length) throws IOException {
            checkpoint.run();
            if (isSpent()) {
                throw new IOException("it unpacks to more than the limit of " + (Limits.FREE_UNPACKED_BYTES >> 20)
                        + " MiB plus " + Limits.EXPANSION + " times its own size");
            }
            int count = in.read(into, offset, length);
            total.addAndGet(Math.max(0, count));
            return count;
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
