package org.blr.io;

import java.time.Instant;
import org.blr.base.ProblemCode;

/**
 * Takes what an importer finds in one file, and checks and normalises it. Not for clients to implement.
 *
 * <p>Start a message with its cause and put the particulars after a colon, as in {@code "the sigma is missing:
 * KOKEE/WETTZELL"}. Messages with one cause are shown as a group.
 *
 * @since 1.0
 */
public interface ImportSink {
    /**
     * Opens a session whose file does not say when it was solved. Asking again for the same one is cheap.
     *
     * @param name the database name, or null to name the session after the file
     * @param epoch the middle of the session
     * @return what takes its rows
     */
    default SessionSink session(String name, Instant epoch) {
        return session(name, epoch, null);
    }

    /**
     * Opens one run of a session. Asking again for the same one is cheap.
     *
     * @param name the database name, or null to name the session after the file
     * @param epoch the middle of the session
     * @param solvedAt when the solution was run, or null. Where a length is given twice, the later run counts.
     * @return what takes its rows
     */
    SessionSink session(String name, Instant epoch, Instant solvedAt);

    /**
     * Gives a repeatability that another program computed.
     *
     * @param line where the file has it
     * @param station1 one end, or null if it is not known
     * @param station2 the other end, or null
     * @param lengthMm the baseline's length, in mm
     * @param wrmsMm the scatter of its lengths, in mm
     * @param formalMm their formal error, in mm; NaN if not known
     * @param sessions how many it rests on; zero if not known
     */
    void repeatability(
            int line, String station1, String station2, double lengthMm, double wrmsMm, double formalMm, int sessions);

    /**
     * Says that one row could not be used. It is counted as read and left out.
     *
     * @param line where the file has it
     * @param message the cause
     */
    void reject(int line, String message);

    /**
     * Says that something other than a row was lost.
     *
     * @param line where; zero for the whole file
     * @param message what, and why
     */
    void warn(int line, String message);

    /**
     * Says what was lost, in a way that the product can act on. The weekly check leaves out the whole of a file that is
     * {@link ProblemCode#CUT_OFF} or {@link ProblemCode#UNREADABLE}. Any warning or rejected row on a last line that has
     * no end counts as a cut, without this call.
     *
     * @param code what happened
     * @param line where; zero for the whole file
     * @param message what, and why
     * @since 1.3
     */
    default void warn(ProblemCode code, int line, String message) {
        warn(line, message);
    }

    /**
     * Says what the user should know, although nothing was lost.
     *
     * @param line where; zero for the whole file
     * @param message what
     */
    void note(int line, String message);

    /**
     * {@return whether the user wants radio sources held at their a priori positions when normal equations are solved}
     */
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
