package org.blr.xygraph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.blr.report.Subject;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Ink;
import org.blr.report.chart.Mark;
import org.blr.report.chart.Marker;
import org.blr.report.chart.Panel;
import org.blr.report.chart.Series;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.nebula.visualization.xygraph.figures.Annotation;
import org.eclipse.nebula.visualization.xygraph.figures.Axis;
import org.eclipse.nebula.visualization.xygraph.figures.IAxesFactory;
import org.eclipse.nebula.visualization.xygraph.figures.ToolbarArmedXYGraph;
import org.eclipse.nebula.visualization.xygraph.figures.XYGraph;
import org.eclipse.nebula.visualization.xygraph.figures.ZoomType;
import org.eclipse.nebula.visualization.xygraph.linearscale.Range;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;

/** One panel of a chart as an XYGraph. It takes new data without losing what the user has set. */
final class PanelGraph {
    private static final double REACH_PX = 8;

    /** What a series keeps through a refit. Its label may hold fitted values. */
    private record Kind(Mark mark, Ink ink, String layer) {}

    private final ChartAxis x;
    private final ChartAxis y;
    private final XYGraph graph;
    private final ToolbarArmedXYGraph figure;
    private final Map<Map.Entry<Kind, Integer>, SeriesTrace> traces = new LinkedHashMap<>();
    private final Anchors anchors = new Anchors();
    private Optional<Color> ground = Optional.empty();

    PanelGraph(Chart chart, Panel panel, Font font) {
        x = new ChartAxis(chart.x(), false);
        y = new ChartAxis(panel.y(), true);
        graph = new XYGraph(new IAxesFactory() {
            @Override
            public Axis createXAxis() {
                return x;
            }

            @Override
            public Axis createYAxis() {
                return y;
            }
        });
        figure = new ToolbarArmedXYGraph(graph);
        figure.setFont(font);
        graph.setTitle(chart.title());
        graph.setTitleFont(font);
        x.setTitleFont(font);
        y.setTitleFont(font);
        graph.getPlotArea().addPropertyChangeListener("annotationList", event -> {
            if (event.getNewValue() instanceof Annotation added) {
                keepLabelInside(added);
            }
        });
    }

    /** XYGraph puts the label up and to the right, even where the plot ends. */
    private static void keepLabelInside(Annotation annotation) {
        annotation.getChildren().getFirst().addFigureListener(label -> {
            Rectangle room = annotation.getBounds();
            Rectangle box = label.getBounds();
            label.setLocation(new Point(
                    Math.max(room.x, Math.min(box.x, room.right() - box.width)),
                    Math.max(room.y, Math.min(box.y, room.bottom() - box.height))));
        });
    }

    static Color colour(int rgb) {
        return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
    }

    ToolbarArmedXYGraph figure() {
        return figure;
    }

    /** @param background the theme's, from which the other colours follow */
    void show(Chart chart, Panel panel, List<Subject> selected, Color background) {
        List<Series> shown = new ArrayList<>(panel.series());
        shown.removeIf(one -> chart.hidden().contains(one.layer().isEmpty() ? one.label() : one.layer()));
        // A new annotation starts on the first trace.
        shown.sort(Comparator.comparing(one -> !one.mark().isSymbol()));
        List<Dot> counted = shown.stream()
                .filter(one -> !one.isLeftOut())
                .flatMap(one -> one.dots().stream())
                .toList();
        Range across = range(counted.stream().mapToDouble(Dot::x));
        Range upward = range(
                DoubleStream.concat(panel.level().stream(), counted.stream().flatMapToDouble(PanelGraph::heights)));
        panel.level()
                .ifPresent(level -> shown.add(rule(Mark.DOTTED, across.getLower(), level, across.getUpper(), level)));
        for (Marker marker : chart.markers()) {
            shown.add(rule(Mark.DASHED, marker.x(), upward.getLower(), marker.x(), upward.getUpper()));
        }

        anchors.note(graph.getPlotArea().getAnnotationList());
        List<Dot> symbols = shown.stream()
                .filter(one -> one.mark().isSymbol() && !one.isLeftOut())
                .flatMap(one -> one.dots().stream())
                .toList();
        x.follow(chart.x(), across, symbols.stream().mapToDouble(Dot::x));
        y.follow(panel.y(), upward, symbols.stream().mapToDouble(Dot::y));
        showTraces(shown, isDark(background));
        traces.values().forEach(trace -> trace.select(selected));
        anchors.restore(traces.values());
        applyTheme(background);
        graph.revalidate();
        graph.repaint();
    }

