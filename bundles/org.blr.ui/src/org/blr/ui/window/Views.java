package org.blr.ui.window;

import java.util.Map;
import java.util.function.Predicate;
import org.blr.results.offsets.Twins;
import org.blr.ui.state.CurrentStudy;

/** The ids of the built-in views that the shell's own links lead to. */
public final class Views {
    static final String PREFIX = "org.blr.ui.view.";
    public static final String POINTS = PREFIX + "points";
    public static final String SESSION = PREFIX + "session";
    public static final String SESSION_STATIONS = PREFIX + "sessionStations";
    public static final String OFFSETS = PREFIX + "offsets";
    public static final String SUBTRACTED = PREFIX + "subtracted";
    static final String BLUNDERS = PREFIX + "blunders";
    static final String CHECK = PREFIX + "check";
    static final String ERRORS = PREFIX + "errors";
    static final String SESSIONS = PREFIX + "sessions";
    static final String STATIONS = PREFIX + "stations";

    static final String EDITS = PREFIX + "edits";
    static final String EVENTS = PREFIX + "events";
    static final String PROBLEMS = PREFIX + "problems";

    /** The views that have a tab only while the study gives them something to show. */
    static final Map<String, Predicate<CurrentStudy>> ON_NEED = Map.of(
            CHECK,
            current -> current.findings()
                    .filter(found -> !found.checks().sessions().isEmpty())
                    .isPresent(),
            EVENTS,
            current -> !current.study().getEvents().isEmpty(),
            PREFIX + "explorer",
            current -> current.study().getSolutions().size() > 1,
            PREFIX + "rates",
            current -> current.study().getSettings().isRates(),
            PREFIX + "twins",
            current -> current.findings()
                    .filter(found -> found.twins().stream().anyMatch(Twins::lessFrame))
                    .isPresent(),
            SUBTRACTED,
            current -> !current.study().getSubtractedSeries().isEmpty(),
            OFFSETS,
            current -> !current.study().getFrameSegments().isEmpty());

    private Views() {}
}
