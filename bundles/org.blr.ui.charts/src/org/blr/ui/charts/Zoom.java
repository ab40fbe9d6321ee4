package org.blr.ui.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.blr.base.Interval;
import org.blr.report.chart.Axis;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Panel;
import org.blr.report.draw.Box;
import org.blr.report.draw.ChartLayout;
import org.blr.report.draw.Projection;
import org.blr.report.draw.Ranges;
import org.blr.report.draw.Spacing;

/** The ranges that the user has chosen: one for the x axis, and one for each panel. They are places, as {@link Spacing} has them. */
record Zoom(Interval x, List<Interval> ys) {
    private static final double DEEPEST = 1e-5;
    private static final double WIDEST = 4;

    /** A box this thin leaves the other axis as it is. */
    private static final double THIN_PX = 8;

    /** What is seen. A map shows more than it was asked for, and must not widen with each step. */
    static Zoom of(ChartLayout layout) {
        Chart chart = layout.chart();
        return new Zoom(
                about(Ranges.middle(layout.plots().getFirst().projection().placesX()), Ranges.span(wholeX(chart))),
                layout.plots().stream()
                        .map(plot -> about(
                                Ranges.middle(plot.projection().placesY()), Ranges.span(wholeY(chart, plot.panel()))))
                        .toList());
    }

    /** Of each panel. */
    static List<Spacing> spacings(Chart chart) {
        return chart.panels().stream().map(panel -> Spacing.of(panel.y())).toList();
    }

    Chart appliedTo(Chart chart) {
        return chart.withRanges(
                Spacing.of(chart.x()).values(x),
                IntStream.range(0, ys.size())
                        .mapToObj(k -> spacings(chart).get(k).values(ys.get(k)))
                        .toList());
    }

    private static Interval wholeX(Chart chart) {
        return Spacing.of(chart.x()).places(Ranges.x(chart));
    }

    private static Interval wholeY(Chart chart, Panel panel) {
        return Spacing.of(panel.y()).places(Ranges.y(chart, panel));
    }

    private static Interval about(double middle, double span) {
        return new Interval(middle - span / 2, middle + span / 2);
    }

    private static Interval between(double one, double other) {
        return new Interval(Math.min(one, other), Math.max(one, other));
    }

    Zoom boxed(int panel, Projection projection, Box box) {
        return with(
                box.width() < THIN_PX ? x : between(projection.placeX(box.left()), projection.placeX(box.right())),
                panel,
                box.height() < THIN_PX
                        ? ys.get(panel)
                        : between(projection.placeY(box.top()), projection.placeY(box.bottom())));
    }

    /** Keeps the place under the pointer where it is. */
    Zoom scaled(int panel, Projection projection, double pixelX, double pixelY, double factorX, double factorY) {
        return with(
                scaled(x, projection.placeX(pixelX), factorX),
                panel,
                scaled(ys.get(panel), projection.placeY(pixelY), factorY));
    }

    private static Interval scaled(Interval range, double fixed, double factor) {
        return about(fixed + factor * (Ranges.middle(range) - fixed), factor * Ranges.span(range));
    }

    /** Moves the data by so many pixels. */
    Zoom panned(int panel, Projection projection, double pixelsX, double pixelsY) {
        Interval y = ys.get(panel);
        return with(
                about(Ranges.middle(x) + projection.placeX(0) - projection.placeX(pixelsX), Ranges.span(x)),
                panel,
                about(Ranges.middle(y) + projection.placeY(0) - projection.placeY(pixelsY), Ranges.span(y)));
    }

    private Zoom with(Interval newX, int panel, Interval newY) {
        List<Interval> all = new ArrayList<>(ys);
        all.set(panel, newY);
        return new Zoom(newX, List.copyOf(all));
    }

    /** Neither so deep that digits run out, nor so wide that the data vanish. */
    Zoom limited(Chart whole) {
        return new Zoom(
                limited(x, whole.x(), wholeX(whole)),
                IntStream.range(0, ys.size())
                        .mapToObj(k -> limited(
                                ys.get(k),
                                whole.panels().get(k).y(),
                                wholeY(whole, whole.panels().get(k))))
                        .toList());
    }

    private static Interval limited(Interval range, Axis axis, Interval whole) {
        double middle = Ranges.middle(range);
        double span = Ranges.span(range);
        return switch (axis.scale()) {
            case LONGITUDE -> about(middle, Math.clamp(span, 0.01, 360));
            case LATITUDE -> about(middle, Math.clamp(span, 0.01, 180));
            case LOGARITHMIC ->
                about(
                        Math.clamp(middle, whole.low(), whole.high()),
                        Math.clamp(span, DEEPEST * Ranges.span(whole), WIDEST * Ranges.span(whole)));
            case CATEGORIES -> {
                double held = Math.min(Math.max(1, span), Ranges.span(whole));
                yield about(Math.min(Math.max(middle, whole.low() + held / 2), whole.high() - held / 2), held);
            }
            default ->
                about(
                        middle,
                        Math.min(
                                Math.max(span, Math.max(DEEPEST * Ranges.span(whole), 1e-12 * Math.abs(middle))),
                                WIDEST * Ranges.span(whole)));
        };
    }
}
