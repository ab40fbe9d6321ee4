package org.blr.base.support;

import org.blr.base.Problem;

/** Problems that concern no one file. */
public final class Problems {
    private Problems() {}

    public static Problem warning(String message) {
        return Problem.warning("", 0, message);
    }

    public static Problem note(String message) {
        return Problem.note("", 0, message);
    }
}
