package org.blr.ui.charts;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blr.report.chart.Marker;
import org.blr.report.draw.Glyph;
import org.blr.report.draw.PlotLayout;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/** The keys on a chart. {@link ChartPane} lists what they do. */
record KeyGestures(ChartScene scene, MouseGestures mouse) {
    private static final double ZOOM_FACTOR = 0.8;
    private static final double PAN_SHARE = 0.1;
    private static final Comparator<ChartSpot> RIGHTWARDS =
            Comparator.comparingDouble(ChartSpot::pixelX).thenComparingDouble(ChartSpot::pixelY);

    void listenTo(Control pane) {
        pane.addListener(SWT.KeyDown, this::press);
        // A canvas that listens to keys would otherwise keep Tab to itself.
        pane.addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail != SWT.TRAVERSE_ESCAPE && event.detail != SWT.TRAVERSE_RETURN && !isArrow(event));
        pane.addListener(SWT.FocusOut, event -> scene.point(Optional.empty()));
    }

    private static boolean isArrow(Event event) {
        return stepX(event) != 0 || stepY(event) != 0;
    }

    private static int stepX(Event event) {
        return event.keyCode == SWT.ARROW_RIGHT ? 1 : event.keyCode == SWT.ARROW_LEFT ? -1 : 0;
    }

    private static int stepY(Event event) {
        return event.keyCode == SWT.ARROW_DOWN ? 1 : event.keyCode == SWT.ARROW_UP ? -1 : 0;
    }

    private Optional<ChartSpot> pointed() {
        return scene.overlays().pointed();
    }

    private void press(Event event) {
        boolean control = (event.stateMask & SWT.MOD1) != 0;
        if (isArrow(event)) {
            arrow(stepX(event), stepY(event), (event.stateMask & SWT.SHIFT) != 0, control);
            return;
        }
        switch (event.character == 0 ? event.keyCode : event.character) {
            case '+', '=' -> zoom(ZOOM_FACTOR);
            case '-' -> zoom(1 / ZOOM_FACTOR);
            case '0' -> scene.resetZoom();
            case 'b', 'B' -> nextMarker();
            case SWT.HOME -> scene.point(spots().min(RIGHTWARDS));
            case SWT.END -> scene.point(spots().max(RIGHTWARDS));
            case SWT.CR, ' ' -> pointed().ifPresent(spot -> scene.pick(spot, control));
            case SWT.ESC -> {
                mouse.cancel();
                scene.point(Optional.empty());
            }
            default -> event.doit = true;
        }
    }

    private void arrow(int stepX, int stepY, boolean shift, boolean control) {
        if (shift) {
            scene.zoom(
                    pointed().map(scene::panelOf).orElse(0),
                    (zoom, panel, projection) -> zoom.panned(
                            panel,
                            projection,
                            -stepX * PAN_SHARE * projection.box().width(),
                            -stepY * PAN_SHARE * projection.box().height()));
        } else if (control) {
            pointed()
                    .flatMap(ChartSpot::movableMarker)
                    .or(() -> scene.layout().flatMap(layout -> scene.overlays().movableMarker(layout.chart())))
                    .filter(marker -> stepX != 0)
                    .ifPresent(marker ->
                            scene.listeners().forEach(listener -> listener.markerMoved(marker, marker.x() + stepX)));
        } else {
            scene.point(pointed()
                    .map(from -> (stepX != 0 ? across(from, stepX) : upOrDown(from, stepY)).orElse(from))
                    .or(this::start));
        }
    }

    /** About the point that the keys have reached, or else the middle. */
    private void zoom(double factor) {
        Optional<ChartSpot> spot = pointed();
        scene.zoom(
                spot.map(scene::panelOf).orElse(0),
                (zoom, panel, projection) -> zoom.scaled(
                        panel,
                        projection,
                        spot.map(ChartSpot::pixelX).orElse(projection.box().centreX()),
                        spot.map(ChartSpot::pixelY).orElse(projection.box().centreY()),
                        factor,
                        factor));
    }

    private Stream<ChartSpot> spots() {
        return scene.layout().stream()
                .flatMap(layout -> layout.plots().stream())
                .flatMap(plot -> plot.glyphs().stream()
                        .filter(glyph -> !(glyph instanceof Glyph.Arc))
                        .map(glyph -> ChartSpot.of(plot, glyph)));
    }

    private Optional<ChartSpot> start() {
        return spots().filter(
                        spot -> spot.glyph().filter(scene.overlays()::isLit).isPresent())
                .findFirst()
                .or(() -> spots().min(RIGHTWARDS));
    }

    /** The next in the same panel, and among cells in the same row. */
    private Optional<ChartSpot> across(ChartSpot from, int step) {
        boolean inRow = from.glyph().filter(Glyph.Cell.class::isInstance).isPresent();
        Comparator<ChartSpot> order = step > 0 ? RIGHTWARDS : RIGHTWARDS.reversed();
        return spots().filter(spot -> spot.plot() == from.plot()
                        && (!inRow || spot.pixelY() == from.pixelY())
                        && order.compare(spot, from) > 0)
                .min(order);
    }

    /** The nearest in that direction, where a step aside counts for more than one ahead. */
    private Optional<ChartSpot> upOrDown(ChartSpot from, int step) {
        return spots().filter(spot -> step * (spot.pixelY() - from.pixelY()) > 0)
                .min(Comparator.comparingDouble(spot ->
                        Math.abs(spot.pixelY() - from.pixelY()) + 10 * Math.abs(spot.pixelX() - from.pixelX())));
    }

    /** Goes round the markers that are in view, and picks each. */
    private void nextMarker() {
        scene.layout().ifPresent(layout -> {
            PlotLayout plot = layout.plots().getFirst();
            List<Marker> markers = layout.chart().markers().stream()
                    .filter(marker -> plot.projection().x().holds(marker.x()))
                    .sorted(Comparator.comparingDouble(Marker::x))
                    .toList();
            if (!markers.isEmpty()) {
                int next = pointed()
                                .flatMap(ChartSpot::marker)
                                .map(markers::indexOf)
                                .orElse(-1)
                        + 1;
                ChartSpot spot = ChartSpot.of(plot, markers.get(next % markers.size()));
                scene.point(Optional.of(spot));
                scene.pick(spot, false);
            }
        });
    }
}
