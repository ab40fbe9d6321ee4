package org.blr.results.status;

import java.util.Locale;

/** What became of a station in a session. The first that applies counts, and a week shows the first of its sessions'. */
public enum Attendance {
    /** The station was off, or failed. */
    UNUSUAL,
    POOR_DATA,
    /** The session is unusual, and the cause cannot be pinned on one station. */
    UNUSUAL_SESSION,
    /** By the master file. */
    DROPPED,
    /** The master file lists it, but the session's solution does not have it. */
    MISSING,
    NORMAL,
    EXCLUDED,
    UNTESTED;

    /** As in JSON. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
