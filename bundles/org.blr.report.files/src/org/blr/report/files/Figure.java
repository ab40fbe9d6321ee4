package org.blr.report.files;

import java.util.Set;
import org.blr.base.support.Names;
import org.blr.report.chart.Chart;
import org.blr.report.draw.ChartLayout;
import org.blr.report.draw.Palette;
import org.blr.report.draw.PlotPainter;

/** A chart that is laid out once for all its files. */
record Figure(ChartLayout layout, FigureSize size) {
    Figure(Chart chart, FigureSize size) {
        this(ChartLayout.of(chart, size.inPixels(), true, Set.of(), FigureFont.get()), size);
    }

    String title() {
        return Names.printable(layout.chart().title());
    }

    /** In the layout's pixels. */
    void paint(ShapeSurface surface) {
        PlotPainter.paintChart(surface, Palette.LIGHT, layout);
    }
}
