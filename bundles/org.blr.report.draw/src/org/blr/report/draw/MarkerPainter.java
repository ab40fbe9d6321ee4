package org.blr.report.draw;

import java.util.Comparator;
import java.util.List;
import org.blr.report.chart.Marker;
import org.blr.report.draw.Lettering.Type;

/** Paints the vertical lines of breaks, and their labels. */
public final class MarkerPainter {
    private static final double HANDLE_PX = 4.5;

    private MarkerPainter() {}

    /** One that can be dragged or accepted has a handle at its top. */
    public static void paintLine(
            Surface surface, Palette palette, Marker.Kind kind, double x, double top, double bottom) {
        Pen pen = palette.of(kind);
        surface.rule(x, top, x, bottom, pen);
        double[] handle = {x - HANDLE_PX, top, x + HANDLE_PX, top, x, top + 1.4 * HANDLE_PX, x - HANDLE_PX, top};
        if (kind == Marker.Kind.BREAK) {
            surface.fill(handle, pen.tint());
        } else if (kind == Marker.Kind.SUGGESTED_BREAK) {
            surface.fill(handle, palette.ground());
            surface.stroke(handle, Pen.solid(pen.tint(), 1));
        }
    }

    /** From left to right, where the one before has left room. */
    static void paintLabels(Surface surface, Palette palette, List<Marker> markers, Projection projection) {
        Box plot = projection.box();
        double taken = plot.left();
        for (Marker marker : markers.stream()
                .filter(one -> !one.label().isEmpty())
                .sorted(Comparator.comparingDouble(Marker::x))
                .toList()) {
            double x = projection.pixelX(marker.x());
            double width = surface.width(marker.label(), Type.SMALL);
            double right = x + HANDLE_PX + 2;
            double left = right + width <= plot.right() ? right : x - HANDLE_PX - 2 - width;
            Box box = new Box(left, plot.top() + 1, width, surface.lineHeight(Type.SMALL));
            boolean crossed = markers.stream().anyMatch(other -> box.holds(projection.pixelX(other.x()), box.top()));
            if (left >= taken && !crossed) {
                PlotPainter.paintName(
                        surface,
                        palette,
                        new PlacedText(marker.label(), box),
                        palette.of(marker.kind()).tint());
                taken = box.right() + HANDLE_PX;
            }
        }
    }
}
