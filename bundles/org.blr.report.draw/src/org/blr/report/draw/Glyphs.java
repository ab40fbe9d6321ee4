package org.blr.report.draw;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.blr.base.Interval;
import org.blr.report.chart.Axis;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Series;

/** Places the dots of a series. */
final class Glyphs {
    private static final int CROWDED = 2500;
    private static final double CROWD_GRID_PX = 3;

    private static final double ARC_TOLERANCE_PX = 0.2;
    private static final double PIN_INSET_PX = 5;

    private Glyphs() {}

    /** All that show in the plot. Lines and bands have none. */
    static List<Glyph> of(Series series, Predicate<Dot> wanted, Projection projection, SymbolSizes sizes) {
        Stream<Dot> dots = series.dots().stream().filter(wanted);
        if (series.mark().isSymbol()) {
            ToDoubleFunction<Dot> radius = SymbolSizes.isSized(series)
                    ? dot -> sizes.radius(dot.value().orElse(0))
                    : dot -> SymbolSizes.plainRadius(series);
            return dots.flatMap(dot -> symbol(series, dot, radius.applyAsDouble(dot), projection).stream())
                    .toList();
        }
        return switch (series.mark()) {
            case CELL ->
                dots.flatMap(dot -> cell(series, dot, projection).stream()).toList();
            case ARC ->
                dots.flatMap(dot -> dot.end().flatMap(end -> arc(series, dot, end, projection)).stream())
                        .toList();
            default -> List.of();
        };
    }

    private static Optional<Glyph> symbol(Series series, Dot dot, double radius, Projection projection) {
        double x = projection.pixelX(projection.nearestX(dot.x()));
        double y = projection.pixelY(dot.y());
        Box box = projection.box();
        if (box.grown(0.01).holds(x, y)) {
            return Optional.of(new Glyph.Symbol(series, dot, x, y, radius, false));
        }
        if (!isPinned(series, dot, projection.axisX(), projection.x(), projection.y())) {
            return Optional.empty();
        }
        Box inner = box.grown(-Math.min(PIN_INSET_PX, Math.min(box.width(), box.height()) / 4));
        return Optional.of(new Glyph.Symbol(
                series,
                dot,
                Math.clamp(x, inner.left(), inner.right()),
                Math.clamp(y, inner.top(), inner.bottom()),
                4,
                true));
    }

    /** Whether a dot is drawn at the edge. One that a zoom has put aside is not missed. */
    static boolean isPinned(Series series, Dot dot, Axis axisX, Interval x, Interval y) {
        boolean zoomed = axisX.range().isPresent();
        boolean canPin =
                (series.isLeftOut() || !zoomed) && series.mark().isSymbol() && axisX.scale() != Axis.Scale.LONGITUDE;
        return canPin && (x.holds(dot.x()) ? !y.holds(dot.y()) : !zoomed);
    }

    private static Optional<Glyph> cell(Series series, Dot dot, Projection projection) {
        Box box = Box.between(
                projection.pixelX(dot.x() - 0.5),
                projection.pixelY(dot.y() - 0.5),
                projection.pixelX(dot.x() + 0.5),
                projection.pixelY(dot.y() + 0.5));
        return box.overlaps(projection.box()) ? Optional.of(new Glyph.Cell(series, dot, box)) : Optional.empty();
    }

    private static Optional<Glyph> arc(Series series, Dot dot, Dot end, Projection projection) {
        double[] way = projection.isMap()
                ? GreatCircle.between(
                        dot,
                        end,
                        ARC_TOLERANCE_PX
                                * Ranges.span(projection.y())
                                / projection.box().height())
                : new double[] {dot.x(), dot.y(), (dot.x() + end.x()) / 2, (dot.y() + end.y()) / 2, end.x(), end.y()};
        int middle = way.length / 4 * 2;
        List<double[]> lines = projection.pixels(way);
        return lines.isEmpty()
                ? Optional.empty()
                : Optional.of(new Glyph.Arc(
                        series,
                        dot,
                        lines,
                        projection.pixelX(projection.nearestX(way[middle])),
                        projection.pixelY(way[middle + 1])));
    }

    /**
     * Those worth drawing. In a crowd that is one to each square of a fine grid, which keeps every stray: the one with a
     * name or off the scale, or else that with the greatest value.
     */
    static List<Glyph> thinned(List<Glyph> all) {
        if (all.size() <= CROWDED || all.getFirst() instanceof Glyph.Arc) {
            return all;
        }
        double gridPx = all.getFirst() instanceof Glyph.Cell ? 1 : CROWD_GRID_PX;
        Comparator<Glyph> weight = Comparator.comparing((Glyph glyph) ->
                        !glyph.dot().name().isEmpty() || glyph instanceof Glyph.Symbol symbol && symbol.pinned())
                .thenComparingDouble(glyph -> Math.abs(glyph.dot().value().orElse(0)));
        Map<Long, Glyph> kept = new LinkedHashMap<>();
        for (Glyph glyph : all) {
            long square = (long) (glyph.x() / gridPx) * 1_000_003 + (long) (glyph.y() / gridPx);
            kept.merge(square, glyph, BinaryOperator.maxBy(weight));
        }
        return List.copyOf(kept.values());
    }
}
