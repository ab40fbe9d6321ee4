package org.blr.io.unpack;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarUtils;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.blr.base.support.Failures;

/** A tar archive whose headers' checksums and end mark are verified, which the library leaves undone. */
final class TarArchive extends TarArchiveInputStream {
    private static final int RECORD_BYTES = 512;

    private boolean hasEndMark;

    private TarArchive(InputStream in) {
        super(CloseShieldInputStream.wrap(in), RECORD_BYTES, "UTF-8");
    }

    /** Archives that were joined end to end are all read. */
    static void read(BufferedInputStream in, Members members) {
        try {
            do {
                try (TarArchive archive = new TarArchive(in)) {
                    archive.readMembers(members);
                }
            } while (JoinedStreams.skipPadding(in));
        } catch (IllegalArgumentException e) {
            members.restIsLost("a member's header is damaged");
        } catch (IOException e) {
            members.restIsLost(Failures.describe(e));
        }
    }

    private void readMembers(Members members) throws IOException {
        for (TarArchiveEntry entry = getNextEntry(); entry != null; entry = getNextEntry()) {
            if (!entry.isDirectory()) {
                members.read(entry.getName(), entry.getRealSize(), () -> CloseShieldInputStream.wrap(this));
            }
        }
        if (!hasEndMark) {
            throw new IOException("it is cut off");
        }
    }

    @Override
    protected byte[] readRecord() throws IOException {
        byte[] header = super.readRecord();
        if (header != null && !hasEndMark) {
            hasEndMark = isEOFRecord(header);
            if (!hasEndMark && !TarUtils.verifyCheckSum(header)) {
                throw new IOException("the checksum of a member's header fails");
            }
        }
        return header;
    }
}
