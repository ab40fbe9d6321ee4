package org.blr.base;

import java.util.Locale;

/**
 * What a {@link Problem} is, for programs. A later release may add codes.
 *
 * @since 1.3
 */
public enum ProblemCode {
    /** The file ends too early, so an unknown part of it is missing. */
    CUT_OFF(true),
    /** The file lacks a part that its format usually has. It is cut off, unless its program always writes it so. */
    MAYBE_CUT_OFF(true),
    /** The file, or an unknown part of it, cannot be opened, unpacked or understood. */
    UNREADABLE(true),
    /** The file's importer threw an exception. */
    IMPORTER_FAILED(true),
    /** No importer knows the file's format. */
    UNKNOWN_FORMAT(true),
    /** The file is empty, or has no row of data. */
    NO_DATA(true),

    /** A row cannot be used. */
    ROW_REJECTED(true),
    /** Something other than a row cannot be used, such as a station or a matrix. */
    PART_LOST(true),
    /** A file was read again, and the sessions that it no longer has were removed from the study. */
    SESSIONS_REMOVED(true),
    /** A file was read again, and the study keeps the sessions that it no longer has. */
    SESSIONS_KEPT(false),
    /** A new run of a session is not used, because the study has another and no file says which is later. */
    RUN_NOT_USED(true),
    /** A setting keeps a new session from being checked. */
    SESSION_HIDDEN(true),
    /** A model that is subtracted does not cover some sessions. */
    MODEL_RAN_OUT(false),
    /** Anything else. Its severity says how much it matters. */
    OTHER(false);

    private final boolean losesData;

    ProblemCode(boolean losesData) {
        this.losesData = losesData;
    }

    /** {@return whether some of the input is missing from the results} */
    public boolean losesData() {
        return losesData;
    }

    /** {@return its name in JSON and in a saved study, such as {@code cut_off}} */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
