package org.blr.ui.window;

/** The ids of the built-in views that the shell's own links lead to. */
public final class Views {
    private static final String PREFIX = "org.blr.ui.view.";
    public static final String POINTS = PREFIX + "points";
    public static final String SESSION_STATIONS = PREFIX + "sessionStations";
    static final String EXPLORER = PREFIX + "explorer";
    static final String SESSIONS = PREFIX + "sessions";
    static final String STATIONS = PREFIX + "stations";

    static final String EDITS = PREFIX + "edits";
    static final String PROBLEMS = PREFIX + "problems";
    static final String COMPARISON = PREFIX + "comparison";

    private Views() {}
}
