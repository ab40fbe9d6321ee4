package org.blr.ui.charts;

import java.util.function.Consumer;
import org.blr.report.Subject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/** The mouse and keys on a chart: hover, click to select, wheel to zoom, drag to pan, double-click to reset. */
final class Gestures {
    private static final double ZOOM_STEP = 0.8;
    private static final int DRAG_PIXELS = 4;

    private final ChartPane pane;
    private final Control plot;
    private Point pressed;
    private boolean dragged;

    Gestures(ChartPane pane, Control plot) {
        this.pane = pane;
        this.plot = plot;
    }

    void listen(Overlays overlays, Consumer<Subject> picked) {
        plot.addListener(SWT.MouseDown, event -> {
            plot.forceFocus();
            pressed = event.button == 1 ? new Point(event.x, event.y) : null;
            dragged = false;
        });
        plot.addListener(SWT.MouseMove, event -> {
            if (pressed != null && (event.stateMask & SWT.BUTTON1) != 0) {
                drag(event);
            } else if (overlays.hover(overlays.near(event.x, event.y).orElse(null))) {
                plot.redraw();
            }
        });
        plot.addListener(SWT.MouseExit, event -> {
            if (overlays.hover(null)) {
                plot.redraw();
            }
        });
        plot.addListener(SWT.MouseUp, event -> {
            if (pressed != null && !dragged) {
                overlays.near(event.x, event.y)
                        .ifPresent(hit -> picked.accept(hit.dot().subject()));
            }
            pressed = null;
        });
        plot.addListener(
                SWT.MenuDetect,
                event -> overlays.near(plot.toControl(event.x, event.y).x, plot.toControl(event.x, event.y).y)
                        .ifPresent(hit -> picked.accept(hit.dot().subject())));
        plot.addListener(SWT.MouseDoubleClick, event -> pane.resetZoom());
        plot.addListener(SWT.MouseVerticalWheel, event -> {
            if (event.count != 0) {
                double factor = event.count > 0 ? ZOOM_STEP : 1 / ZOOM_STEP;
                pane.zoom(
                        (double) event.x / plot.getSize().x,
                        1 - (double) event.y / plot.getSize().y,
                        factor,
                        (event.stateMask & SWT.SHIFT) == 0 ? factor : 1);
            }
        });
        plot.addListener(SWT.KeyDown, this::press);
    }

    private void drag(Event event) {
        dragged |= Math.hypot(event.x - pressed.x, event.y - pressed.y) > DRAG_PIXELS;
        if (dragged) {
            pane.pan(
                    (double) (pressed.x - event.x) / plot.getSize().x,
                    (double) (event.y - pressed.y) / plot.getSize().y);
            pressed = new Point(event.x, event.y);
        }
    }

    private void press(Event event) {
        switch (event.character == 0 ? event.keyCode : event.character) {
            case '+', '=' -> pane.zoom(0.5, 0.5, ZOOM_STEP, ZOOM_STEP);
            case '-' -> pane.zoom(0.5, 0.5, 1 / ZOOM_STEP, 1 / ZOOM_STEP);
            case '0' -> pane.resetZoom();
            case SWT.ARROW_LEFT -> pane.pan(-0.1, 0);
            case SWT.ARROW_RIGHT -> pane.pan(0.1, 0);
            case SWT.ARROW_UP -> pane.pan(0, 0.1);
            case SWT.ARROW_DOWN -> pane.pan(0, -0.1);
            default -> event.doit = true;
        }
    }
}
