package org.blr.study.catalog;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blr.io.text.Limits;

/**
 * A line of a catalogue. Readers get none that is blank.
 *
 * @param complete false for a last line with no end, whose last number may have been cut short
 */
record Row(String line, int number, boolean complete) {
    private static final int EXCERPT_CHARACTERS = 40;

    String text() {
        return line.strip();
    }

    boolean isComment() {
        return "#*%".indexOf(text().charAt(0)) >= 0;
    }

    String excerpt() {
        return text().length() > EXCERPT_CHARACTERS ? text().substring(0, EXCERPT_CHARACTERS) + "..." : text();
    }

    boolean isTooLong() {
        return text().length() > Limits.MATCHED_CHARACTERS;
    }

    /** Throws {@code IllegalArgumentException}, which says what was expected, unless all of the text matches. */
    Matcher expect(Pattern pattern, String form) {
        Matcher row = pattern.matcher(text());
        if (!row.matches()) {
            throw new IllegalArgumentException("expected " + form);
        }
        return row;
    }

    void requireComplete() {
        if (!complete) {
            throw new IllegalArgumentException("the file is cut off in this line");
        }
    }
}
