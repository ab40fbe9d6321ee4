package org.blr.report.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.blr.report.draw.Lettering.Type;

/** Finds room for the names of dots: inside the plot, clear of each other, and over as few symbols as can be. */
final class DotNames {
    private static final int MOST_NAMES = 150;
    private static final double LONGEST_PX = 160;

    /** Right, left, above, below, and then the corners. */
    private static final int[][] SIDES = {{1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}};

    private DotNames() {}

    static List<PlacedText> placed(List<Glyph> glyphs, Box plot, Lettering lettering) {
        List<Glyph.Symbol> symbols = glyphs.stream()
                .filter(Glyph.Symbol.class::isInstance)
                .map(Glyph.Symbol.class::cast)
                .toList();
        List<PlacedText> placed = new ArrayList<>();
        for (Glyph.Symbol symbol : symbols.stream()
                .filter(one -> !one.dot().name().isEmpty())
                .limit(MOST_NAMES)
                .toList()) {
            String name = lettering.fitted(symbol.dot().name(), Type.SMALL, LONGEST_PX);
            double width = lettering.width(name, Type.SMALL);
            Arrays.stream(SIDES)
                    .map(side -> beside(symbol, side[0], side[1], width, lettering.lineHeight(Type.SMALL)))
                    .filter(box -> plot.holds(box)
                            && placed.stream().noneMatch(other -> other.box().overlaps(box)))
                    .min(Comparator.comparingDouble(box -> harm(box, symbol, symbols)))
                    .ifPresent(box -> placed.add(new PlacedText(name, box)));
        }
        return placed;
    }

    private static Box beside(Glyph.Symbol symbol, int sideX, int sideY, double width, double height) {
        double reach = (symbol.radius() + 3) / Math.hypot(sideX, sideY);
        return new Box(
                symbol.x() + sideX * (reach + width / 2) - width / 2,
                symbol.y() + sideY * (reach - 2 + height / 2) - height / 2,
                width,
                height);
    }

    /** To cover another symbol is bad, and to lie so near that the name might be taken for its own is not good. */
    private static double harm(Box box, Glyph.Symbol own, List<Glyph.Symbol> symbols) {
        double harm = 0;
        for (Glyph.Symbol other : symbols) {
            if (other != own && box.grown(other.radius() + 4).holds(other.x(), other.y())) {
                harm += box.grown(other.radius() - 1).holds(other.x(), other.y()) ? 1 : 0.2;
            }
        }
        return harm;
    }
}
