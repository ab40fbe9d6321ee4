package org.blr.report.draw;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.blr.report.chart.Axis;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Mark;
import org.blr.report.chart.Marker;
import org.blr.report.chart.Series;
import org.blr.report.draw.Lettering.Type;

/**
 * Paints the inside of one panel, in three coats. The middle one, of plain symbols, is what a chart library can
 * draw by itself.
 */
public final class PlotPainter {
    static final double LINE_PX = 1.8;
    static final double BAND_OPACITY = 0.18;
    static final double SIZED_OPACITY = 0.8;
    private static final double CAP_PX = 2;
    private static final double RIM_PX = 2.5;
    private static final int MANY_BARS = 100;
    private static final int MANY_ARCS = 120;

    /** In a crowd, rims that part the symbols are not seen, and double the time of painting. */
    private static final int MOST_RIMMED = 1000;

    /** Cells at least this large have a gap between them. */
    private static final double ROOMY_CELL_PX = 7;

    private final Surface surface;
    private final Palette palette;
    private final ChartLayout layout;
    private final PlotLayout plot;
    private final Projection projection;
    private final Box box;

    public PlotPainter(Surface surface, Palette palette, ChartLayout layout, PlotLayout plot) {
        this.surface = surface;
        this.palette = palette;
        this.layout = layout;
        this.plot = plot;
        projection = plot.projection();
        box = plot.box();
    }

    /** The whole chart, as a file has it. */
    public static void paintChart(Surface surface, Palette palette, ChartLayout layout) {
        surface.fill(layout.page(), palette.ground());
        for (PlotLayout plot : layout.plots()) {
            PlotPainter painter = new PlotPainter(surface, palette, layout, plot);
            surface.clipped(plot.box(), () -> {
                painter.paintUnder();
                painter.paintPlain();
                painter.paintOver();
            });
        }
        new FramePainter(surface, palette, layout).paint();
    }

    /** Land, grid, cells, bands, arcs, the level, error bars and markers. */
    public void paintUnder() {
        if (projection.isMap()) {
            Coastlines.paint(surface, projection, palette);
        }
        paintGrid();
        plot.glyphs(Glyph.Cell.class).forEach(this::paintCell);
        plot.series().stream().filter(series -> series.mark() == Mark.BAND).forEach(this::paintBand);
        paintArcs();
        plot.panel().level().stream()
                .filter(projection.y()::holds)
                .forEach(level -> surface.rule(
                        box.left(),
                        projection.pixelY(level),
                        box.right(),
                        projection.pixelY(level),
                        Pen.solid(palette.muted(), 1)));
        paintBars();
        paintCovered();
        markers()
                .forEach(marker -> MarkerPainter.paintLine(
                        surface,
                        palette,
                        marker.kind(),
                        projection.pixelX(marker.x()),
                        isFirst() ? box.top() : box.top() - 10,
                        box.bottom()));
    }

    /** A symbol that another series' would hide, as in two equal solutions, shows as a rim around it. */
    private void paintCovered() {
        Map<Series, List<Glyph.Symbol>> plain = plainSymbols(plot);
        Map<List<Object>, Glyph.Symbol> below = new HashMap<>();
        plain.values().stream()
                .filter(any -> plain.size() > 1)
                .flatMap(List::stream)
                .forEach(symbol -> {
                    Glyph.Symbol covered = below.put(
                            List.of(symbol.dot().subject(), Math.round(symbol.x()), Math.round(symbol.y() / 2)),
                            symbol);
                    if (covered != null && covered.series() != symbol.series()) {
                        Symbols.paint(
                                surface,
                                covered.series().mark(),
                                covered.x(),
                                covered.y(),
                                covered.radius() + RIM_PX,
                                palette.of(covered.series().ink()));
                    }
                });
    }

    private void paintPlain() {
        plainSymbols(plot)
                .forEach((series, symbols) -> symbols.forEach(symbol -> Symbols.paint(
                        surface,
                        series.mark(),
                        symbol.x(),
                        symbol.y(),
                        0.85 * symbol.radius(),
                        palette.of(series.ink()))));
    }

    /** The symbols of one size that lie where their values say, by series. */
    public static Map<Series, List<Glyph.Symbol>> plainSymbols(PlotLayout plot) {
        Map<Series, List<Glyph.Symbol>> plain = plot.glyphs(Glyph.Symbol.class)
                .filter(symbol -> !symbol.pinned())
                .collect(Collectors.groupingBy(Glyph::series, LinkedHashMap::new, Collectors.toList()));
        plain.keySet().removeIf(SymbolSizes::isSized);
        return plain;
    }

    /** Symbols that are sized or pinned, lines, and names. */
    public void paintOver() {
        Set<Series> sized = plot.series().stream().filter(SymbolSizes::isSized).collect(Collectors.toSet());
        boolean rimmed = sized.stream().mapToInt(series -> series.dots().size()).sum() <= MOST_RIMMED;
        plot.glyphs(Glyph.Symbol.class)
                .filter(symbol -> symbol.pinned() || sized.contains(symbol.series()))
                .sorted(Comparator.comparingDouble(symbol -> -symbol.radius()))
                .forEach(symbol -> paintSpecial(symbol, rimmed));
        plot.series().stream().filter(series -> series.mark().isLine()).forEach(this::paintLine);
        plot.names()
                .forEach(name -> name.leader().ifPresent(line -> surface.stroke(line, Pen.solid(palette.text(), 0.9))));
        plot.names().forEach(name -> paintName(surface, palette, name.text(), palette.text()));
        if (isFirst()) {
            MarkerPainter.paintLabels(surface, palette, markers(), projection);
        }
    }

