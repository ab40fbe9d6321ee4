package org.blr.io.unpack;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOSupplier;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.blr.io.text.BlockStream;
import org.blr.io.text.Limits;

/** Reads a zip archive by its directory, so that a damaged member costs no other, and verifies each member. */
final class ZipArchive {
    private static final String END_MARK = "PK\5\6";
    private static final int END_BYTES = 22;
    private static final int END_COUNT_OFFSET = 10;
    private static final int LONGEST_COMMENT = 0xFFFF;
    private static final int COUNT_OVERFLOW = 0xFFFF;
    private static final int HEADER_NAME_OFFSET = 30;

    private final SeekableByteChannel channel;
    private final Members members;

    private ZipArchive(SeekableByteChannel channel, Members members) {
        this.channel = channel;
        this.members = members;
    }

    static void read(Path file, Members members) throws IOException {
        readFrom(() -> Files.newByteChannel(file), members);
    }

    /** For an archive that is no file of its own. */
    static void read(InputStream in, Members members) throws IOException {
        byte[] bytes = in.readNBytes(Limits.INNER_ZIP_BYTES + 1);
        if (bytes.length > Limits.INNER_ZIP_BYTES) {
            throw new IOException("a zip archive inside another or from a pipe is larger than the limit of "
                    + (Limits.INNER_ZIP_BYTES >> 20) + " MiB; give it as a file");
        }
        readFrom(() -> new SeekableInMemoryByteChannel(bytes), members);
    }

    /** The library closes a channel whose directory it cannot read, so salvage needs another. */
    private static void readFrom(IOSupplier<SeekableByteChannel> source, Members members) throws IOException {
        try (SeekableByteChannel first = source.get();
                SeekableByteChannel second = source.get()) {
            if (!new ZipArchive(first, members).readByDirectory()) {
                new ZipArchive(second, members).salvage();
            }
        }
    }

    private boolean readByDirectory() throws IOException {
        Optional<ZipFile> whole = openDirectory();
        if (whole.isEmpty()) {
            return false;
        }
        try (ZipFile archive = whole.get()) {
            for (ZipArchiveEntry entry : Collections.list(archive.getEntriesInPhysicalOrder())) {
                if (!entry.isDirectory() || entry.getSize() > 0) {
                    members.read(entry.getName(), entry.getSize(), () -> open(archive, entry));
                }
            }
        }
        return true;
    }

    /** Empty if it is missing or damaged. The library would take a damaged entry for the directory's end. */
    private Optional<ZipFile> openDirectory() {
        try {
            int announced = announcedEntries();
            ZipFile archive = ZipFile.builder()
                    .setSeekableByteChannel(channel)
                    .setIgnoreLocalFileHeader(true)
                    .get();
            int listed = Collections.list(archive.getEntries()).size();
            boolean whole = announced == (listed & COUNT_OVERFLOW) || announced == COUNT_OVERFLOW && listed > announced;
            return whole ? Optional.of(archive) : Optional.empty();
        } catch (IOException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private int announcedEntries() throws IOException {
        int count = (int) Math.min(channel.size(), END_BYTES + LONGEST_COMMENT);
        ByteBuffer tail = bytesAt(channel.size() - count, count);
        int end = new String(tail.array(), StandardCharsets.ISO_8859_1).lastIndexOf(END_MARK, count - END_BYTES);
        if (end < 0) {
            throw new IOException("it has no end mark");
        }
        return Short.toUnsignedInt(tail.order(ByteOrder.LITTLE_ENDIAN).getShort(end + END_COUNT_OFFSET));
    }

    private ByteBuffer bytesAt(long position, int count) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(count);
        IOUtils.readFully(channel.position(position), bytes);
        return bytes;
    }

    /** No checksum covers a name, yet it may name a session. So its two copies must agree. */
    private InputStream open(ZipFile archive, ZipArchiveEntry entry) throws IOException {
        // The library would ask for another one, which the product does not have.
        if (entry.getMethod() == ZipMethod.ZSTD.getCode() || entry.getMethod() == ZipMethod.ZSTD_DEPRECATED.getCode()) {
            throw new IOException("it is compressed with Zstandard, which is not read; zip it again with deflate");
        }
        byte[] name = entry.getRawName();
        if (!Arrays.equals(
                name,
                bytesAt(entry.getLocalHeaderOffset() + HEADER_NAME_OFFSET, name.length)
                        .array())) {
            throw new IOException("its header and the archive's directory disagree");
        }
        return new Checked(archive.getInputStream(entry), entry.getCrc());
    }

    /** Without a directory, the members are taken as they come. The JDK's reader verifies each at its end. */
    private void salvage() {

        try (ZipInputStream archive =
                new ZipInputStream(Packing.buffered(Channels.newInputStream(channel)), StandardCharsets.ISO_8859_1)) {
            for (ZipEntry entry = archive.getNextEntry(); entry != null; entry = archive.getNextEntry()) {
                if (!entry.isDirectory()) {
                    members.read(entry.getName(), entry.getSize(), () -> CloseShieldInputStream.wrap(archive));
                }
            }
            members.restIsLost("it is cut off, or its directory is damaged");
        } catch (IOException | IllegalArgumentException e) {
            members.restIsLost("it is cut off or damaged, and has no usable directory");
        }
    }

    /** The library reads a member without a look at its checksum. */
    private static final class Checked extends BlockStream {
        private final InputStream in;
        private final long expected;
        private final CRC32 checksum = new CRC32();

        Checked(InputStream in, long expected) {
            this.in = in;
            this.expected = expected;
        }

        @Override
        protected int readBlock(byte[] into, int offset, int length) throws IOException {
            int count = in.read(into, offset, length);
            checksum.update(into, offset, Math.max(0, count));
            if (count < 0 && checksum.getValue() != expected) {
                throw new IOException("the checksum fails");
            }
            return count;
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
