package org.blr.report.files;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import org.blr.base.Interval;
import org.blr.base.support.Names;
import org.blr.report.chart.Axis;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Mark;
import org.blr.report.chart.Panel;
import org.blr.report.chart.Series;
import org.blr.report.draw.AxisText;
import org.blr.report.draw.Crowd;
import org.blr.report.draw.Ranges;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** Turns a chart's description into a JFreeChart for print: white ground, and nothing told by colour alone. */
final class FigurePlot {
    private static final Color GRID = new Color(0xE3E3E3);
    private static final int DATE_TICKS = 4;
    private static final float SYMBOL_PT = 2.1f;

    private final Chart chart;
    private final Font font;
    private final XYPlot plot = new XYPlot();

    private FigurePlot(Chart chart, Font font) {
        this.chart = chart;
        this.font = font;
    }

    static JFreeChart of(Chart chart, Font font) {
        return new FigurePlot(chart, font).build();
    }

    private JFreeChart build() {
        Panel panel = chart.panels().getFirst();
        Interval x = Ranges.x(chart);
        Interval y = Ranges.y(chart, panel);
        plot.setDomainAxis(axis(chart.x(), x));
        plot.setRangeAxis(axis(panel.y(), y));
        plot.setBackgroundPaint(Color.WHITE);
        plot.setOutlinePaint(Color.DARK_GRAY);
        plot.setDomainGridlinePaint(GRID);
        plot.setRangeGridlinePaint(GRID);
        plot.setDomainGridlineStroke(new BasicStroke(0.4f));
        plot.setRangeGridlineStroke(new BasicStroke(0.4f));
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        // Bands lie under everything, and curves over the points.
        List<Series> layers = chart.series().stream()
                .sorted(Comparator.comparingInt(
                        series -> series.mark() == Mark.BAND ? 0 : series.mark().isSymbol() ? 1 : 2))
                .toList();
        for (int index = 0; index < layers.size(); index++) {
            add(index, layers.get(index), x, y);
        }
        chart.markers()
                .forEach(mark -> plot.addDomainMarker(
                        new ValueMarker(mark.x(), Color.DARK_GRAY, stroke(Mark.DASHED, 0.7f)), Layer.BACKGROUND));
        if (panel.level().isPresent()) {
            plot.addRangeMarker(
                    new ValueMarker(panel.level().getAsDouble(), Color.DARK_GRAY, stroke(Mark.LINE, 0.7f)),
                    Layer.BACKGROUND);
        }
        plot.setFixedLegendItems(legend());
        JFreeChart figure = new JFreeChart(Names.printable(chart.title()), font, plot, true);
        figure.setBackgroundPaint(Color.WHITE);
        figure.setPadding(new RectangleInsets(4, 0, 2, chart.x().scale() == Axis.Scale.TIME ? 20 : 8));
        figure.getLegend().setItemFont(font.deriveFont(0.9f * font.getSize2D()));
        figure.getLegend().setItemLabelPadding(new RectangleInsets(1, 2, 1, 7));
        return figure;
    }

    private NumberAxis axis(Axis axis, Interval range) {
        NumberAxis drawn = new NumberAxis(axis.label());
        drawn.setTickLabelFont(font);
        drawn.setNumberFormatOverride(AxisText.ticks(axis));
        if (axis.scale() == Axis.Scale.CATEGORIES) {
            SymbolAxis names = new SymbolAxis(
                    null,
                    axis.categories().stream()
                            .map(name -> name.length() > 16 ? name.substring(0, 15) + "…" : name)
                            .toArray(String[]::new));
            names.setGridBandsVisible(false);
            names.setVerticalTickLabels(true);
            names.setTickUnit(new NumberTickUnit(1));
            names.setTickLabelInsets(new RectangleInsets(0, 0, 0, 0));
            names.setTickLabelFont(font.deriveFont(0.9f * font.getSize2D()));
            drawn = names;
        } else if (axis.scale() == Axis.Scale.TIME) {
            // JFreeChart's own steps leave a fortnight with a single date.
            drawn.setTickUnit(new NumberTickUnit(Math.ceil((range.high() - range.low()) / DATE_TICKS)));
        } else {
            drawn.setTickLabelInsets(new RectangleInsets(4, 6, 4, 6));
        }
        drawn.setRange(range.low(), range.high());
        drawn.setLabelFont(font);
        drawn.setLabelPaint(Color.BLACK);
        drawn.setTickLabelPaint(Color.BLACK);
        drawn.setAxisLineVisible(false);
        return drawn;
    }

