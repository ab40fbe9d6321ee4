package org.blr.base.support;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collections;

/** Replaces a file so that, whatever happens, it is either the old one or the whole new one. */
public final class AtomicFile {
    private static final String PARTIAL = ".partial";

    /** Writes the content, and leaves the stream open. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    public static void write(Path target, Content content) throws IOException {
        if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)
                && (Files.isDirectory(target) || Files.exists(target) && !Files.isRegularFile(target))) {
            throw new IOException("it is a folder or device, not a file");
        }
        Path folder = target.toAbsolutePath().getParent();
        String prefix =
                ".blr-" + Integer.toHexString(target.getFileName().toString().hashCode()) + "-";
        removeAbandoned(folder, prefix);
        Path partial = folder.resolve(
                prefix + ProcessHandle.current().pid() + "-" + Long.toHexString(System.nanoTime()) + PARTIAL);
        try {
            try (FileChannel channel =
                    FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
                content.writeTo(out);
                out.flush();
                channel.force(true);
            }
            keepPermissions(target, partial);
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    /** Whether nobody may write the file. One that only its owner may write can still be replaced by a colleague. */
    public static boolean isReadOnly(Path file) {
        try {
            return Files.isRegularFile(file)
                    && Collections.disjoint(
                            Files.getPosixFilePermissions(file), PosixFilePermissions.fromString("-w--w--w-"));
        } catch (UnsupportedOperationException | IOException e) {
            return !Files.isWritable(file);
        }
    }

    /**
     * Gives a replacement the permissions and the group of the old file. A CIFS share refuses that, and has one mode for all its files.
     *
     * @return false if there is no old file, or the file system refuses
     */
    public static boolean keepPermissions(Path old, Path replacement) {
        try {
            PosixFileAttributes before = Files.readAttributes(old, PosixFileAttributes.class);
            Files.setPosixFilePermissions(replacement, before.permissions());
            Files.setAttribute(replacement, "posix:group", before.group());
            return true;
        } catch (UnsupportedOperationException | IOException e) {
            return false;
        }
    }

    /** A writer that was killed could not clean up after itself. */
    private static void removeAbandoned(Path folder, String prefix) throws IOException {
        try (DirectoryStream<Path> partials = Files.newDirectoryStream(folder, prefix + "*" + PARTIAL)) {
            for (Path partial : partials) {
                String process = partial.getFileName()
                        .toString()
                        .substring(prefix.length())
                        .split("-")[0];
                if (process.matches("\\d{1,10}")
                        && ProcessHandle.of(Long.parseLong(process)).isEmpty()) {
                    // A colleague's may not be ours to delete, and is in nobody's way.
                    partial.toFile().delete();
                }
            }
        }
    }
}
