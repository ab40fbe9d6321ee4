package org.blr.ui.window;

import java.util.Optional;

/**
 * One fact of the answer strip.
 *
 * @param caption says what it is
 * @param remark follows the value in plain type, as its interval does
 * @param change what the last edit did to it, or nothing
 * @param importance the least important tile gives way first where the window is narrow
 * @param action makes the value a link
 */
record Tile(
        String caption,
        String value,
        String remark,
        String change,
        String tip,
        int importance,
        Optional<Runnable> action) {
    static Tile of(String caption, String value, String tip, int importance) {
        return new Tile(caption, value, "", "", tip, importance, Optional.empty());
    }

    Tile withRemark(String text) {
        return new Tile(caption, value, text, change, tip, importance, action);
    }

    Tile withChange(String text) {
        return new Tile(caption, value, remark, text, tip, importance, action);
    }

    Tile linkedTo(Runnable target) {
        return new Tile(caption, value, remark, change, tip, importance, Optional.of(target));
    }
}