    private void add(int index, Series series, Interval x, Interval y) {
        YIntervalSeries values = new YIntervalSeries("", false, true);
        Crowd.visible(series, x, y)
                .forEach(dot -> values.add(
                        dot.x(),
                        dot.y(),
                        dot.bar().map(Interval::low).orElse(dot.y()),
                        dot.bar().map(Interval::high).orElse(dot.y())));
        YIntervalSeriesCollection dataset = new YIntervalSeriesCollection();
        dataset.addSeries(values);
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(
                !series.mark().isSymbol(), series.mark().isSymbol());
        renderer.setDrawSeriesLineAsPath(true);
        if (series.mark() == Mark.BAND) {
            DeviationRenderer band = new DeviationRenderer(false, false);
            band.setAlpha(1);
            band.setSeriesFillPaint(0, colour(series, 45));
            renderer = band;
        } else if (series.dots().stream().anyMatch(dot -> dot.bar().isPresent())) {
            XYErrorRenderer bars = new XYErrorRenderer();
            bars.setDrawXError(false);
            bars.setCapLength(Crowd.symbolScale(series) < 1 ? 0 : 3);
            bars.setErrorStroke(new BasicStroke(0.6f * (float) Crowd.symbolScale(series)));
            bars.setErrorPaint(colour(series, Crowd.symbolScale(series) < 1 ? 70 : 200));
            renderer = bars;
        }
        renderer.setSeriesPaint(0, colour(series, 255));
        renderer.setSeriesStroke(0, stroke(series.mark(), 1.3f));
        renderer.setSeriesShape(0, shape(series.mark(), SYMBOL_PT * (float) Crowd.symbolScale(series)));
        renderer.setSeriesShapesFilled(0, isFilled(series.mark()));
        renderer.setSeriesOutlineStroke(0, new BasicStroke(0.6f));
        plot.setDataset(index, dataset);
        plot.setRenderer(index, renderer);
    }

    private LegendItemCollection legend() {
        LegendItemCollection legend = new LegendItemCollection();
        for (Series series :
                chart.series().stream().filter(one -> !one.label().isEmpty()).toList()) {
            Mark mark = series.mark();
            Color colour = colour(series, mark == Mark.BAND ? 45 : 255);
            boolean line = !mark.isSymbol() && mark != Mark.BAND;
            legend.add(new LegendItem(
                    Names.printable(series.label()),
                    null,
                    null,
                    null,
                    !line,
                    mark == Mark.BAND ? new Rectangle2D.Float(-6, -3, 12, 6) : shape(mark, 1.2f * SYMBOL_PT),
                    isFilled(mark),
                    colour,
                    mark != Mark.BAND,
                    colour,
                    new BasicStroke(0.7f),
                    line,
                    new Line2D.Float(-7, 0, 7, 0),
                    stroke(mark, 1.3f),
                    colour));
        }
        return legend;
    }

    /** Open triangles keep apart from the circles beside them in grey. */
    private static boolean isFilled(Mark mark) {
        return mark != Mark.TRIANGLE;
    }

    private static Color colour(Series series, int alpha) {
        return new Color(alpha << 24 | series.ink().rgb(false), true);
    }

    private static BasicStroke stroke(Mark mark, float width) {
        float[] dashes = mark == Mark.DASHED ? new float[] {5, 3} : mark == Mark.DOTTED ? new float[] {1.3f, 2} : null;
        return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
    }

    private static Shape shape(Mark mark, float radius) {
        return switch (mark) {
            case SQUARE -> new Rectangle2D.Float(-0.8f * radius, -0.8f * radius, 1.6f * radius, 1.6f * radius);
            case TRIANGLE -> ShapeUtils.createUpTriangle(radius);
            case DIAMOND -> ShapeUtils.createDiamond(1.2f * radius);
            case CROSS -> ShapeUtils.createDiagonalCross(radius, 0.1f);
            default -> new Ellipse2D.Float(-radius, -radius, 2 * radius, 2 * radius);
        };
    }
}
