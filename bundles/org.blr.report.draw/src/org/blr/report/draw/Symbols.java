package org.blr.report.draw;

import org.blr.report.chart.Mark;

/** The shapes of symbols. */
final class Symbols {
    private Symbols() {}

    static void paint(Surface surface, Mark mark, double x, double y, double radius, Tint tint) {
        switch (mark) {
            case SQUARE -> surface.fill(new Box(x, y, 0, 0).grown(0.85 * radius).outline(), tint);
            case TRIANGLE ->
                surface.fill(
                        new double[] {
                            x, y - 1.1 * radius, x + 1.1 * radius, y + 0.9 * radius, x - 1.1 * radius, y + 0.9 * radius
                        },
                        tint);
            case DIAMOND ->
                surface.fill(
                        new double[] {x, y - 1.2 * radius, x + 1.2 * radius, y, x, y + 1.2 * radius, x - 1.2 * radius, y
                        },
                        tint);
            case CROSS -> {
                surface.stroke(new double[] {x - radius, y - radius, x + radius, y + radius}, Pen.solid(tint, 1.2));
                surface.stroke(new double[] {x - radius, y + radius, x + radius, y - radius}, Pen.solid(tint, 1.2));
            }
            default -> surface.disc(x, y, radius, tint);
        }
    }

    /** An open arrowhead that points to where the dot lies. */
    static void paintPinned(Surface surface, Glyph.Symbol symbol, Projection projection, Tint tint) {
        boolean beyondY = !projection.y().holds(symbol.dot().y());
        double alongX = beyondY ? 0 : Math.signum(projection.pixelX(symbol.dot().x()) - symbol.x()) * symbol.radius();
        double alongY = beyondY ? Math.signum(projection.pixelY(symbol.dot().y()) - symbol.y()) * symbol.radius() : 0;
        paintArrowhead(surface, symbol.x(), symbol.y(), alongX, alongY, tint);
    }

    static void paintArrowhead(Surface surface, double x, double y, double alongX, double alongY, Tint tint) {
        double baseX = x - alongX / 2;
        double baseY = y - alongY / 2;
        surface.stroke(
                new double[] {baseX - alongY, baseY - alongX, x + alongX, y + alongY, baseX + alongY, baseY + alongX},
                Pen.solid(tint, 1.5));
    }
}
