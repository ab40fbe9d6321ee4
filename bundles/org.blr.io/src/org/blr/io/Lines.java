package org.blr.io;

import java.io.IOException;

/**
 * A cursor over the lines of a file, which starts before the first. Not for clients to implement.
 *
 * @since 1.0
 */
public interface Lines {
    /**
     * Moves to the next line.
     *
     * @return false at the end
     * @throws IOException if the file cannot be read further
     */
    boolean next() throws IOException;

    /** {@return the line without its end} */
    String text();

    /** {@return the line's number, counted from one} */
    int number();

    /** {@return false for a last line with no end, whose last number may have been cut short} */
    boolean isComplete();
}
