package org.blr.report.chart;

import java.util.Objects;
import org.blr.base.Interval;

/**
 * Turns the {@linkplain Dot#withValue values} of cells and arcs into colours, and is drawn as a colour bar. Red is
 * always the high end. A value beyond an end gets the colour of that end.
 *
 * @since 1.1
 */
public final class ColourScale {
    private static final Ramp RISING = new Ramp(0xE4EDF3, 0xF3E7C9, 0xF7B267, 0xDC4A38, 0x7A0C2E);
    private static final Ramp RISING_ON_DARK = new Ramp(0x36434E, 0x5A5350, 0xA8553C, 0xF0603C, 0xFFC9A8);
    private static final Ramp TWO_SIDED = new Ramp(0x1B5AA0, 0x62A3D0, 0xC4C4C4, 0xEE8255, 0xB2182B);
    private static final Ramp TWO_SIDED_ON_DARK = new Ramp(0x7CC4FF, 0x4A8CC0, 0x70757B, 0xD9764E, 0xFF5A52);

    private final String label;
    private final Interval range;
    private final boolean twoSided;
    private final boolean logarithmic;

    private ColourScale(String label, Interval range, boolean twoSided, boolean logarithmic) {
        if (!range.isKnown() || range.low() >= range.high() || logarithmic && range.low() <= 0) {
            throw new IllegalArgumentException("a colour scale cannot run from " + range.low() + " to " + range.high());
        }
        this.label = Objects.requireNonNull(label, "label");
        this.range = range;
        this.twoSided = twoSided;
        this.logarithmic = logarithmic;
    }

    /**
     * {@return a scale from faint to strong red, for a size or a fault}
     *
     * @param label the quantity and its unit
     * @param low the value that is faintest
     * @param high the value that is strongest
     * @throws IllegalArgumentException unless both are finite and low is less than high
     */
    public static ColourScale rising(String label, double low, double high) {
        return new ColourScale(label, new Interval(low, high), false, false);
    }

    /**
     * {@return a scale from blue through grey at zero to red, for a quantity with a sign}
     *
     * @param label the quantity and its unit
     * @param most the value that is reddest; its negative is bluest
     * @throws IllegalArgumentException unless most is finite and positive
     */
    public static ColourScale signed(String label, double most) {
        return new ColourScale(label, new Interval(-most, most), true, false);
    }

    /**
     * {@return a logarithmic scale from blue through grey at one to red, for a ratio}
     *
     * @param label what is divided by what
     * @param most the ratio that is reddest; its inverse is bluest
     * @throws IllegalArgumentException unless most is finite and above one
     */
    public static ColourScale ratio(String label, double most) {
        return new ColourScale(label, new Interval(1 / most, most), true, true);
    }

    /** {@return the text beside the colour bar} */
    public String label() {
        return label;
    }

    /** {@return the values at the two ends of the bar} */
    public Interval range() {
        return range;
    }

    /** {@return whether equal steps along the bar are equal ratios} */
    public boolean isLogarithmic() {
        return logarithmic;
    }

    /**
     * {@return where a value lies along the bar, from 0 to 1}
     *
     * @param value any but NaN
     */
    public double share(double value) {
        double held = Math.clamp(value, range.low(), range.high());
        return logarithmic
                ? Math.log(held / range.low()) / Math.log(range.high() / range.low())
                : (held - range.low()) / (range.high() - range.low());
    }

    /**
     * {@return the colour at a place along the bar, as 0xRRGGBB}
     *
     * @param share from 0 to 1, as {@link #share} gives it
     * @param darkGround whether it is drawn in the dark theme
     */
    public int rgb(double share, boolean darkGround) {
        Ramp onLight = twoSided ? TWO_SIDED : RISING;
        Ramp onDark = twoSided ? TWO_SIDED_ON_DARK : RISING_ON_DARK;
        return (darkGround ? onDark : onLight).rgb(share);
    }
}
