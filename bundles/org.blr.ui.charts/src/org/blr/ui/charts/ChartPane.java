package org.blr.ui.charts;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.blr.base.Interval;
import org.blr.report.Subject;
import org.blr.report.chart.Axis;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Mark;
import org.blr.report.chart.Series;
import org.blr.report.draw.AxisText;
import org.blr.report.draw.Crowd;
import org.blr.report.draw.Ranges;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;

/** Draws a chart's description. Nothing outside this bundle knows that SWTChart does it. */
public final class ChartPane extends Composite {
    private static final double DEEPEST_ZOOM = 1e-4;

    private final org.eclipse.swtchart.Chart widget;
    private final IAxis x;
    private final IAxis y;
    private final CategoryStrip categories;
    private final Legend legend;
    private final Overlays overlays;
    private Theme theme = Theme.LIGHT;
    private Chart chart;
    private boolean zoomed;

    /** @param picked hears of each click on a point */
    public ChartPane(Composite parent, Consumer<Subject> picked) {
        super(parent, SWT.NONE);
        setData(Theme.OWN_COLOURS, true);
        GridLayoutFactory.fillDefaults()
                .spacing(0, 0)
                .extendedMargins(0, 6, 0, 0)
                .applyTo(this);
        widget = new org.eclipse.swtchart.Chart(this, SWT.NONE);
        widget.getLegend().setVisible(false);
        x = widget.getAxisSet().getXAxis(0);
        y = widget.getAxisSet().getYAxis(0);
        categories = new CategoryStrip(this, this::pixelOfCategory);
        legend = new Legend(this, this::draw);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(widget);
        Stream.of(categories, legend).forEach(GridDataFactory.fillDefaults().grab(true, false)::applyTo);
        Font small = FontDescriptor.createFrom(getFont()).increaseHeight(-1).createFont(getDisplay());
        addDisposeListener(event -> small.dispose());
        legend.setFont(small);
        categories.setFont(small);
        widget.getTitle().setFont(small);
        for (IAxis axis : List.of(x, y)) {
            axis.getTitle().setFont(small);
            axis.getTick().setFont(small);
            axis.getGrid().setStyle(LineStyle.SOLID);
        }
        y.getTick().setTickMarkStepHint(45);
        overlays = new Overlays(widget.getPlotArea(), x, y, () -> theme);
        new Gestures(this, plot()).listen(overlays, picked);
        addListener(SWT.Resize, event -> layout(true));
    }

    /** The control that takes the mouse, and so the context menu. */
    public Control plot() {
        return widget.getPlotArea().getControl();
    }

    /** Null until one is shown. */
    public Chart chart() {
        return chart;
    }

    /** Where a dot is drawn on the screen. */
    public Point onDisplay(Dot dot) {
        return plot().toDisplay(overlays.pixel(dot));
    }

    private int pixelOfCategory(int index) {
        return index < x.getRange().lower || index > x.getRange().upper
                ? -1
                : categories.toControl(plot().toDisplay(x.getPixelCoordinate(index), 0)).x;
    }

    /** A refit of the same chart keeps the user's zoom. */
    public void show(Chart newChart, Theme newTheme) {
        zoomed &= chart != null
                && chart.id().equals(newChart.id())
                && chart.title().equals(newChart.title())
                && chart.x().categories().equals(newChart.x().categories());
        chart = newChart;
        theme = newTheme;
        legend.show(chart.series(), theme);
        categories.show(chart.x().categories());
        draw();
        layout(true);
    }

    public void select(Subject subject) {
        overlays.select(subject);
        plot().redraw();
    }

    public void resetZoom() {
        zoomed = false;
        draw();
    }

    /** About a place given in shares of the plot, from its lower left corner. */
    void zoom(double atX, double atY, double factorX, double factorY) {
        if (factorX > 1
                || x.getRange().upper - x.getRange().lower
                        > DEEPEST_ZOOM
                                * (Ranges.x(chart).high() - Ranges.x(chart).low())) {
            move(x, atX * (1 - factorX), factorX);
            move(y, atY * (1 - factorY), factorY);
            draw();
        }
    }

