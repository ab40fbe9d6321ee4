package org.blr.ui.charts;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.blr.report.Subject;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Mark;
import org.blr.report.chart.Marker;
import org.blr.report.draw.AxisText;
import org.blr.report.draw.Box;
import org.blr.report.draw.ChartLayout;
import org.blr.report.draw.Glyph;
import org.blr.report.draw.Lettering.Type;
import org.blr.report.draw.MarkerPainter;
import org.blr.report.draw.Palette;
import org.blr.report.draw.Pen;
import org.blr.report.draw.PlotLayout;
import org.blr.report.draw.PlotPainter;
import org.blr.report.draw.Surface;

/** What lies over a chart on the screen alone: the selection, a drag in progress, and the words at the pointer. */
final class Overlays {
    private static final int MOST_RINGS = 5000;
    private static final double RING_GAP_PX = 3;
    private static final double PADDING_PX = 5;

    /** A marker on its way to another place. */
    record Moving(Marker marker, double x) {}

    private Set<Subject> selected = Set.of();
    private Predicate<Subject> lit = subject -> false;
    private Optional<Marker> selectedMarker = Optional.empty();
    private Optional<ChartSpot> pointed = Optional.empty();
    private Optional<Box> band = Optional.empty();
    private Optional<Moving> moving = Optional.empty();

    void select(Collection<Subject> subjects) {
        selected = Set.copyOf(subjects);
        lit = Highlight.of(subjects);
    }

    boolean isSelected(Subject subject) {
        return selected.contains(subject);
    }

    Optional<Marker> movableMarker(Chart chart) {
        return chart.markers().stream()
                .filter(marker -> marker.kind() == Marker.Kind.BREAK && isSelected(marker))
                .findFirst();
    }

    void select(Optional<Marker> marker) {
        selectedMarker = marker;
    }

    boolean isLit(Glyph glyph) {
        return lit.test(glyph.dot().subject());
    }

    Optional<ChartSpot> pointed() {
        return pointed;
    }

    /** Returns whether that changes the picture. */
    boolean point(Optional<ChartSpot> spot) {
        Optional<ChartSpot> before = pointed;
        pointed = spot.filter(one -> !one.isGround());
        return !before.flatMap(ChartSpot::glyph).equals(pointed.flatMap(ChartSpot::glyph))
                || !before.flatMap(ChartSpot::marker).equals(pointed.flatMap(ChartSpot::marker));
    }

    void showDrag(Optional<Box> newBand, Optional<Moving> newMoving) {
        band = newBand;
        moving = newMoving;
    }

    /** Under a panel's symbols and names: the other arcs fade, and the lit ones keep their colours. */
    void paintArcs(Surface surface, Palette palette, ChartLayout layout, PlotLayout plot) {
        List<Glyph.Arc> arcs = plot.glyphs(Glyph.Arc.class).filter(this::isLit).toList();
        if (!arcs.isEmpty()) {
            surface.fill(plot.box(), palette.ground().faded(0.55));
            PlotPainter painter = new PlotPainter(surface, palette, layout, plot);
            arcs.forEach(arc -> painter.paintArc(arc, 2.4));
        }
    }

    /** Over one panel. */
    void paint(Surface surface, Palette palette, ChartLayout layout, PlotLayout plot) {
        Pen pen = Pen.solid(palette.text(), 2);
        plot.everyGlyph(dot -> !selected.isEmpty() && lit.test(dot.subject()))
                .limit(MOST_RINGS)
                .forEach(glyph -> outline(surface, glyph, pen));
        litRows(plot).forEach(row -> surface.stroke(row.outline(), Pen.solid(palette.text(), 1)));
        layout.chart().markers().stream()
                .filter(marker -> isSelected(marker) && plot.projection().x().holds(marker.x()))
                .forEach(marker -> {
                    double x = plot.projection().pixelX(marker.x());
                    surface.fill(
                            new Box(x - 3, plot.box().top(), 7, plot.box().height()),
                            palette.text().faded(0.2));
                });
        pointed.filter(spot -> spot.plot() == plot)
                .flatMap(ChartSpot::glyph)
                .ifPresent(glyph -> outline(surface, glyph, Pen.solid(palette.muted(), 2)));
        band.ifPresent(box -> {
            surface.fill(box, palette.text().faded(0.08));
            surface.stroke(box.outline(), Pen.of(Mark.DOTTED, palette.text(), 1));
        });
        moving.ifPresent(move -> MarkerPainter.paintLine(
                surface,
                palette,
                move.marker().kind(),
                plot.projection().pixelX(move.x()),
                layout.plots().getFirst().box().top(),
                plot.box().bottom()));
        paintWords(surface, palette, layout);
    }

