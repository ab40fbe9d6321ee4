package org.blr.report.draw;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Mark;
import org.blr.report.chart.Panel;
import org.blr.report.chart.Series;

/**
 * One panel, laid out.
 *
 * @param series those that are not hidden
 * @param glyphs their dots, series by series, without those that a crowd would cover
 * @param names the dots' names that found room
 */
public record PlotLayout(
        Panel panel,
        Projection projection,
        TickLabels ticksY,
        List<Series> series,
        SymbolSizes sizes,
        List<Glyph> glyphs,
        List<DotName> names) {
    private static final double REACH_PX = 6;

    static PlotLayout of(Chart chart, Panel panel, Projection projection, Lettering lettering) {
        List<Series> series = panel.series().stream()
                .filter(one -> Layers.isShown(chart, one))
                .toList();
        SymbolSizes sizes = SymbolSizes.of(chart);
        List<Glyph> glyphs = series.stream()
                .flatMap(one -> Glyphs.thinned(Glyphs.of(one, dot -> true, projection, sizes)).stream())
                .toList();
        TickLabels ticks =
                TickLabels.beside(panel.y(), projection.y(), projection.box().height(), lettering);
        return new PlotLayout(
                panel, projection, ticks, series, sizes, glyphs, DotNames.placed(glyphs, projection.box(), lettering));
    }

    public Box box() {
        return projection.box();
    }

    /** The glyphs of one kind. */
    public <T extends Glyph> Stream<T> glyphs(Class<T> kind) {
        return glyphs.stream().filter(kind::isInstance).map(kind::cast);
    }

    /** The symbols and cells of these dots, also those that a crowd covers. */
    public Stream<Glyph> everyGlyph(Predicate<Dot> wanted) {
        return series.stream()
                .filter(one -> one.mark() != Mark.ARC)
                .flatMap(one -> Glyphs.of(one, wanted, projection, sizes).stream());
    }

    /** What a pointer here means: a symbol before the arcs that end in it, and of two in one place the one in front. */
    public Optional<Glyph> glyphAt(double x, double y) {
        return glyphs.reversed().stream()
                .filter(glyph -> glyph.distance(x, y) <= (glyph instanceof Glyph.Arc ? REACH_PX / 2 : REACH_PX))
                .min(Comparator.comparing((Glyph glyph) -> !(glyph instanceof Glyph.Symbol))
                        .thenComparingDouble(glyph -> glyph.distance(x, y)));
    }
}
