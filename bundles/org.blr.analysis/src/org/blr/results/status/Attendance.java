package org.blr.results.status;

import java.util.Locale;

/** What became of a station in a session. The worst comes first. */
public enum Attendance {
    /** The judge names the station as off. */
    UNUSUAL,
    /** It has no usable result. That counts as unusual too. */
    FAILED,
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

    public boolean isUnusual() {
        return this == UNUSUAL || this == FAILED;
    }

    /** As in JSON. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
