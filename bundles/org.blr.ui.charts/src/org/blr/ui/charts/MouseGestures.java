package org.blr.ui.charts;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.blr.report.Subject;
import org.blr.report.chart.Marker;
import org.blr.report.draw.Box;
import org.blr.report.draw.Layers;
import org.blr.report.draw.LegendEntry;
import org.blr.ui.charts.ChartPane.Drag;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/** The mouse on a chart. {@link ChartPane} lists what it does. */
final class MouseGestures {
    private static final double WHEEL_FACTOR = 0.8;
    private static final int LEAST_DRAG_PX = 4;
    private static final int MARGIN_MILLIS = 100;

    /** A button that is down: where it was pressed, and what dragging will do. */
    private record Press(ChartSpot spot, int panel, Drag drag, Optional<Marker> marker) {}

    private final Control pane;
    private final ChartScene scene;
    private Drag usualDrag = Drag.ZOOM;
    private Optional<Press> press = Optional.empty();
    private Point last = new Point(0, 0);
    private boolean dragging;
    private boolean picksAct;
    private Runnable heldBack = () -> {};

    MouseGestures(Control pane, ChartScene scene) {
        this.pane = pane;
        this.scene = scene;
        listenTo(pane);
        scene.forEachControl(this::listenTo);
    }

    void setDrag(Drag drag) {
        usualDrag = drag;
    }

    void setPicksAct(boolean acting) {
        picksAct = acting;
    }

    boolean picksAct() {
        return picksAct;
    }

    /** Returns whether there was a drag to give up. */
    boolean cancel() {
        boolean wasDragging = dragging;
        press = Optional.empty();
        dragging = false;
        if (wasDragging) {
            scene.overlays().showDrag(Optional.empty(), Optional.empty());
            scene.redraw();
        }
        return wasDragging;
    }

    private void listenTo(Control control) {
        // Its own detection of drags would swallow their first moves.
        control.setDragDetect(false);
        on(control, SWT.MouseDown, this::down);
        on(control, SWT.MouseMove, (event, at) -> press.ifPresentOrElse(held -> drag(held, at), () -> hover(at)));
        on(control, SWT.MouseUp, this::up);
        on(control, SWT.MouseVerticalWheel, this::wheel);
        on(control, SWT.MouseEnter, (event, at) -> hover(at));
        on(control, SWT.MouseExit, (event, at) -> scene.point(spotAt(at).filter(spot -> control == pane)));
        on(
                control,
                SWT.MouseDoubleClick,
                (event, at) -> spotAt(at).filter(spot -> event.button == 1).ifPresent(this::doubleClick));
    }

    private boolean isZoomed() {
        return scene.state().flatMap(ChartState::zoom).isPresent();
    }

    private void doubleClick(ChartSpot spot) {
        cancel();
        pane.getDisplay().timerExec(-1, heldBack);
        if (isZoomed()) {
            scene.resetZoom();
        } else {
            spot.subject().ifPresent(subject -> scene.listeners().forEach(listener -> listener.opened(subject)));
        }
    }

    /** The first half of a double click looks like any click, so one that would change something waits for the second. */
    private void click(ChartSpot spot, boolean adding) {
        if (picksAct && isZoomed()) {
            heldBack = () -> scene.pick(spot, adding);
            pane.getDisplay().timerExec(pane.getDisplay().getDoubleClickTime() + MARGIN_MILLIS, heldBack);
        } else {
            scene.pick(spot, adding);
        }
    }

    private void on(Control control, int type, BiConsumer<Event, Point> action) {
        control.addListener(
                type, event -> action.accept(event, control.getDisplay().map(control, pane, event.x, event.y)));
    }

    private Optional<ChartSpot> spotAt(Point at) {
        return scene.layout().flatMap(layout -> ChartSpot.at(layout, at.x, at.y));
    }

    private Optional<LegendEntry.OfSeries> entryAt(Point at) {
        return scene.layout()
                .flatMap(layout -> layout.legend().entryAt(at.x, at.y))
                .filter(LegendEntry.OfSeries.class::isInstance)
                .map(LegendEntry.OfSeries.class::cast);
    }

