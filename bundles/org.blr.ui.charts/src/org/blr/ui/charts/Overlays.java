package org.blr.ui.charts;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.base.support.Text;
import org.blr.report.Subject;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Mark;
import org.blr.report.chart.Marker;
import org.blr.report.chart.Series;
import org.blr.report.draw.AxisText;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ICustomPaintListener;
import org.eclipse.swtchart.IPlotArea;

/** What SWTChart has no series for: bands, bars and breaks behind the data, and the selection and label before it. */
final class Overlays {
    private static final int PICK_RADIUS = 9;
    private static final int MOST_RINGS = 1500;

    /** A dot, and the series that it belongs to. */
    record Hit(Series series, Dot dot) {}

    private final IAxis x;
    private final IAxis y;
    private final Supplier<Theme> theme;
    private Chart chart;
    private List<Series> drawn = List.of();
    private Subject selected = Subject.NONE;
    private Hit hovered;

    Overlays(IPlotArea area, IAxis x, IAxis y, Supplier<Theme> theme) {
        this.x = x;
        this.y = y;
        this.theme = theme;
        area.addCustomPaintListener(layer(true, this::paintBehind));
        area.addCustomPaintListener(layer(false, this::paintBefore));
    }

    private ICustomPaintListener layer(boolean behind, BiConsumer<GC, Point> painter) {
        return new ICustomPaintListener() {
            @Override
            public void paintControl(PaintEvent event) {
                if (chart != null) {
                    event.gc.setAntialias(SWT.ON);
                    painter.accept(event.gc, ((Control) event.widget).getSize());
                    event.gc.setAlpha(255);
                    event.gc.setLineStyle(SWT.LINE_SOLID);
                }
            }

            @Override
            public boolean drawBehindSeries() {
                return behind;
            }
        };
    }

    void show(Chart newChart, List<Series> visible) {
        chart = newChart;
        drawn = visible;
        hovered = null;
    }

    void select(Subject subject) {
        selected = subject;
    }

    /** Returns whether that changes anything. */
    boolean hover(Hit hit) {
        boolean changed = (hit == null ? null : hit.dot()) != (hovered == null ? null : hovered.dot());
        hovered = hit;
        return changed;
    }

    private Stream<Hit> symbols() {
        return drawn.stream()
                .filter(series -> series.mark().isSymbol())
                .flatMap(series -> series.dots().stream().map(dot -> new Hit(series, dot)));
    }

    Optional<Hit> near(int pixelX, int pixelY) {
        ToDoubleFunction<Hit> distance = hit -> Math.hypot(pixel(hit.dot()).x - pixelX, pixel(hit.dot()).y - pixelY);
        return symbols()
                .filter(hit -> distance.applyAsDouble(hit) <= PICK_RADIUS)
                .min(Comparator.comparingDouble(distance));
    }

    Point pixel(Dot dot) {
        return new Point(x.getPixelCoordinate(dot.x()), y.getPixelCoordinate(dot.y()));
    }

    private void paintBehind(GC gc, Point size) {
        gc.setLineWidth(1);
        for (Series series : drawn) {
            gc.setBackground(theme.get().colour(series.ink()));
            gc.setForeground(theme.get().colour(series.ink()));
            List<Dot> dots =
                    series.dots().stream().filter(dot -> dot.bar().isPresent()).toList();
            if (series.mark() == Mark.BAND) {
                gc.setAlpha(Strokes.BAND_ALPHA);
                gc.fillPolygon(Stream.concat(
                                dots.stream()
                                        .map(dot ->
                                                Dot.at(dot.x(), dot.bar().get().high())),
                                dots.reversed().stream()
                                        .map(dot ->
                                                Dot.at(dot.x(), dot.bar().get().low())))
                        .map(this::pixel)
                        .flatMapToInt(point -> IntStream.of(point.x, point.y))
                        .toArray());
            } else {
                gc.setAlpha(dots.size() > 200 ? 60 : 170);
                dots.forEach(dot -> gc.drawLine(
                        x.getPixelCoordinate(dot.x()),
                        Math.min(size.y, y.getPixelCoordinate(dot.bar().get().low())),
                        x.getPixelCoordinate(dot.x()),
                        Math.max(0, y.getPixelCoordinate(dot.bar().get().high()))));
            }
        }
        gc.setAlpha(255);
        gc.setForeground(theme.get().colour(Theme.Role.MUTED));
        if (chart.panels().getFirst().level().isPresent()) {
            gc.drawLine(
                    0,
                    y.getPixelCoordinate(chart.panels().getFirst().level().getAsDouble()),
                    size.x,
                    y.getPixelCoordinate(chart.panels().getFirst().level().getAsDouble()));
        }
        gc.setLineStyle(SWT.LINE_DASH);
        chart.markers().stream()
                .map(Marker::x)
                .forEach(mark -> gc.drawLine(x.getPixelCoordinate(mark), 0, x.getPixelCoordinate(mark), size.y));
    }

    private void paintBefore(GC gc, Point size) {
        gc.setLineStyle(SWT.LINE_SOLID);
        gc.setLineWidth(2);
        gc.setForeground(theme.get().colour(Theme.Role.TEXT));
        if (!selected.equals(Subject.NONE)) {
            symbols()
                    .filter(hit -> selected.lights(hit.dot().subject()))
                    .limit(MOST_RINGS)
                    .map(hit -> pixel(hit.dot()))
                    .forEach(point -> gc.drawOval(point.x - 6, point.y - 6, 12, 12));
        }
        if (hovered != null) {
            Dot dot = hovered.dot();
            String bar = dot.bar().isPresent() ? " (" + Text.range(dot.bar().get(), 2) + ")" : "";
            String text = Stream.of(
                            dot.subject().label(),
                            Objects.toString(hovered.series().label(), ""),
                            AxisText.describe(chart.panels().getFirst().y(), dot.y()) + bar,
                            AxisText.describe(chart.x(), dot.x()))
                    .filter(line -> !line.isEmpty())
                    .collect(Collectors.joining("\n"));
            Point at = pixel(dot);
            Point extent = gc.textExtent(text, SWT.DRAW_DELIMITER);
            Rectangle box = new Rectangle(
                    Math.max(0, at.x + extent.x + 24 > size.x ? at.x - extent.x - 22 : at.x + 12),
                    Math.max(0, Math.min(at.y + 8, size.y - extent.y - 8)),
                    extent.x + 10,
                    extent.y + 6);
            gc.setBackground(theme.get().colour(Theme.Role.FRAME));
            gc.fillRoundRectangle(box.x, box.y, box.width, box.height, 6, 6);
            gc.drawText(text, box.x + 5, box.y + 3, SWT.DRAW_DELIMITER | SWT.DRAW_TRANSPARENT);
            gc.setLineWidth(1);
            gc.drawRoundRectangle(box.x, box.y, box.width, box.height, 6, 6);
        }
    }
}
