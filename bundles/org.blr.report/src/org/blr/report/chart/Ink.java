package org.blr.report.chart;

import java.util.List;
import java.util.Objects;

/**
 * The colour of a series, named by what it means, so that a colour means one thing in every chart. The named ones are
 * mostly from Okabe and Ito's palette, which colour-blind readers can tell apart.
 *
 * @since 1.1
 */
public final class Ink {
    /** What was measured: a WRMS, a length, a position. Blue. */
    public static final Ink MEASURED = new Ink(0x0072B2, 0x56B4E9);
    /** What a model gives: a fitted curve, its band, a trend, a prediction. Vermilion. */
    public static final Ink FITTED = new Ink(0xD55E00, 0xFF7F40);
    /** Formal errors, and the curve through them. Amber. */
    public static final Ink FORMAL = new Ink(0xE6A800, 0xF0D042);
    /** The scatter that formal errors do not explain, and the curve through it. Green. */
    public static final Ink UNMODELLED = new Ink(0x009E73, 0x2FC79B);
    /** A vertical error, where it stands beside a horizontal one. Indigo. */
    public static final Ink VERTICAL = new Ink(0x44309A, 0xB3A2FF);
    /** A horizontal error, where it stands beside a vertical one. Turquoise. */
    public static final Ink HORIZONTAL = new Ink(0x2BB3C0, 0x5FDCE0);
    /** What does not count: outliers and excluded data. Grey. */
    public static final Ink LEFT_OUT = new Ink(0x8A8A8A, 0x9A9A9A);
    /** What has no meaning of its own, such as a station on a map. The colour of text. */
    public static final Ink PLAIN = new Ink(0x222222, 0xEEEEEE);

    private static final List<Ink> NUMBERED = List.of(
            MEASURED,
            new Ink(0xCC3377, 0xFF7FB0),
            new Ink(0x7F8C1F, 0xBBCC44),
            new Ink(0x8C564B, 0xD2A679),
            new Ink(0x9955CC, 0xD9A0F5),
            new Ink(0x44555F, 0xC5D2DA));
    private static final Ramp EARLY_TO_LATE = new Ramp(0xC9B92B, 0x5EC962, 0x21918C, 0x3B528B, 0x440154);
    private static final Ramp EARLY_TO_LATE_ON_DARK = new Ramp(0x8A6BBE, 0x4F7FC0, 0x21A69C, 0x5EC962, 0xFDE725);

    private final int onLight;
    private final int onDark;

    private Ink(int onLight, int onDark) {
        this.onLight = onLight;
        this.onDark = onDark;
    }

    /**
     * {@return the ink of one of a few solutions, groups or models} The first is {@link #MEASURED}. They repeat after
     * six.
     *
     * @param index counts from 0
     */
    public static Ink number(int index) {
        return NUMBERED.get(Math.floorMod(index, NUMBERED.size()));
    }

    /**
     * {@return the ink of one of many series that have an order, such as years} The last stands out most.
     *
     * @param index counts from 0
     * @param count how many there are
     */
    public static Ink ordered(int index, int count) {
        double share = count > 1 ? index / (count - 1.0) : 1;
        return new Ink(EARLY_TO_LATE.rgb(share), EARLY_TO_LATE_ON_DARK.rgb(share));
    }

    /**
     * {@return the colour as 0xRRGGBB}
     *
     * @param darkGround whether it is drawn in the dark theme
     */
    public int rgb(boolean darkGround) {
        return darkGround ? onDark : onLight;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Ink ink && onLight == ink.onLight && onDark == ink.onDark;
    }

    @Override
    public int hashCode() {
        return Objects.hash(onLight, onDark);
    }
}
