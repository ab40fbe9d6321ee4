package org.blr.report.chart;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;

/**
 * One plot of a chart: a y axis, and the series that are drawn against it.
 *
 * @since 1.1
 */
public final class Panel {
    private final Axis y;
    private final List<Series> series;
    private final OptionalDouble level;
    private final String caption;

    private Panel(Axis y, List<Series> series, OptionalDouble level, String caption) {
        this.y = Objects.requireNonNull(y, "y");
        this.series = series;
        this.level = level;
        this.caption = Objects.requireNonNull(caption, "caption");
    }

    /**
     * {@return a panel for {@link Chart#stacked}}
     *
     * @param y its own axis
     * @param series in the order of the legend; those without dots are dropped. Cells, bands and arcs lie under
     *     symbols, and lines over them.
     */
    public static Panel of(Axis y, List<Series> series) {
        return new Panel(y, series.stream().filter(one -> !one.dots().isEmpty()).toList(), OptionalDouble.empty(), "");
    }

    /**
     * {@return this panel with a horizontal line of reference, which its range always holds}
     *
     * @param value along the y axis, such as 0 for residuals or 1 for ratios; NaN for no line
     */
    public Panel withLevel(double value) {
        return new Panel(
                y, series, Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty(), caption);
    }

    /**
     * {@return this panel with a line of text above it}
     *
     * @param text what holds for this panel alone, such as its rate and WRMS
     */
    public Panel withCaption(String text) {
        return new Panel(y, series, level, text);
    }

    Panel withAxis(Axis other) {
        return new Panel(other, series, level, caption);
    }

    /** {@return the y axis} */
    public Axis y() {
        return y;
    }

    /** {@return the series, hidden ones too} */
    public List<Series> series() {
        return series;
    }

    /** {@return where the line of reference lies, if there is one} */
    public OptionalDouble level() {
        return level;
    }

    /** {@return the text above the panel, which may be empty} */
    public String caption() {
        return caption;
    }
}