    /** The rows of cells that belong to a selected station. */
    private Stream<Box> litRows(PlotLayout plot) {
        return plot.glyphs(Glyph.Cell.class)
                .filter(cell -> cell.dot().subject().station() != null
                        && isSelected(Subject.station(cell.dot().subject().station())))
                .map(cell -> new Box(
                        plot.box().left(),
                        Math.floor(cell.box().top()),
                        plot.box().width() - 1,
                        Math.floor(cell.box().bottom()) - Math.floor(cell.box().top()) - 1))
                .distinct();
    }

    /** A refit makes new markers, so the selected one is known by its place and its subject. */
    private boolean isSelected(Marker marker) {
        return selectedMarker
                .filter(one -> one.x() == marker.x() && one.subject().equals(marker.subject()))
                .isPresent();
    }

    private static void outline(Surface surface, Glyph glyph, Pen pen) {
        switch (glyph) {
            case Glyph.Symbol symbol ->
                surface.ring(Math.floor(symbol.x()), Math.floor(symbol.y()), symbol.radius() + RING_GAP_PX, pen);
            case Glyph.Cell cell -> surface.stroke(cell.box().outline(), Pen.solid(pen.tint(), 1));
            case Glyph.Arc arc ->
                arc.lines()
                        .forEach(line ->
                                surface.stroke(line, Pen.solid(pen.tint().faded(0.7), 1.6)));
        }
    }

    /** These may reach beyond their panel, so every control of the pane paints its part of them. */
    void paintWords(Surface surface, Palette palette, ChartLayout layout) {
        PlotLayout first = layout.plots().getFirst();
        moving.ifPresentOrElse(
                move -> paintLines(
                        surface,
                        palette,
                        layout.page(),
                        List.of(AxisText.describe(layout.chart().x(), move.x())),
                        first.projection().pixelX(move.x()),
                        first.box().top()),
                () -> pointed.ifPresent(spot -> paintLines(
                        surface,
                        palette,
                        layout.page(),
                        SpotText.of(layout.chart(), spot),
                        spot.pixelX(),
                        spot.pixelY())));
    }

    private static void paintLines(Surface surface, Palette palette, Box page, List<String> text, double x, double y) {
        List<String> lines = text.stream()
                .flatMap(line -> surface.wrapped(line, Type.NORMAL, Math.max(page.width() / 2, 240)).stream())
                .toList();
        double lineHeight = surface.lineHeight(Type.NORMAL);
        double width = lines.stream()
                        .mapToDouble(line -> surface.width(line, Type.NORMAL))
                        .max()
                        .orElse(0)
                + 2 * PADDING_PX;
        double height = lines.size() * lineHeight + PADDING_PX;
        double left = x + 14 + width < page.right() ? x + 14 : x - 14 - width;
        Box box = new Box(
                Math.rint(Math.max(0, left)),
                Math.rint(Math.max(0, Math.min(y + 10, page.bottom() - height - 1))),
                width,
                height);
        surface.fill(box, palette.ground().faded(0.95));
        surface.stroke(box.outline(), Pen.solid(palette.muted(), 1));
        for (int k = 0; k < lines.size(); k++) {
            surface.text(
                    lines.get(k),
                    Type.NORMAL,
                    box.left() + PADDING_PX,
                    box.top() + PADDING_PX / 2 + k * lineHeight,
                    palette.text());
        }
    }
}
