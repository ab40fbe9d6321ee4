package org.blr.tests.formats;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorOutputStream;

/** Packs test files in memory. */
final class Archives {
    private Archives() {}

    static byte[] compressed(String kind, byte[] plain) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = kind.equals("gz")
                ? new GZIPOutputStream(bytes)
                : kind.equals("xz") ? new XZCompressorOutputStream(bytes) : new BZip2CompressorOutputStream(bytes)) {
            out.write(plain);
        }
        return bytes.toByteArray();
    }

    /** As compress(1) would write it if nothing repeated: nine-bit codes, and a reset before they would widen. */
    static byte[] lzw(byte[] plain) {
        BitSet bits = new BitSet();
        int codes = 0;
        for (byte value : plain) {
            if (codes % 128 == 127) {
                bits.set(9 * codes++ + 8);
            }
            int at = 9 * codes++;
            IntStream.range(0, 8).filter(bit -> (value >> bit & 1) != 0).forEach(bit -> bits.set(at + bit));
        }
        return ByteBuffer.allocate(3 + (9 * codes + 7) / 8)
                .put(new byte[] {0x1F, (byte) 0x9D, (byte) 0x90})
                .put(bits.toByteArray())
                .array();
    }

    static byte[] zip(String name, byte[] content) throws IOException {
        return zip(Map.of(name, content), ZipEntry.DEFLATED);
    }

    static byte[] zip(Map<String, byte[]> members, int method) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> member : members.entrySet()) {
                ZipEntry entry = new ZipEntry(member.getKey());
                entry.setMethod(method);
                entry.setTimeLocal(LocalDateTime.of(2024, 1, 10, 0, 0));
                if (method == ZipEntry.STORED) {
                    CRC32 checksum = new CRC32();
                    checksum.update(member.getValue());
                    entry.setCrc(checksum.getValue());
                    entry.setSize(member.getValue().length);
                }
                out.putNextEntry(entry);
                out.write(member.getValue());
            }
        }
        return bytes.toByteArray();
    }

    static byte[] tar(String name, byte[] content) throws IOException {
        return tar(Map.of(name, content));
    }

    static byte[] tar(Map<String, byte[]> members) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream out = new TarArchiveOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> member : members.entrySet()) {
                TarArchiveEntry entry = new TarArchiveEntry(member.getKey());
                entry.setSize(member.getValue().length);
                entry.setModTime(0);
                out.putArchiveEntry(entry);
                out.write(member.getValue());
                out.closeArchiveEntry();
            }
        }
        return bytes.toByteArray();
    }

    static byte[] joined(byte[]... parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(bytes::writeBytes);
        return bytes.toByteArray();
    }
}
