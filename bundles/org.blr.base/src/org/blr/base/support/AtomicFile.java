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
import java.nio.file.attribute.PosixFileAttributeView;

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
            if (Files.isRegularFile(target)
                    && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(partial, Files.getPosixFilePermissions(target));
            }
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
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
                    Files.deleteIfExists(partial);
                }
            }
        }
    }
}
