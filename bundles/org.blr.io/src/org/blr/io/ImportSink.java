package org.blr.io;

import java.time.Instant;

/**
 * Takes what an importer finds in one file, and checks and normalises it. Not for clients to implement.
 *
 * <p>Start a message with its cause and put the particulars after a colon, as in {@code "the sigma is missing:
 * KOKEE/WETTZELL"}. Messages with one cause are shown as a group.
 */
public interface ImportSink {
    /**
     * Asking again for the same session is cheap.
     *
     * @param name the database name, or null to name the session after the file
     * @param epoch the middle of the session
     */
    default SessionSink session(String name, Instant epoch) {
        return session(name, epoch, null);
    }

    /** @param solvedAt when the solution was run, or null. Where a length is given twice, the later run counts. */
    SessionSink session(String name, Instant epoch, Instant solvedAt);

    /**
     * A repeatability that another program computed.
     *
     * @param station1 null if not known, as is station2
     * @param formalMm NaN if not known
     * @param sessions zero if not known
     */
    void repeatability(
            int line, String station1, String station2, double lengthMm, double wrmsMm, double formalMm, int sessions);

    /** One row could not be used. It is counted as read and left out. */
    void reject(int line, String message);

    /** Something else was lost. Line zero means the whole file. */
    void warn(int line, String message);

    /** Nothing was lost, but the user should know. */
    void note(int line, String message);

    /** Whether the user wants radio sources held at their a priori positions when normal equations are solved. */
    boolean fixSources();

    /**
     * Which part of the file to take lengths from, if it offers several.
     *
     * @return the user's choice
     * @since 1.1
     */
    default Route route() {
        return Route.AUTO;
    }
}