    private static DoubleStream heights(Dot dot) {
        return dot.bar()
                .map(bar -> DoubleStream.of(dot.y(), bar.low(), bar.high()))
                .orElse(DoubleStream.of(dot.y()));
    }

    private static Range range(DoubleStream values) {
        DoubleSummaryStatistics ends = values.summaryStatistics();
        return ends.getCount() == 0 ? new Range(0, 1) : new Range(ends.getMin(), ends.getMax());
    }

    private static Series rule(Mark mark, double fromX, double fromY, double toX, double toY) {
        return Series.of(mark, Ink.PLAIN, List.of(Dot.at(fromX, fromY), Dot.at(toX, toY)));
    }

    private void showTraces(List<Series> shown, boolean dark) {
        traces.values().forEach(SeriesTrace::clear);
        Map<Kind, Integer> counts = new HashMap<>();
        for (Series series : shown) {
            Kind kind = new Kind(series.mark(), series.ink(), series.layer());
            traces.computeIfAbsent(Map.entry(kind, counts.merge(kind, 1, Integer::sum)), key -> {
                        SeriesTrace trace = new SeriesTrace(kind.mark(), kind.ink(), x, y);
                        trace.colourFor(dark);
                        graph.addTrace(trace);
                        return trace;
                    })
                    .show(series);
        }
        Optional.ofNullable(graph.getLegendMap().get(y)).ifPresent(legend -> {
            legend.setDrawBorder(false);
            traces.values().forEach(legend::removeTrace);
            traces.values().stream().filter(SeriesTrace::belongsInLegend).forEach(legend::addTrace);
        });
    }

    private static boolean isDark(Color background) {
        return background.getRGB().getHSB()[2] < 0.5;
    }

    /** Colours that the user has chosen stay until the theme changes. */
    private void applyTheme(Color background) {
        if (ground.equals(Optional.of(background))) {
            return;
        }
        ground = Optional.of(background);
        Color text = colour(Ink.PLAIN.rgb(isDark(background)));
        figure.setBackgroundColor(background);
        graph.setBackgroundColor(background);
        graph.getPlotArea().setBackgroundColor(background);
        graph.setTitleColor(text);
        for (ChartAxis axis : List.of(x, y)) {
            axis.setForegroundColor(text);
            axis.setMajorGridColor(FigureUtilities.mixColors(text, background, 0.12));
        }
        traces.values().forEach(trace -> trace.colourFor(isDark(background)));
    }

    /** What the nearest symbol within reach stands for. While a tool of XYGraph is chosen, a click is the tool's. */
    Optional<Subject> subjectAt(Point place) {
        if (graph.getZoomType() != ZoomType.NONE || !graph.getPlotArea().containsPoint(place)) {
            return Optional.empty();
        }
        return traces.values().stream()
                .filter(trace -> trace.hasSymbols() && trace.isVisible())
                .flatMap(trace -> trace.samples().stream())
                .filter(dot ->
                        x.getRange().inRange(dot.getXValue()) && y.getRange().inRange(dot.getYValue()))
                .filter(dot ->
                        !dot.subject().equals(Subject.NONE) && placeOf(dot).getDistance(place) <= REACH_PX)
                .min(Comparator.comparingDouble(dot -> placeOf(dot).getDistance(place)))
                .map(DotSample::subject);
    }

    private Point placeOf(DotSample dot) {
        return new Point(x.pixelOf(dot.getXValue()), y.pixelOf(dot.getYValue()));
    }
}
