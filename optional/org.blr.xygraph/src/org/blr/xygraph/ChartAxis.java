package org.blr.xygraph;

import java.text.SimpleDateFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.TimeZone;
import org.blr.report.chart.Axis;
import org.eclipse.nebula.visualization.xygraph.linearscale.Range;

/** One axis of a graph. Its range follows the data until the user sets another. */
final class ChartAxis extends org.eclipse.nebula.visualization.xygraph.figures.Axis {
    private static final double MJD_OF_1970 = 40_587;
    private static final double DAY_MS = 86_400_000;
    private static final double MARGIN = 0.02;

    private Axis described;
    private Optional<Range> fitted = Optional.empty();

    ChartAxis(Axis described, boolean vertical) {
        super(described.scale() == Axis.Scale.TIME ? "Date (UTC)" : described.label(), vertical);
        this.described = described;
        setDateEnabled(described.scale() == Axis.Scale.TIME);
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

    /** @param data the ends of what should show, in the chart's units */
    void follow(Axis next, Range data) {
        described = next;
        setDirty(true);
        if (isLogScaleEnabled()
                || fitted.filter(range -> !range.equals(getRange())).isPresent()) {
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
