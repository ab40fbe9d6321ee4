package org.blr.io;

import java.io.IOException;

/** A cursor over the lines of a file. Not for clients to implement. */
public interface Lines {
    /** Moves to the next line, and returns false at the end. */
    boolean next() throws IOException;

    /** The line without its end. */
    String text();

    /** Counted from one. */
    int number();

    /** False for a last line with no end, whose last number may have been cut short. */
    boolean isComplete();
}
