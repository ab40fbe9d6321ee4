package org.blr.xygraph;

import java.util.List;
import org.blr.report.Subject;
import org.blr.report.chart.Ink;
import org.blr.report.chart.Mark;
import org.blr.report.chart.Series;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.PointList;
import org.eclipse.nebula.visualization.xygraph.dataprovider.AbstractDataProvider;
import org.eclipse.nebula.visualization.xygraph.dataprovider.ISample;
import org.eclipse.nebula.visualization.xygraph.figures.Trace;
import org.eclipse.nebula.visualization.xygraph.styleprovider.IPointStyleProvider;
import org.eclipse.swt.graphics.Color;

/** One series of a chart. It outlasts a refit, and so does the style that the user has given it. */
final class SeriesTrace extends Trace implements IPointStyleProvider {
    private static final int SYMBOL_PX = 7;
    private static final int BAND_ALPHA = 45;

    private final ChartAxis x;
    private final ChartAxis y;
    private final Ink ink;
    private final boolean symbols;
    private List<DotSample> samples = List.of();
    private List<Subject> selected = List.of();
    private String label = "";

    SeriesTrace(Mark mark, Ink ink, ChartAxis x, ChartAxis y) {
        super(mark.isSymbol() ? "Points" : mark == Mark.BAND ? "Band" : "Line");
        this.x = x;
        this.y = y;
        this.ink = ink;
        symbols = mark.isSymbol();
        init(x, y, new AbstractDataProvider(false) {
            @Override
            public int getSize() {
                return samples.size();
            }

            @Override
            public ISample getSample(int index) {
                return samples.get(index);
            }
        });
        setTraceType(
                switch (mark) {
                    case LINE -> TraceType.SOLID_LINE;
                    case DASHED -> TraceType.DASH_LINE;
                    case DOTTED -> TraceType.DOT_LINE;
                    default -> TraceType.POINT;
                });
        setPointStyle(
                switch (mark) {
                    case CIRCLE -> PointStyle.FILLED_CIRCLE;
                    case SQUARE -> PointStyle.FILLED_SQUARE;
                    case TRIANGLE -> PointStyle.FILLED_TRIANGLE;
                    case DIAMOND -> PointStyle.FILLED_DIAMOND;
                    case CROSS -> PointStyle.XCROSS;
                    default -> PointStyle.NONE;
                });
        setPointSize(SYMBOL_PX);
        setPointStyleProvider(this);
        setLineWidth(2);
        setErrorBarEnabled(!mark.isLine());
        setXErrorBarType(ErrorBarType.NONE);
        setErrorBarCapWidth(0);
        setDrawYErrorInArea(mark == Mark.BAND);
        setAreaAlpha(BAND_ALPHA);
    }

    /** No listener is told, because XYGraph would then move each annotation to the middle of its trace. */
    void show(Series series) {
        samples = series.dots().stream().map(dot -> DotSample.of(dot, x, y)).toList();
        if (!series.label().isEmpty() && !series.label().equals(label)) {
            setName(series.label());
        }
        label = series.label();
    }

    /** XYGraph would let a band shrink to nothing where it leaves the plot. */
    @Override
    protected void paintFigure(Graphics graphics) {
        if (!isDrawYErrorInArea()) {
            super.paintFigure(graphics);
            return;
        }
        PointList outline = new PointList();
        for (DotSample dot : samples) {
            int across = x.pixelOf(dot.getXValue());
            outline.addPoint(across, y.pixelOf(dot.getYValue() + dot.getYPlusError()));
            outline.insertPoint(new Point(across, y.pixelOf(dot.getYValue() - dot.getYMinusError())), 0);
        }
        graphics.setBackgroundColor(getTraceColor());
        graphics.setAlpha(getAreaAlpha());
        graphics.fillPolygon(outline);
    }

    void clear() {
        samples = List.of();
    }

    void select(List<Subject> subjects) {
        selected = subjects;
    }

    void colourFor(boolean dark) {
        setTraceColor(PanelGraph.colour(ink.rgb(dark)));
    }

    List<DotSample> samples() {
        return samples;
    }

    boolean isLeftOut() {
        return ink.equals(Ink.LEFT_OUT);
    }

    boolean hasSymbols() {
        return symbols;
    }

    /** XYGraph's legend has no picture for a band. */
    boolean belongsInLegend() {
        return !label.isEmpty() && !samples.isEmpty() && !isDrawYErrorInArea();
    }

    @Override
    public Color getPointColor(ISample sample, Trace trace) {
        return getTraceColor();
    }

    @Override
    public PointStyle getPointStyle(ISample sample, Trace trace) {
        return getPointStyle();
    }

    @Override
    public int getPointSize(ISample sample, Trace trace) {
        boolean lit = sample instanceof DotSample dot && selected.stream().anyMatch(one -> one.lights(dot.subject()));
        return lit ? 2 * getPointSize() : getPointSize();
    }
}
