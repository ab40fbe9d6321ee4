package org.blr.ui.window;

import java.util.Optional;

/**
 * A few words under the strip's tiles.
 *
 * @param urgent whether it casts doubt on the answer
 * @param action makes it a link
 */
record Note(String text, String tip, boolean urgent, Optional<Runnable> action) {
    static Note plain(String text, String tip) {
        return new Note(text, tip, false, Optional.empty());
    }

    static Note warning(String text, String tip, Runnable details) {
        return new Note(text, tip, true, Optional.of(details));
    }

    static Note link(String text, String tip, Runnable action) {
        return new Note(text, tip, false, Optional.of(action));
    }
}
