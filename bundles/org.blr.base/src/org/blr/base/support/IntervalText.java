package org.blr.base.support;

import org.blr.base.Interval;

/** A 95 % interval for people. */
public final class IntervalText {
    private static final double WIDEST_FACTOR = 10;

    private IntervalText() {}

    /** One that spans more than a factor of ten gives only its lower end or, if that is zero, its upper end. */
    public static String of(Interval interval, int decimals) {
        if (!(interval.low() >= 0 && interval.high() > WIDEST_FACTOR * interval.low())) {
            return Text.range(interval, decimals);
        }
        String low = Text.fixed(interval.low(), decimals);
        return low.equals(Text.fixed(0, decimals)) ? "under " + Text.fixed(interval.high(), decimals) : "over " + low;
    }
}
