package org.blr.report.chart;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.blr.base.Interval;

/**
 * What the values along one side of a chart mean. Its range follows the data, unless {@link #withRange} fixes it.
 *
 * @since 1.1
 */
public final class Axis {
    /** How an axis is ranged and labelled. */
    public enum Scale {
        /** Numbers, in a range that holds zero. */
        FROM_ZERO,
        /** Numbers, in the range of the data. */
        FREE,
        /** Numbers with ticks on whole ones only. */
        WHOLE,
        /** Modified Julian dates, with ticks on days, months or years. */
        TIME,
        /** A name at each of 0, 1, 2 and so on. */
        CATEGORIES,
        /** Degrees east, on a map. */
        LONGITUDE,
        /** Degrees north, on a map. */
        LATITUDE,
        /**
         * Positive numbers, with equal ratios at equal distances.
         *
         * @since 1.3
         */
        LOGARITHMIC
    }

    private final String label;
    private final Scale scale;
    private final List<String> categories;
    private final Optional<Interval> range;

    private Axis(String label, Scale scale, List<String> categories, Optional<Interval> range) {
        this.label = Objects.requireNonNull(label, "label");
        this.scale = scale;
        this.categories = List.copyOf(categories);
        this.range = range;
    }

    Axis(String label, Scale scale) {
        this(label, scale, List.of(), Optional.empty());
    }

    /**
     * {@return an axis of numbers that always shows zero}
     *
     * @param label the quantity and its unit, such as {@code "WRMS [mm]"}
     */
    public static Axis fromZero(String label) {
        return new Axis(label, Scale.FROM_ZERO);
    }

    /**
     * {@return an axis of numbers that spans the data}
     *
     * @param label the quantity and its unit, such as {@code "Residual [mm]"}
     */
    public static Axis free(String label) {
        return new Axis(label, Scale.FREE);
    }

    /**
     * {@return an axis that spans the data and ticks on whole numbers only}
     *
     * @param label what is counted, such as {@code "Year"}
     */
    public static Axis whole(String label) {
        return new Axis(label, Scale.WHOLE);
    }

    /**
     * {@return an axis on which equal ratios lie equally far apart} A symbol at zero or below is drawn at its edge.
     *
     * @param label the quantity and its unit, such as {@code "Period [days]"}
     * @since 1.3
     */
    public static Axis logarithmic(String label) {
        return new Axis(label, Scale.LOGARITHMIC);
    }

    /** {@return an axis whose values are modified Julian dates, and whose ticks are dates in UTC} */
    public static Axis time() {
        return new Axis("", Scale.TIME);
    }

    /**
     * {@return an axis of names} They run from left to right, or from top to bottom. Where they are too many to read,
     * only some are written.
     *
     * @param categories the names at 0, 1, 2 and so on
     */
    public static Axis of(List<String> categories) {
        return new Axis("", Scale.CATEGORIES, categories, Optional.empty());
    }

    /**
     * {@return this axis with a fixed range}
     *
     * @param shown the values at its two ends
     * @throws IllegalArgumentException unless both ends are finite and the low one is less than the high one,
     *     and on a logarithmic axis over zero
     */
    public Axis withRange(Interval shown) {
        if (!shown.isKnown() || shown.low() >= shown.high() || scale == Scale.LOGARITHMIC && shown.low() <= 0) {
            throw new IllegalArgumentException("an axis cannot run from " + shown.low() + " to " + shown.high());
        }
        return new Axis(label, scale, categories, Optional.of(shown));
    }

    /** {@return the quantity and its unit, which is empty where the ticks say it all} */
    public String label() {
        return label;
    }

    /** {@return how the axis is ranged and labelled} */
    public Scale scale() {
        return scale;
    }

    /** {@return the names at 0, 1, 2 and so on, or none on an axis of numbers} */
    public List<String> categories() {
        return categories;
    }

    /** {@return the range, if it is fixed} */
    public Optional<Interval> range() {
        return range;
    }
}
