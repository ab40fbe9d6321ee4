package org.blr.ui.window;

import java.util.List;
import java.util.Locale;

/** The arrangements of views in Application.e4xmi. */
public enum Perspective {
    /** Stands in for all but Plan while there is no data. */
    WELCOME("Welcome", ""),
    ANALYSE("Analyse", "How accurate is the solution, and what spoils it? (Alt+1)"),
    STATION("Station", "The selected station or baseline over time (Alt+4)"),
    SESSION("Session", "The selected session, and each station in it (Alt+5)"),
    COMPARE("Compare", "Is one solution better than another? (Alt+2)"),
    PLAN("Plan", "What would a network of your choice achieve? (Alt+3)");

    /** Those that the user chooses and arranges. */
    static final List<Perspective> WORKING = List.of(ANALYSE, STATION, SESSION, COMPARE, PLAN);

    final String label;
    final String question;

    Perspective(String label, String question) {
        this.label = label;
        this.question = question;
    }

    /** Whether it shows one station or session, in views that belong together. */
    public boolean isPage() {
        return this == STATION || this == SESSION;
    }

    String tag() {
        return name().toLowerCase(Locale.ROOT);
    }

    String id() {
        return "org.blr.ui.perspective." + tag();
    }
}