    private void paintLine(Series series) {
        projection
                .pixels(values(series.dots().stream()))
                .forEach(line -> surface.stroke(line, Pen.of(series.mark(), palette.of(series.ink()), LINE_PX)));
    }

    private void paintSpecial(Glyph.Symbol symbol, boolean rimmed) {
        Tint tint = palette.of(symbol.series().ink());
        if (symbol.pinned()) {
            Symbols.paintPinned(surface, symbol, projection, tint);
        } else {
            if (rimmed) {
                Symbols.paint(
                        surface,
                        symbol.series().mark(),
                        symbol.x(),
                        symbol.y(),
                        symbol.radius() + 0.8,
                        palette.ground());
            }
            Symbols.paint(
                    surface,
                    symbol.series().mark(),
                    symbol.x(),
                    symbol.y(),
                    symbol.radius(),
                    tint.faded(SIZED_OPACITY));
        }
    }

    /** On a veil, to be read over lines. */
    static void paintName(Surface surface, Palette palette, PlacedText name, Tint tint) {
        Box room = name.box();
        surface.fill(
                new Box(room.left() - 1, room.top() + 1, room.width() + 2, room.height() - 2),
                palette.ground().faded(0.65));
        surface.text(name.text(), Type.SMALL, room.left(), room.top(), tint);
    }

    private boolean isFirst() {
        return plot == layout.plots().getFirst();
    }

    private List<Marker> markers() {
        return layout.chart().markers().stream()
                .filter(marker -> projection.x().holds(marker.x()))
                .toList();
    }

    private void paintGrid() {
        Pen pen = Pen.solid(projection.isMap() ? palette.coast().faded(0.4) : palette.grid(), 1);
        boolean namedRows = projection.runsDown();
        if (!namedRows || layout.chart().x().scale() != Axis.Scale.CATEGORIES) {
            layout.ticksX().ticks().stream()
                    .map(tick -> projection.pixelX(tick.value()))
                    .forEach(x -> surface.rule(x, box.top(), x, box.bottom(), pen));
            plot.ticksY().ticks().stream()
                    .map(tick -> projection.pixelY(tick.value()))
                    .forEach(y -> surface.rule(box.left(), y, box.right(), y, pen));
        }
    }

    /** By its value if it can be, and else in its series' ink. */
    private Optional<Tint> scaled(Dot dot) {
        return layout.chart()
                .colours()
                .filter(scale -> dot.value().isPresent())
                .map(scale -> palette.of(scale, scale.share(dot.value().getAsDouble())));
    }

    private void paintCell(Glyph.Cell cell) {
        Box whole = cell.box();
        double width = Math.max(1, whole.width() - (whole.width() >= ROOMY_CELL_PX ? 1 : 0));
        double height = Math.max(1, whole.height() - (whole.height() >= ROOMY_CELL_PX ? 1 : 0));
        surface.fill(
                new Box(whole.centreX() - width / 2, whole.centreY() - height / 2, width, height),
                scaled(cell.dot()).orElse(palette.of(cell.series().ink())));
    }

    private void paintBand(Series series) {
        List<Dot> dots =
                series.dots().stream().filter(dot -> dot.bar().isPresent()).toList();
        Stream<Dot> upper =
                dots.stream().map(dot -> Dot.at(dot.x(), dot.bar().orElseThrow().high()));
        Stream<Dot> lower = dots.reversed().stream()
                .map(dot -> Dot.at(dot.x(), dot.bar().orElseThrow().low()));
        List<Dot> outline = Stream.concat(upper, lower).toList();
        projection
                .pixels(values(Stream.concat(outline.stream(), outline.stream().limit(1))))
                .forEach(polygon ->
                        surface.fill(polygon, palette.of(series.ink()).faded(BAND_OPACITY)));
    }

    private static double[] values(Stream<Dot> dots) {
        return dots.flatMapToDouble(dot -> DoubleStream.of(dot.x(), dot.y())).toArray();
    }

    /** The highest values lie on top. */
    private void paintArcs() {
        List<Glyph.Arc> arcs = plot.glyphs(Glyph.Arc.class)
                .sorted(Comparator.comparingDouble(arc -> arc.dot().value().orElse(Double.NEGATIVE_INFINITY)))
                .toList();
        double width = arcs.size() > MANY_ARCS ? 0.8 : 1.2;
        arcs.forEach(arc -> paintArc(arc, width));
    }

    /** In its own colour. */
    public void paintArc(Glyph.Arc arc, double width) {
        Pen pen = Pen.solid(
                scaled(arc.dot()).orElse(palette.of(arc.series().ink()).faded(0.6)), width);
        arc.lines().forEach(line -> surface.stroke(line, pen));
    }

    private void paintBars() {
        plot.glyphs(Glyph.Symbol.class)
                .filter(symbol -> !symbol.pinned())
                .forEach(symbol -> symbol.dot().bar().ifPresent(bar -> {
                    boolean many = symbol.series().dots().size() > MANY_BARS;
                    Pen pen = Pen.solid(palette.of(symbol.series().ink()).faded(many ? 0.55 : 1), 1.2);
                    Box reach = box.grown(2);
                    double low = Math.clamp(projection.pixelY(bar.low()), reach.top(), reach.bottom());
                    double high = Math.clamp(projection.pixelY(bar.high()), reach.top(), reach.bottom());
                    surface.rule(symbol.x(), low, symbol.x(), high, pen);
                    if (!many) {
                        surface.rule(symbol.x() - CAP_PX, low, symbol.x() + CAP_PX, low, pen);
                        surface.rule(symbol.x() - CAP_PX, high, symbol.x() + CAP_PX, high, pen);
                    }
                }));
    }
}
