package org.blr.io.unpack;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.commons.compress.compressors.z.ZCompressorInputStream;
import org.blr.io.text.Limits;

/** The ways in which files are compressed and archived, each known by its first bytes. */
enum Packing {
    GZIP("\u001F\u008B", 0),
    COMPRESS("\u001F\u009D", 0),
    BZIP2("1AY&SY", 4),
    XZ("\u00FD7zXZ\0", 0),
    ZIP("PK\3\4", 0),
    TAR("ustar", 257);

    static final int SIGNATURE_BYTES = 512;
    private static final int BUFFER_BYTES = 1 << 16;

    private final String signature;
    private final int offset;

    Packing(String signature, int offset) {
        this.signature = signature;
        this.offset = offset;
    }

    /** Receives the files of an archive, one after the other. */
    interface MemberReader {
        /** @param size -1 if the archive does not say */
        void read(String name, long size, InputStream content) throws IOException;
    }

    static Optional<Packing> of(String head) {
        return Arrays.stream(values())
                .filter(packing -> head.startsWith(packing.signature, packing.offset))
                .filter(packing ->
                        packing != TAR || head.substring(0, packing.offset).indexOf(0) >= 0)
                .findFirst();
    }

    boolean isArchive() {
        return this == ZIP || this == TAR;
    }

    InputStream decompress(InputStream in) throws IOException {
        return this == GZIP
                ? new GZIPInputStream(in, BUFFER_BYTES)
                : Library.decompress(this, new BufferedInputStream(in, BUFFER_BYTES));
    }

    void readMembers(InputStream in, MemberReader reader) throws IOException {
        Library.readMembers(this, new BufferedInputStream(in, BUFFER_BYTES), reader);
    }

    /** Apart, so that plain and gzipped input never loads Commons Compress. */
    private static final class Library {
        static InputStream decompress(Packing packing, InputStream in) throws IOException {
            return switch (packing) {
                case COMPRESS -> new ZCompressorInputStream(in, Limits.DECOMPRESSOR_KIB);
                case BZIP2 -> new BZip2CompressorInputStream(in, true);
                default ->
                    XZCompressorInputStream.builder()
                            .setInputStream(in)
                            .setDecompressConcatenated(true)
                            .setMemoryLimitKiB(Limits.DECOMPRESSOR_KIB)
                            .get();
            };
        }

        static void readMembers(Packing packing, InputStream in, MemberReader reader) throws IOException {
            try (ArchiveInputStream<?> archive = packing == ZIP
                    ? new ZipArchiveInputStream(in, "UTF-8", true, true)
                    : new TarArchiveInputStream(in, "UTF-8")) {
                for (ArchiveEntry entry = archive.getNextEntry(); entry != null; entry = archive.getNextEntry()) {
                    if (!entry.isDirectory()) {
                        reader.read(entry.getName(), entry.getSize(), archive);
                    }
                }
            }
        }
    }
}
