package org.blr.ui.charts;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Mark;
import org.blr.report.chart.Series;
import org.blr.report.draw.Box;
import org.blr.report.draw.ChartLayout;
import org.blr.report.draw.Glyph;
import org.blr.report.draw.Palette;
import org.blr.report.draw.PlotLayout;
import org.blr.report.draw.PlotPainter;
import org.blr.report.draw.Projection;
import org.blr.report.draw.Surface;
import org.blr.report.draw.SymbolSizes;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ICustomPaintListener;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ILineSeries.PlotSymbolType;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;

/**
 * One panel as an SWTChart, which draws its symbols. Curves are painted over it, since SWTChart rounds their corners to whole pixels. Its own axes are not shown: they can neither tick on
 * months, nor line up in a stack, nor zoom into names. So the plot area fills the widget, and the pane paints around it.
 */
final class PanelWidget {
    private final org.eclipse.swtchart.Chart widget;
    private final IAxis x;
    private final IAxis y;
    private Consumer<Surface> under = surface -> {};
    private Consumer<Surface> over = surface -> {};

    PanelWidget(Composite parent, ScreenFonts fonts) {
        widget = new org.eclipse.swtchart.Chart(parent, SWT.NONE);
        widget.getLegend().setVisible(false);
        widget.getTitle().setVisible(false);
        widget.enableCompress(false);
        x = widget.getAxisSet().getXAxis(0);
        y = widget.getAxisSet().getYAxis(0);
        for (IAxis axis : List.of(x, y)) {
            axis.getTitle().setVisible(false);
            axis.getTick().setVisible(false);
            axis.getGrid().setStyle(LineStyle.NONE);
        }
        // The hidden axes would still paint wherever the plot does not yet cover the widget, and fail for lack of a
        // place.
        Arrays.stream(widget.getListeners(SWT.Paint)).forEach(axis -> widget.removeListener(SWT.Paint, axis));
        widget.setLayout(new Layout() {
            @Override
            protected Point computeSize(Composite composite, int widthHint, int heightHint, boolean flush) {
                return composite.getSize();
            }

            @Override
            protected void layout(Composite composite, boolean flush) {
                control().setBounds(0, 0, composite.getSize().x, composite.getSize().y);
            }
        });
        addCoat(true, fonts);
        addCoat(false, fonts);
    }

    private void addCoat(boolean behind, ScreenFonts fonts) {
        widget.getPlotArea().addCustomPaintListener(new ICustomPaintListener() {
            @Override
            public void paintControl(PaintEvent event) {
                try (SwtSurface surface = new SwtSurface(event.gc, fonts, widget.getLocation())) {
                    (behind ? under : over).accept(surface);
                }
            }

            @Override
            public boolean drawBehindSeries() {
                return behind;
            }
        });
    }

    /** The control that takes the mouse. */
    Control control() {
        return widget.getPlotArea().getControl();
    }

    void dispose() {
        // A control takes its menu with it, and this one is the whole pane's.
        control().setMenu(null);
        widget.dispose();
    }

    void show(ChartLayout layout, PlotLayout plot, Palette palette, Overlays overlays) {
        under = surface -> {
            new PlotPainter(surface, palette, layout, plot).paintUnder();
            overlays.paintArcs(surface, palette, layout, plot);
        };
        over = surface -> {
            new PlotPainter(surface, palette, layout, plot).paintOver();
            overlays.paint(surface, palette, layout, plot);
        };
        Box box = plot.box();
        Projection projection = plot.projection();
        widget.suspendUpdate(true);
        widget.setBounds((int) box.left(), (int) box.top(), (int) box.width(), (int) box.height());
        widget.getPlotArea().setBackground(SwtSurface.colour(palette.ground()));
        x.setRange(new Range(projection.placesX().low(), projection.placesX().high()));
        y.setRange(new Range(projection.placesY().low(), projection.placesY().high()));
        y.setReversed(projection.runsDown());
        Arrays.stream(widget.getSeriesSet().getSeries())
                .map(ISeries::getId)
                .toList()
                .forEach(widget.getSeriesSet()::deleteSeries);
        PlotPainter.plainSymbols(plot)
                .forEach((series, symbols) ->
                        add(series, symbols.stream().map(Glyph::dot).toList(), projection, palette));

        widget.suspendUpdate(false);
    }

    private void add(Series series, List<Dot> dots, Projection projection, Palette palette) {
        ILineSeries<?> drawn = (ILineSeries<?>) widget.getSeriesSet()
                .createSeries(
                        ISeries.SeriesType.LINE,
                        "series" + widget.getSeriesSet().getSeries().length);
        drawn.setXSeries(dots.stream()
                .mapToDouble(dot -> projection.nearestX(dot.x()))
                .map(projection.spacingX()::place)
                .toArray());
        drawn.setYSeries(dots.stream()
                .mapToDouble(Dot::y)
                .map(projection.spacingY()::place)
                .toArray());
        drawn.setAntialias(SWT.ON);
        drawn.setLineStyle(LineStyle.NONE);
        drawn.setSymbolType(PlotSymbolType.valueOf(series.mark().name()));
        drawn.setSymbolSize(SymbolSizes.plainRadius(series) + (series.mark() == Mark.DIAMOND ? 1 : 0));
        drawn.setSymbolColor(SwtSurface.colour(palette.of(series.ink())));
    }
}
