package org.blr.report.text;

import java.util.Set;

/**
 * Which of a report's tables the short text leaves to {@code --full} and {@code --table}, by their ids.
 *
 * @param behind those that it never shows
 * @param ifRoom of these it shows the first that the report has, if the text then still fits on a screen
 */
public record FirstScreen(Set<String> behind, Set<String> ifRoom) {
    public static final int LINES = 30;
    public static final int COLUMNS = 120;

    public static final FirstScreen ALL_TABLES = new FirstScreen(Set.of(), Set.of());

    static boolean holds(String text) {
        return text.lines().count() <= LINES && text.lines().allMatch(line -> line.length() <= COLUMNS);
    }
}
