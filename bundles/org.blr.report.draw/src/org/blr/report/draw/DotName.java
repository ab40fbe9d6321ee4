package org.blr.report.draw;

import java.util.Optional;

/** The name of a symbol, and where it is written. */
public record DotName(PlacedText text, Glyph.Symbol symbol) {
    /** Farther than this from its symbol, a name gets a line to it. */
    static final double BESIDE_PX = 6;

    /** From the symbol's rim to the name, unless the name stands beside it. */
    public Optional<double[]> leader() {
        Box box = text.box();
        double toX = Math.clamp(symbol.x(), box.left(), box.right());
        double toY = Math.clamp(symbol.y(), box.top(), box.bottom());
        double length = box.distance(symbol.x(), symbol.y());
        double rim = (symbol.radius() + 1) / length;
        return length <= symbol.radius() + BESIDE_PX
                ? Optional.empty()
                : Optional.of(new double[] {
                    symbol.x() + rim * (toX - symbol.x()), symbol.y() + rim * (toY - symbol.y()), toX, toY
                });
    }
}
