package org.blr.io.unpack;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.blr.io.text.BlockStream;

/**
 * One member of a gzip file, as RFC 1952 has it. The JDK's reader takes a damaged later member for the end of the file,
 * and reads past its own; that of Commons Compress would slow the start of every run.
 */
final class GzipMember extends BlockStream {
    private static final int MAGIC_AND_DEFLATE = 0x088B1F;
    private static final int HAS_CHECKSUM = 2;
    private static final int HAS_EXTRA = 4;
    private static final int HAS_NAME = 8;
    private static final int HAS_COMMENT = 16;
    private static final int RESERVED = 0xE0;

    private final BufferedInputStream in;
    private final CRC32 checksum = new CRC32();
    private final byte[] packed = new byte[1 << 15];
    private final Inflater inflater;
    private int packedCount;
    private boolean ended;

    /** @param in is left just behind the member once that has been read to its end */
    GzipMember(BufferedInputStream in) throws IOException {
        this.in = in;
        readHeader();
        checksum.reset();
        inflater = new Inflater(true);
    }

    private void readHeader() throws IOException {
        long magic = readNumber(3);
        long flags = readNumber(1);
        if (magic != MAGIC_AND_DEFLATE || (flags & RESERVED) != 0) {
            throw new IOException("a gzip header is damaged");
        }
        readNumber(6);
        for (long extra = (flags & HAS_EXTRA) == 0 ? 0 : readNumber(2); extra > 0; extra--) {
            readNumber(1);
        }
        for (int text : new int[] {HAS_NAME, HAS_COMMENT}) {
            boolean more = (flags & text) != 0;
            while (more) {
                more = readNumber(1) != 0;
            }
        }
        long expected = checksum.getValue() & 0xFFFF;
        if ((flags & HAS_CHECKSUM) != 0 && readNumber(2) != expected) {
            throw new IOException("the checksum of a gzip header fails");
        }
    }

    /** The lowest byte comes first. */
    private long readNumber(int bytes) throws IOException {
        long number = 0;
        for (int i = 0; i < bytes; i++) {
            int next = in.read();
            if (next < 0) {
                throw cutOff();
            }
            checksum.update(next);
            number |= (long) next << Byte.SIZE * i;
        }
        return number;
    }

    @Override
    protected int readBlock(byte[] into, int offset, int length) throws IOException {
        try {
            while (!ended) {
                int count = inflater.inflate(into, offset, length);
                if (count > 0) {
                    checksum.update(into, offset, count);
                    return count;
                }
                if (inflater.finished()) {
                    readTrailer();
                } else if (inflater.needsInput()) {
                    fill();
                }
            }
            return -1;
        } catch (DataFormatException e) {
            throw new IOException("the compressed data are damaged", e);
        }
    }

    private void fill() throws IOException {
        in.mark(packed.length);
        packedCount = in.read(packed);
        if (packedCount < 0) {
            throw cutOff();
        }
        inflater.setInput(packed, 0, packedCount);
    }

    private void readTrailer() throws IOException {
        in.reset();
        in.skipNBytes(packedCount - inflater.getRemaining());
        long expected = checksum.getValue();
        if (readNumber(4) != expected || readNumber(4) != (inflater.getBytesWritten() & 0xFFFFFFFFL)) {
            throw new IOException("the checksum fails");
        }
        ended = true;
    }

    private static IOException cutOff() {
        return new IOException("it is cut off before its checksum");
    }

    @Override
    public void close() {
        inflater.end();
    }
}
