package org.blr.report.chart;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.blr.base.Interval;
import org.blr.report.Subject;

/**
 * One item of a series: a point, a corner of a line, a cell or an arc. Its coordinates are in the units of the axes.
 *
 * @since 1.1
 */
public final class Dot {
    private final double x;
    private final double y;
    private final Interval bar;
    private final Subject subject;
    private final Details details;

    /** What few dots have, kept apart so that a long series stays small. */
    private record Details(String name, String note, double value, Optional<Dot> end) {
        static final Details NONE = new Details("", "", Double.NaN, Optional.empty());
    }

    private Dot(double x, double y, Interval bar, Subject subject, Details details) {
        this.x = x;
        this.y = y;
        this.bar = Objects.requireNonNull(bar, "bar");
        this.subject = Objects.requireNonNull(subject, "subject");
        this.details = details;
    }

    /**
     * {@return a dot that stands for nothing, such as a corner of a curve}
     *
     * @param x along the x axis; on a map, degrees east
     * @param y along the y axis; on a map, degrees north
     */
    public static Dot at(double x, double y) {
        return of(x, y, Subject.NONE);
    }

    /**
     * {@return a dot that can be selected}
     *
     * @param x along the x axis; on a map, degrees east
     * @param y along the y axis; on a map, degrees north
     * @param subject what a click on it selects
     */
    public static Dot of(double x, double y, Subject subject) {
        return of(x, y, Interval.NONE, subject);
    }

    /**
     * {@return a dot with an error bar, or one place along a band}
     *
     * @param x along the x axis
     * @param y along the y axis
     * @param bar its two ends along the y axis; one that is not known is not drawn
     * @param subject what a click on it selects
     */
    public static Dot of(double x, double y, Interval bar, Subject subject) {
        return new Dot(x, y, bar, subject, Details.NONE);
    }

    /**
     * {@return this dot with a name written beside it} Where names would collide, those of the first dots are kept.
     *
     * @param name a word or two
     */
    public Dot withName(String name) {
        return with(new Details(Objects.requireNonNull(name, "name"), details.note, details.value, details.end));
    }

    /**
     * {@return this dot with more to say when the mouse rests on it}
     *
     * @param note a line or a few
     */
    public Dot withNote(String note) {
        return with(new Details(details.name, Objects.requireNonNull(note, "note"), details.value, details.end));
    }

    /**
     * {@return this dot with a third quantity} A symbol's area grows with it. A cell or an arc takes its colour from
     * it, on the chart's {@link ColourScale}.
     *
     * @param value in the unit that the series' label or the colour scale names; NaN for none
     */
    public Dot withValue(double value) {
        return with(new Details(details.name, details.note, value, details.end));
    }

    /**
     * {@return this dot as the start of an arc, for a series marked {@link Mark#ARC}}
     *
     * @param endX where the arc ends; on a map, degrees east
     * @param endY where the arc ends; on a map, degrees north
     */
    public Dot withEnd(double endX, double endY) {
        return with(new Details(details.name, details.note, details.value, Optional.of(at(endX, endY))));
    }

    private Dot with(Details changed) {
        return new Dot(x, y, bar, subject, changed);
    }

    /** {@return the place along the x axis} */
    public double x() {
        return x;
    }

    /** {@return the place along the y axis} */
    public double y() {
        return y;
    }

    /** {@return the ends of the error bar or band, if it has one} */
    public Optional<Interval> bar() {
        return bar.isKnown() ? Optional.of(bar) : Optional.empty();
    }

    /** {@return what a click selects, or {@link Subject#NONE}} */
    public Subject subject() {
        return subject;
    }

    /** {@return the name beside the dot, which may be empty} */
    public String name() {
        return details.name;
    }

    /** {@return what is said when the mouse rests on the dot, which may be empty} */
    public String note() {
        return details.note;
    }

    /** {@return the quantity that sets its size or colour, if it has one} */
    public OptionalDouble value() {
        return Double.isFinite(details.value) ? OptionalDouble.of(details.value) : OptionalDouble.empty();
    }

    /** {@return where its arc ends, if it starts one} */
    public Optional<Dot> end() {
        return details.end;
    }

    boolean isFinite() {
        return Double.isFinite(x)
                && Double.isFinite(y)
                && details.end.map(Dot::isFinite).orElse(true);
    }
}
