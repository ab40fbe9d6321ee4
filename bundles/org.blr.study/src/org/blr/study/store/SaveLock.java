package org.blr.study.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Makes the processes that save one study take turns. The study itself cannot be locked, since a save replaces it. */
record SaveLock(Path file, FileChannel channel) implements Closeable {
    private static final int MOST_TRIES = 100;

    static Closeable on(Path study) throws IOException {
        Path file = study.resolveSibling(
                ".blr-" + Integer.toHexString(study.getFileName().toString().hashCode()) + ".lock");
        for (int tries = 1; ; tries++) {
            FileChannel channel;
            try {
                channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            } catch (AccessDeniedException e) {
                if (tries == MOST_TRIES) {
                    throw e;
                }
                if (!removeColleagues(file)) {
                    return () -> {};
                }
                continue;
            }

            try {
                channel.lock();
            } catch (IOException e) {
                // Some network drives have no locks. The check for a changed file still holds there.
                return new SaveLock(file, channel);
            }
            if (channel.size() == 0 || tries == MOST_TRIES) {
                return new SaveLock(file, channel);
            }
            channel.close();
        }
    }

    /**
     * Waits until the colleague who made a lock has ended or was killed, and removes it.
     *
     * @return false if it cannot be removed. The check for a changed file still holds then.
     */
    private static boolean removeColleagues(Path file) {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ)) {
            channel.lock(0, Long.MAX_VALUE, true);
            if (channel.size() == 0) {
                Files.deleteIfExists(file);
            }
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    /** The byte tells a process that waits for this lock that its file is gone, and that it must lock a new one. */
    @Override
    public void close() throws IOException {
        try (channel) {
            if (file.toFile().delete()) {
                channel.write(ByteBuffer.allocate(1));
            }
        }
    }
}
