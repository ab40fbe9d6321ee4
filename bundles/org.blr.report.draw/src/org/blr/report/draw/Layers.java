package org.blr.report.draw;

import org.blr.report.chart.Chart;
import org.blr.report.chart.Series;

/** Which series of a chart are hidden. */
public final class Layers {
    private Layers() {}

    /** The name by which a series is hidden: that of its layer, or else its label. */
    public static String of(Series series) {
        return series.layer().isEmpty() ? series.label() : series.layer();
    }

    public static boolean isShown(Chart chart, Series series) {
        return !chart.hidden().contains(of(series));
    }
}
