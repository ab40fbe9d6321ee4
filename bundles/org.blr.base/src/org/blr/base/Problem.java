package org.blr.base;

import org.blr.base.support.Names;

/**
 * Something the user should know about the input. A warning means that data was lost, a note that none was.
 *
 * @param kind what problems of the same cause share, so that hundreds of them can be shown as one
 * @param file empty if no one file is concerned
 * @param line zero if no one line is concerned
 */
public record Problem(Severity severity, String kind, String file, int line, String message) {
    public Problem {
        kind = Names.printable(kind);
        file = Names.printable(file);
        message = Names.printable(message);
    }

    /** Messages start with their cause, and give the particulars after a colon. */
    public static Problem warning(String file, int line, String message) {
        return new Problem(Severity.WARNING, cause(message), file, line, message);
    }

    public static Problem note(String file, int line, String message) {
        return new Problem(Severity.NOTE, cause(message), file, line, message);
    }

    private static String cause(String message) {
        int colon = message.indexOf(": ");
        return colon < 0 ? message : message.substring(0, colon);
    }

    public boolean isWarning() {
        return severity == Severity.WARNING;
    }

    @Override
    public String toString() {
        return (file.isEmpty() ? "" : file + (line > 0 ? ":" + line : "") + ": ") + message;
    }
}
