package org.blr.report.draw;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.blr.report.chart.Chart;

/** A chart painted on a surface that only notes what it is given. Letters are 7 pixels wide. */
final class Sketch implements Surface {
    final ChartLayout layout;
    final List<PlacedText> texts = new ArrayList<>();
    final List<double[]> strokes = new ArrayList<>();
    final List<double[]> polygons = new ArrayList<>();
    final List<double[]> rules = new ArrayList<>();
    final Map<Box, Tint> boxes = new LinkedHashMap<>();

    Sketch(Chart chart, int width, int height) {
        layout = ChartLayout.of(chart, new Box(0, 0, width, height), false, Set.of(), this);
        PlotPainter.paintChart(this, Palette.LIGHT, layout);
    }

    /** In the main view of a small screen. */
    Sketch(Chart chart) {
        this(chart, 680, 400);
    }

    PlotLayout plot() {
        return layout.plots().getFirst();
    }

    List<String> words() {
        return texts.stream().map(PlacedText::text).toList();
    }

    @Override
    public double width(String text, Type type) {
        return 7 * text.length();
    }

    @Override
    public double lineHeight(Type type) {
        return 15;
    }

    @Override
    public void stroke(double[] line, Pen pen) {
        strokes.add(line);
    }

    @Override
    public void rule(double x1, double y1, double x2, double y2, Pen pen) {
        rules.add(new double[] {x1, y1, x2, y2});
    }

    @Override
    public void fill(double[] polygon, Tint tint) {
        polygons.add(polygon);
    }

    @Override
    public void fill(Box box, Tint tint) {
        boxes.put(box, tint);
    }

    @Override
    public void disc(double x, double y, double radius, Tint tint) {}

    @Override
    public void ring(double x, double y, double radius, Pen pen) {}

    @Override
    public void text(String text, Type type, double left, double top, Tint tint) {
        texts.add(new PlacedText(text, new Box(left, top, width(text, type), lineHeight(type))));
    }

    @Override
    public void turnedText(String text, Type type, double left, double top, double degrees, Tint tint) {}

    @Override
    public void clipped(Box box, Runnable painting) {
        painting.run();
    }
}
