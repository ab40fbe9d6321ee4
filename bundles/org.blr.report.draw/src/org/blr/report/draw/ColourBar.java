package org.blr.report.draw;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.blr.report.chart.Axis;
import org.blr.report.chart.ColourScale;
import org.blr.report.chart.Series;
import org.blr.report.draw.Lettering.Type;

/** The key to a colour scale: its label, and a bar with ticks. */
final class ColourBar {
    private static final double THICKNESS_PX = 9;
    private static final double LONGEST_PX = 190;
    private static final int SHADES = 48;

    private ColourBar() {}

    static double height(Lettering lettering) {
        return lettering.lineHeight(Type.NORMAL) / 2 + THICKNESS_PX / 2 + 2 + lettering.lineHeight(Type.SMALL);
    }

    static void paint(Surface surface, Palette palette, ColourScale scale, List<Series> series, Box room) {
        double length = Math.min(LONGEST_PX, room.width() / 3);
        String label = surface.fitted(scale.label(), Type.NORMAL, room.width() - length - 30);
        double indent = surface.width(label, Type.NORMAL) + 18;
        double left = room.centreX() - (indent + length) / 2;
        surface.text(label, Type.NORMAL, left, room.top(), palette.text());
        Box bar = new Box(
                left + indent, room.top() + (surface.lineHeight(Type.NORMAL) - THICKNESS_PX) / 2, length, THICKNESS_PX);
        for (int k = 0; k < SHADES; k++) {
            // Each shade runs on under the next, so that no viewer shows seams.
            surface.fill(
                    Box.between(bar.left() + length * k / SHADES, bar.top(), bar.right(), bar.bottom()),
                    palette.of(scale, k / (SHADES - 1.0)));
        }
        double[] values = series.stream()
                .filter(one -> !one.mark().isSymbol())
                .flatMap(one -> one.dots().stream())
                .flatMapToDouble(dot -> dot.value().stream())
                .toArray();
        if (Arrays.stream(values).anyMatch(value -> value < scale.range().low())) {
            paintTip(surface, bar, bar.left(), -1, palette.of(scale, 0));
        }
        if (Arrays.stream(values).anyMatch(value -> value > scale.range().high())) {
            paintTip(surface, bar, bar.right(), 1, palette.of(scale, 1));
        }
        for (Tick tick : ticks(scale, length)) {
            double x = bar.left() + length * scale.share(tick.value());
            surface.rule(x, bar.bottom(), x, bar.bottom() + 2, Pen.solid(palette.muted(), 1));
            surface.text(
                    tick.label(),
                    Type.SMALL,
                    x - surface.width(tick.label(), Type.SMALL) / 2,
                    bar.bottom() + 2,
                    palette.text());
        }
    }

    /** A pointed end says that some values lie beyond it. */
    private static void paintTip(Surface surface, Box bar, double x, int outwards, Tint tint) {
        double base = x - 0.5 * outwards;
        surface.fill(
                new double[] {base, bar.top(), x + outwards * THICKNESS_PX, bar.centreY(), base, bar.bottom()}, tint);
    }

    private static List<Tick> ticks(ColourScale scale, double lengthPx) {
        if (!scale.isLogarithmic()) {
            return NumberTicks.of(Axis.Scale.FREE, scale.range(), lengthPx / 30);
        }
        return DoubleStream.of(scale.range().low(), 1, scale.range().high())
                .mapToObj(ratio -> new Tick(
                        ratio,
                        new BigDecimal(ratio)
                                .round(new MathContext(2))
                                .stripTrailingZeros()
                                .toPlainString()))
                .toList();
    }
}