    private void hover(Point at) {
        Optional<ChartSpot> spot = spotAt(at);
        boolean onLegend = entryAt(at).isPresent();
        int cursor = spot.flatMap(ChartSpot::movableMarker).isPresent()
                ? SWT.CURSOR_SIZEWE
                : onLegend ? SWT.CURSOR_HAND : SWT.CURSOR_ARROW;
        pane.setCursor(pane.getDisplay().getSystemCursor(cursor));
        scene.point(spot);
    }

    private void down(Event event, Point at) {
        pane.forceFocus();
        cancel();
        last = at;
        if (event.button == 1) {
            entryAt(at)
                    .ifPresent(entry -> entry.series().stream()
                            .map(Layers::of)
                            .distinct()
                            .forEach(layer -> scene.changeView(state -> state.with(layer, !entry.shown()))));
            Drag drag = (event.stateMask & (SWT.SHIFT | SWT.MOD1)) != 0 ? Drag.SELECT : usualDrag;
            press = spotAt(at).map(spot -> new Press(spot, scene.panelOf(spot), drag, spot.movableMarker()));
        } else if (event.button == 2) {
            press = spotAt(at).map(spot -> new Press(spot, scene.panelOf(spot), Drag.PAN, Optional.empty()));
        }
    }

    private void drag(Press held, Point at) {
        dragging |= Math.hypot(at.x - held.spot().pixelX(), at.y - held.spot().pixelY()) > LEAST_DRAG_PX;
        if (!dragging) {
            return;
        }
        scene.overlays().point(Optional.empty());
        if (held.marker().isPresent()) {
            scene.overlays()
                    .showDrag(
                            Optional.empty(),
                            Optional.of(new Overlays.Moving(held.marker().get(), valueX(held, at))));
        } else if (held.drag() == Drag.PAN) {
            scene.zoom(
                    held.panel(),
                    (zoom, panel, projection) -> zoom.panned(panel, projection, at.x - last.x, at.y - last.y));
        } else {
            scene.overlays().showDrag(Optional.of(box(held, at)), Optional.empty());
        }
        last = at;
        scene.redraw();
    }

    private static double valueX(Press held, Point at) {
        Box plot = held.spot().plot().box();
        return held.spot().plot().projection().valueX(Math.clamp(at.x, plot.left(), plot.right()));
    }

    /** Within the panel in which it began. */
    private static Box box(Press held, Point at) {
        Box plot = held.spot().plot().box();
        return Box.between(
                held.spot().pixelX(),
                held.spot().pixelY(),
                Math.clamp(at.x, plot.left(), plot.right()),
                Math.clamp(at.y, plot.top(), plot.bottom()));
    }

    private void up(Event event, Point at) {
        Optional<Press> released = press;
        released.ifPresent(held -> drag(held, at));
        boolean dragged = cancel();
        boolean adding = (event.stateMask & SWT.MOD1) != 0;
        if (dragged) {
            released.ifPresent(held -> drop(held, at, adding));
        } else if (event.button == 1) {
            released.ifPresent(held -> click(held.spot(), adding));
        }
    }

    private void drop(Press held, Point at, boolean adding) {
        Box box = box(held, at);
        if (held.marker().isPresent()) {
            scene.listeners()
                    .forEach(listener -> listener.markerMoved(held.marker().get(), valueX(held, at)));
        } else if (held.drag() == Drag.ZOOM) {
            scene.zoom(held.panel(), (zoom, panel, projection) -> zoom.boxed(panel, projection, box));
        } else if (held.drag() == Drag.SELECT) {
            List<Subject> inside = held.spot()
                    .plot()
                    .everyGlyph(dot -> !dot.subject().equals(Subject.NONE))
                    .filter(glyph -> box.holds(glyph.x(), glyph.y()))
                    .map(glyph -> glyph.dot().subject())
                    .distinct()
                    .toList();
            scene.listeners().forEach(listener -> listener.boxed(inside, adding));
        }
    }

    private void wheel(Event event, Point at) {
        spotAt(at).filter(spot -> event.count != 0 && press.isEmpty()).ifPresent(spot -> {
            double factor = event.count > 0 ? WHEEL_FACTOR : 1 / WHEEL_FACTOR;
            boolean onlyX = (event.stateMask & SWT.SHIFT) != 0
                    && !spot.plot().projection().isMap();
            scene.zoom(
                    scene.panelOf(spot),
                    (zoom, panel, projection) ->
                            zoom.scaled(panel, projection, at.x, at.y, factor, onlyX ? 1 : factor));
            event.doit = false;
        });
    }
}
