package org.blr.report.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blr.report.draw.Lettering.Type;

/**
 * Finds room for the names of symbols: inside the plot, clear of each other, and where none could be taken for another
 * symbol's. A name that has no such room beside its symbol moves away, on a line.
 */
final class DotNames {
    private static final int MOST_NAMES = 80;
    private static final double LONGEST_PX = 160;
    private static final double[] GAPS_PX = {4.5, 14, 26, 40, 60};

    /** Right, left, above, below, and then the corners. */
    private static final int[][] SIDES = {{1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}};

    /** In the same unit as the harm of covering one symbol. */
    private static final double HARM_PER_PX = 0.02;

    private final Box plot;
    private final Lettering lettering;
    private final List<Glyph.Symbol> symbols;
    private final List<DotName> placed = new ArrayList<>();
    private final List<double[]> leaders = new ArrayList<>();

    private DotNames(List<Glyph.Symbol> symbols, Box plot, Lettering lettering) {
        this.symbols = symbols;
        this.plot = plot;
        this.lettering = lettering;
    }

    static List<DotName> placed(List<Glyph> glyphs, Box plot, Lettering lettering) {
        DotNames names = new DotNames(
                glyphs.stream()
                        .filter(Glyph.Symbol.class::isInstance)
                        .map(Glyph.Symbol.class::cast)
                        .toList(),
                plot,
                lettering);
        names.symbols.stream().filter(DotNames::isNamed).limit(MOST_NAMES).forEach(names::place);
        return names.placed;
    }

    private static boolean isNamed(Glyph.Symbol symbol) {
        return !symbol.dot().name().isEmpty() || isWild(symbol);
    }

    /** It counts, though it is off the scale, so its value is written beside it. */
    private static boolean isWild(Glyph.Symbol symbol) {
        return symbol.pinned() && !symbol.series().isLeftOut();
    }

    private void place(Glyph.Symbol symbol) {
        double y = symbol.dot().y();
        String value = isWild(symbol) ? AxisText.number(y, Math.abs(y) < 10 ? 2 : Math.abs(y) < 100 ? 1 : 0) : "";
        String text = lettering.fitted((symbol.dot().name() + " " + value).strip(), Type.SMALL, LONGEST_PX);
        double reach = GAPS_PX[GAPS_PX.length - 1] + 3 * SymbolSizes.LARGEST_RADIUS_PX;
        double width = lettering.width(text, Type.SMALL);
        List<Glyph.Symbol> near = symbols.stream()
                .filter(other -> Math.abs(other.x() - symbol.x()) < reach + width
                        && Math.abs(other.y() - symbol.y()) < reach + lettering.lineHeight(Type.SMALL))
                .toList();
        Optional<DotName> best = Optional.empty();
        double least = Double.POSITIVE_INFINITY;
        for (double gap : GAPS_PX) {
            for (int k = 0; k < SIDES.length && gap * HARM_PER_PX < least; k++) {
                DotName name = new DotName(new PlacedText(text, beside(symbol, text, SIDES[k], gap)), symbol);
                double harm = isFree(name) ? gap * HARM_PER_PX + harm(name, near) : Double.POSITIVE_INFINITY;
                if (harm < least) {
                    least = harm;
                    best = Optional.of(name);
                }
            }
        }
        best.ifPresent(placed::add);
        best.flatMap(DotName::leader).ifPresent(leaders::add);
    }

    private Box beside(Glyph.Symbol symbol, String text, int[] side, double gap) {
        double width = lettering.width(text, Type.SMALL);
        double height = lettering.lineHeight(Type.SMALL);
        double reach = (symbol.radius() + gap) / Math.hypot(side[0], side[1]);
        return new Box(
                symbol.x() + side[0] * (reach + width / 2) - width / 2,
                symbol.y() + side[1] * (reach - 2 + height / 2) - height / 2,
                width,
                height);
    }

    private boolean isFree(DotName name) {
        Box box = name.text().box();
        // Names in a row need a space between them.
        Box spaced = new Box(box.left() - 4, box.top(), box.width() + 8, box.height());
        Optional<double[]> leader = name.leader();
        return plot.holds(box)
                && placed.stream()
                        .map(other -> other.text().box())
                        .noneMatch(
                                other -> other.overlaps(spaced) || leader.isPresent() && crosses(leader.get(), other))
                && leaders.stream().noneMatch(line -> crosses(line, box));
    }

    private static boolean crosses(double[] line, Box box) {
        return box.overlaps(Box.between(line[0], line[1], line[2], line[3])) && Polylines.clipped(box, line).length > 0;
    }

    /** A symbol that has a name of its own is never covered. */
    private double harm(DotName name, List<Glyph.Symbol> near) {
        double harm = 0;
        Optional<double[]> leader = name.leader();
        for (Glyph.Symbol other : near) {
            double clear = name.text().box().distance(other.x(), other.y()) - other.radius();
            boolean samePlace = Math.abs(other.x() - name.symbol().x())
                            + Math.abs(other.y() - name.symbol().y())
                    < 2;
            if (other != name.symbol() && clear < -1) {
                harm += isNamed(other) ? Double.POSITIVE_INFINITY : 1;
            } else if (!samePlace && clear < DotName.BESIDE_PX + 2) {
                harm += (leader.isPresent() ? 0.1 : 0.6) + (isNamed(other) ? 0.4 : 0);
            } else if (!samePlace
                    && leader.isPresent()
                    && Polylines.distance(leader.get(), other.x(), other.y()) < other.radius() + 1) {
                harm += 0.8;
            }
        }
        return harm;
    }
}
