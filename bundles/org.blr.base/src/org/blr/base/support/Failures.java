package org.blr.base.support;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.NoSuchFileException;
import org.blr.base.UnusableInputException;

/** Says what went wrong in words for a user. */
public final class Failures {
    private Failures() {}

    public static String describe(Throwable thrown) {
        return switch (thrown) {
            case UncheckedIOException wrapper -> describe(wrapper.getCause());
            case OutOfMemoryError known ->
                "there is not enough memory; allow more with BLR_JAVA_OPTS=-Xmx8g, or read fewer files";
            case NoSuchFileException known -> "there is no such file or folder";
            case AccessDeniedException known -> "permission denied";
            case FileAlreadyExistsException known -> "a file is in the way";
            case FileSystemLoopException known -> "a symbolic link leads back to a folder above it";
            case FileSystemException refused when refused.getReason() != null -> refused.getReason();
            case EOFException known -> "it ends too early";
            case IOException failure when failure.getMessage() != null -> failure.getMessage();
            case UnusableInputException unusable -> unusable.getMessage();
            default -> thrown.toString();
        };
    }
}