    void pan(double shareX, double shareY) {
        move(x, shareX, 1);
        move(y, shareY, 1);
        draw();
    }

    private void move(IAxis axis, double shift, double factor) {
        double width = axis.getRange().upper - axis.getRange().lower;
        double lower = axis.getRange().lower + shift * width;
        if (factor * width < 1e7 && factor * width > 1e-7) {
            widget.suspendUpdate(true);
            axis.setRange(new Range(lower, lower + factor * width));
            zoomed = true;
        }
    }

    private void draw() {
        if (chart == null) {
            return;
        }
        widget.suspendUpdate(true);
        Stream.of(this, widget, legend, categories)
                .forEach(control -> control.setBackground(theme.colour(Theme.Role.GROUND)));
        widget.getPlotArea().setBackground(theme.colour(Theme.Role.GROUND));
        categories.setForeground(theme.colour(Theme.Role.TEXT));
        widget.getTitle().setText(chart.title());
        widget.getTitle().setForeground(theme.colour(Theme.Role.TEXT));
        Axis axisY = chart.panels().getFirst().y();
        Chart shown = Chart.of(
                        chart.id(),
                        chart.title(),
                        chart.x(),
                        axisY,
                        chart.panels().getFirst().series().stream()
                                .filter(series -> !legend.isHidden(series))
                                .toList())
                .withLevel(chart.panels().getFirst().level().orElse(Double.NaN));
        Interval rangeX = style(x, chart.x(), zoomed ? null : Ranges.x(shown));
        Interval rangeY =
                style(y, axisY, zoomed ? null : Ranges.y(shown, shown.panels().getFirst()));
        x.getTick().setTickMarkStepHint(chart.x().scale() == Axis.Scale.TIME ? 130 : 75);
        Arrays.stream(widget.getSeriesSet().getSeries())
                .map(ISeries::getId)
                .toList()
                .forEach(widget.getSeriesSet()::deleteSeries);
        List<Series> visible = shown.series().stream()
                .map(series -> Series.of(series.mark(), series.ink(), Crowd.visible(series, rangeX, rangeY))
                        .withLabel(series.label()))
                .sorted(Comparator.comparing(series -> !series.mark().isSymbol()))
                .toList();
        visible.stream()
                .filter(series -> series.mark() != Mark.BAND && !series.dots().isEmpty())
                .forEach(this::add);
        overlays.show(chart, visible);
        widget.suspendUpdate(false);
        Stream.of(widget, plot(), legend, categories).forEach(Control::redraw);
    }

    /** @param range null to keep the present one */
    private Interval style(IAxis drawn, Axis axis, Interval range) {
        boolean named = axis.scale() == Axis.Scale.CATEGORIES;
        drawn.getTitle().setVisible(!named);
        drawn.getTitle().setText(axis.label());
        drawn.getTitle().setForeground(theme.colour(Theme.Role.TEXT));
        drawn.getTick().setVisible(!named);
        drawn.getTick().setFormat(AxisText.ticks(axis));
        drawn.getTick().setForeground(theme.colour(Theme.Role.MUTED));
        drawn.getGrid().setForeground(theme.colour(named ? Theme.Role.GROUND : Theme.Role.GRID));
        if (range != null) {
            drawn.setRange(new Range(range.low(), range.high()));
        }
        return new Interval(drawn.getRange().lower, drawn.getRange().upper);
    }

    private void add(Series series) {
        ILineSeries<?> drawn = (ILineSeries<?>) widget.getSeriesSet()
                .createSeries(
                        ISeries.SeriesType.LINE,
                        "series" + widget.getSeriesSet().getSeries().length);
        drawn.setXSeries(series.dots().stream().mapToDouble(Dot::x).toArray());
        drawn.setYSeries(series.dots().stream().mapToDouble(Dot::y).toArray());
        drawn.setAntialias(SWT.ON);
        drawn.setLineStyle(Strokes.line(series.mark()));
        drawn.setLineWidth(2);
        drawn.setLineColor(theme.colour(series.ink()));
        drawn.setSymbolType(Strokes.symbol(series.mark()));
        drawn.setSymbolSize(Strokes.symbolSize(series));
        drawn.setSymbolColor(theme.colour(series.ink()));
    }
}
