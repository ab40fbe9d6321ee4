package org.blr.io;

import java.io.InputStream;

/**
 * A file, or a member of an archive. Its content can be read once. Not for clients to implement.
 *
 * @since 1.0
 */
public interface InputFile {
    /** {@return the path as messages show it} */
    String name();

    /** {@return the start of the content, at least 64 kB if there is that much, with one character for each byte} */
    String head();

    /** {@return the content as text, whatever its encoding and line ends} */
    Lines lines();

    /** {@return the content as bytes} UTF-16 and UTF-32 text arrives as UTF-8, and no byte-order mark is left. */
    InputStream bytes();
}
