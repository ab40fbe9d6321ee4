package org.blr.ui.charts;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.blr.report.Subject;
import org.blr.report.chart.Marker;
import org.blr.report.draw.ChartLayout;
import org.blr.report.draw.Glyph;
import org.blr.report.draw.PlotLayout;

/**
 * A place in a chart, and what is drawn there.
 */
public final class ChartSpot {
    private static final double MARKER_REACH_PX = 5;
    private static final double HANDLE_DEPTH_PX = 10;

    private final PlotLayout plot;
    private final double pixelX;
    private final double pixelY;
    private final Optional<Glyph> glyph;
    private final Optional<Marker> marker;

    private ChartSpot(PlotLayout plot, double pixelX, double pixelY, Optional<Glyph> glyph, Optional<Marker> marker) {
        this.plot = plot;
        this.pixelX = pixelX;
        this.pixelY = pixelY;
        this.glyph = glyph;
        this.marker = marker;
    }

    /** A point comes before a marker's line, but after its handle. */
    static Optional<ChartSpot> at(ChartLayout layout, double x, double y) {
        return layout.plotAt(x, y).map(plot -> {
            ToDoubleFunction<Marker> distance =
                    marker -> Math.abs(plot.projection().pixelX(marker.x()) - x);
            Optional<Marker> marker = layout.chart().markers().stream()
                    .filter(one -> distance.applyAsDouble(one) <= MARKER_REACH_PX)
                    .min(Comparator.comparingDouble(distance));
            boolean onHandle =
                    marker.isPresent() && y <= layout.plots().getFirst().box().top() + HANDLE_DEPTH_PX;
            Optional<Glyph> glyph = plot.glyphAt(x, y)
                    .filter(one -> !isDecoration(one))
                    .filter(one -> !onHandle && (marker.isEmpty() || one.distance(x, y) < 1));
            return new ChartSpot(plot, x, y, glyph, marker.filter(one -> glyph.isEmpty()));
        });
    }

    /** A network's arcs cover much of a map. Where they stand for nothing, a click means the ground beneath. */
    private static boolean isDecoration(Glyph glyph) {
        return glyph instanceof Glyph.Arc && glyph.dot().subject().equals(Subject.NONE);
    }

    static ChartSpot of(PlotLayout plot, Glyph glyph) {
        return new ChartSpot(plot, glyph.x(), glyph.y(), Optional.of(glyph), Optional.empty());
    }

    static ChartSpot of(PlotLayout plot, Marker marker) {
        return new ChartSpot(
                plot,
                plot.projection().pixelX(marker.x()),
                plot.box().top() + HANDLE_DEPTH_PX,
                Optional.empty(),
                Optional.of(marker));
    }

    /** {@return the place along the x axis: a modified Julian date on a time axis, and −180 to 180 degrees east on a map} */
    public double x() {
        double value = plot.projection().valueX(pixelX);
        return plot.projection().isMap() ? Math.IEEEremainder(value, 360) : value;
    }

    /** {@return the place along the panel's y axis} */
    public double y() {
        return plot.projection()
                .valueY(Math.clamp(pixelY, plot.box().top(), plot.box().bottom()));
    }

    /** {@return what the point, cell or arc here stands for, if there is one that stands for anything} */
    public Optional<Subject> subject() {
        return glyph.map(one -> one.dot().subject()).filter(subject -> !subject.equals(Subject.NONE));
    }

    /** {@return the marker here, if there is one} */
    public Optional<Marker> marker() {
        return marker;
    }

    Optional<Marker> movableMarker() {
        return marker.filter(one -> one.kind() == Marker.Kind.BREAK);
    }

    Optional<Glyph> glyph() {
        return glyph;
    }

    PlotLayout plot() {
        return plot;
    }

    double pixelX() {
        return pixelX;
    }

    double pixelY() {
        return pixelY;
    }

    boolean isGround() {
        return glyph.isEmpty() && marker.isEmpty();
    }
}
