package org.blr.xygraph;

import java.text.SimpleDateFormat;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.Optional;
import java.util.TimeZone;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.blr.report.chart.Axis;
import org.eclipse.nebula.visualization.xygraph.linearscale.Range;

/** One axis of a graph. Its range follows the data until the user sets another. */
final class ChartAxis extends org.eclipse.nebula.visualization.xygraph.figures.Axis {
    private static final double MJD_OF_1970 = 40_587;
    private static final double DAY_MS = 86_400_000;
    private static final double MARGIN = 0.02;

    private Axis described;
    private Optional<Range> fitted = Optional.empty();
    private Optional<Range> positive = Optional.empty();

    ChartAxis(Axis described, boolean vertical) {
        super(described.scale() == Axis.Scale.TIME ? "Date (UTC)" : described.label(), vertical);
        this.described = described;
        setDateEnabled(described.scale() == Axis.Scale.TIME);
        setLogScale(described.scale() == Axis.Scale.LOGARITHMIC);
        setShowMajorGrid(true);
        setDashGridLine(false);
        // XYGraph's own formats would write 12000 as 1.2E4, and a tick at any hour as if it were at midnight.
        setFormatPattern(isDateEnabled() ? "yyyy-MM-dd\nHH:mm" : "0.###");
        setMinorTicksVisible(described.scale() != Axis.Scale.CATEGORIES);
    }

    /** XYGraph counts time in milliseconds since 1970. */
    double valueOf(double chartValue) {
        return described.scale() == Axis.Scale.TIME ? Math.rint((chartValue - MJD_OF_1970) * DAY_MS) : chartValue;
    }

    int pixelOf(double value) {
        return getValuePosition(value, false);
    }

    /** XYGraph would start at 0.1 whatever the data, and leave most of the plot empty. */
    @Override
    public void setLogScale(boolean enabled) {
        boolean changes = enabled != isLogScaleEnabled();
        boolean following = isFollowing() || getRange().getLower() <= 0;
        super.setLogScale(enabled);
        if (changes && enabled && following) {
            fitLogarithmically();
        }
    }

    private boolean isFollowing() {
        return fitted.filter(range -> !range.equals(getRange())).isEmpty();
    }

    private void fitLogarithmically() {
        positive.ifPresent(data -> {
            setRange(
                    roundToOneDigit(data.getLower() * (1 - MARGIN), Math::floor),
                    roundToOneDigit(data.getUpper() * (1 + MARGIN), Math::ceil));
            fitted = Optional.of(getRange());
        });
    }

    private static double roundToOneDigit(double value, DoubleUnaryOperator rounding) {
        double unit = Math.pow(10, Math.floor(Math.log10(value)));
        return unit * rounding.applyAsDouble(value / unit);
    }

    /**
     * @param data the ends of what should show, in the chart's units
     * @param symbols where the symbols lie along this axis. A curve may start at zero, so they alone set a logarithmic range.
     */
    void follow(Axis next, Range data, DoubleStream symbols) {
        described = next;
        DoubleSummaryStatistics ends =
                symbols.map(this::valueOf).filter(value -> value > 0).summaryStatistics();
        positive = ends.getCount() == 0 ? Optional.empty() : Optional.of(new Range(ends.getMin(), ends.getMax()));
        setDirty(true);
        if (!isFollowing()) {
            return;
        }
        if (isLogScaleEnabled()) {
            fitLogarithmically();
            return;
        }
        double span = data.getUpper() > data.getLower() ? data.getUpper() - data.getLower() : 1;
        // XYGraph labels both ends, so they are round numbers, or midnights.
        double step = Math.max(Math.pow(10, Math.floor(Math.log10(span / 5))), isDateEnabled() ? 1 : 0);
        double low = step * Math.floor((data.getLower() - MARGIN * span) / step);
        double high = step * Math.ceil((data.getUpper() + MARGIN * span) / step);
        int names = next.categories().size();
        switch (next.scale()) {
            case FROM_ZERO -> setRange(data.getLower() < 0 ? low : 0, Math.max(high, 0));
            case CATEGORIES -> setRange(isHorizontal() ? -1 : names, isHorizontal() ? names : -1);
            default -> setRange(valueOf(low), valueOf(high));
        }
        fitted = Optional.of(getRange());
    }

    @Override
    public String format(Object value, boolean atEnd) {
        if (isDateEnabled()) {
            // XYGraph would write the local time.
            SimpleDateFormat utc = new SimpleDateFormat(getFormatPattern(), Locale.ROOT);
            utc.setTimeZone(TimeZone.getTimeZone("UTC"));
            return utc.format(value);
        }
        if (described.scale() != Axis.Scale.CATEGORIES || !(value instanceof Number number)) {
            return super.format(value, atEnd);
        }
        int index = number.intValue();
        boolean named = index == number.doubleValue()
                && index >= 0
                && index < described.categories().size();
        return named ? described.categories().get(index) : "";
    }
}
