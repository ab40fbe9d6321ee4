package org.blr.ui.window;

import java.util.Optional;

/**
 * One fact of the answer strip.
 *
 * @param caption says what it is
 * @param remark follows the value in plain type, as its interval does
 * @param change what the edits did to it, or empty text
 * @param action makes the value a link
 */
record Tile(String caption, String value, String remark, Note change, String tip, Optional<Runnable> action) {
    static Tile of(String caption, String value, String tip) {
        return new Tile(caption, value, "", Note.plain("", ""), tip, Optional.empty());
    }

    Tile withRemark(String text) {
        return new Tile(caption, value, text, change, tip, action);
    }

    Tile withChange(Note note) {
        return new Tile(caption, value, remark, note, tip, action);
    }

    Tile linkedTo(Runnable target) {
        return new Tile(caption, value, remark, change, tip, Optional.of(target));
    }
}
