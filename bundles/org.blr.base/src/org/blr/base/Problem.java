package org.blr.base;

import org.blr.base.support.Names;

/**
 * Something the user should know. A warning means that data was lost or a result is in doubt, and a note that neither
 * is so.
 *
 * @param severity how much it matters
 * @param kind what problems of the same cause share, so that hundreds of them can be shown as one
 * @param file empty if no one file is concerned
 * @param line counted from one; zero if no one line is concerned
 * @param message starts with the cause, and gives the particulars after a colon
 * @param code what it is, for programs (since 1.3)
 * @since 1.1
 */
public record Problem(Severity severity, String kind, String file, int line, String message, ProblemCode code) {
    /** Makes the texts safe to print, whatever file they came from. */
    public Problem {
        kind = Names.printable(kind);
        file = Names.printable(file);
        message = Names.printable(message);
    }

    /**
     * Makes one whose code is {@link ProblemCode#OTHER}.
     *
     * @param severity how much it matters
     * @param kind what problems of the same cause share
     * @param file empty if no one file is concerned
     * @param line counted from one; zero if no one line is concerned
     * @param message starts with the cause, and gives the particulars after a colon
     */
    public Problem(Severity severity, String kind, String file, int line, String message) {
        this(severity, kind, file, line, message, ProblemCode.OTHER);
    }

    /**
     * {@return a warning, whose kind is the cause in its message}
     *
     * @param file empty if no one file is concerned
     * @param line counted from one; zero if no one line is concerned
     * @param message starts with the cause, and gives the particulars after a colon
     */
    public static Problem warning(String file, int line, String message) {
        return new Problem(Severity.WARNING, cause(message), file, line, message);
    }

    /**
     * {@return a note, whose kind is the cause in its message}
     *
     * @param file empty if no one file is concerned
     * @param line counted from one; zero if no one line is concerned
     * @param message starts with the cause, and gives the particulars after a colon
     */
    public static Problem note(String file, int line, String message) {
        return new Problem(Severity.NOTE, cause(message), file, line, message);
    }

    private static String cause(String message) {
        int colon = message.indexOf(": ");
        return colon < 0 ? message : message.substring(0, colon);
    }

    /**
     * {@return the same problem with another code}
     *
     * @param newCode what it is, for programs
     * @since 1.3
     */
    public Problem withCode(ProblemCode newCode) {
        return new Problem(severity, kind, file, line, message, newCode);
    }

    /** {@return whether it is more than a note} */
    public boolean isWarning() {
        return severity == Severity.WARNING;
    }

    /** {@return the file, the line and the message, as users see them} */
    @Override
    public String toString() {
        return (file.isEmpty() ? "" : file + (line > 0 ? ":" + line : "") + ": ") + message;
    }
}
