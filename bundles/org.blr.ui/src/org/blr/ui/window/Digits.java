package org.blr.ui.window;

import org.blr.base.Interval;
import org.blr.base.support.Text;

/** Numbers with no more digits than their uncertainty bears. */
public final class Digits {
    private static final int MOST_DECIMALS = 6;

    private Digits() {}

    /** Enough for half the interval to read as 3 to 29 units of the last place. Without one, two or three digits. */
    public static int decimals(double value, Interval interval) {
        double halfWidth = interval.isKnown() && interval.high() > interval.low()
                ? (interval.high() - interval.low()) / 2
                : Math.abs(value) / 4;
        return halfWidth > 0 ? Math.clamp((long) Math.ceil(-Math.log10(halfWidth / 3)), 0, MOST_DECIMALS) : 1;
    }

    /** What an edit did to a value. It is empty if that rounds to nothing. */
    public static String change(double difference) {
        double size = Math.abs(difference);
        return size >= 0.005 ? (difference < 0 ? "▼ " : "▲ ") + Text.fixed(size, size < 1 ? 2 : 1) : "";
    }
}
