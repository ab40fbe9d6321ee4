package org.blr.ui.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.blr.report.chart.Chart;
import org.blr.report.draw.Box;
import org.blr.report.draw.ChartLayout;
import org.blr.report.draw.FramePainter;
import org.blr.report.draw.Palette;
import org.blr.report.draw.PlotLayout;
import org.blr.report.draw.Projection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** What a pane shows, kept in step with its widgets. The mouse and the keys act on this. */
final class ChartScene {
    private final Composite pane;
    private final ScreenFonts fonts;
    private final Overlays overlays = new Overlays();
    private final List<PanelWidget> widgets = new ArrayList<>();
    private final List<ChartListener> listeners = new CopyOnWriteArrayList<>();
    private Consumer<Control> onNewControl = control -> {};
    private Optional<ChartState> state = Optional.empty();
    private Optional<ChartLayout> layout = Optional.empty();
    private Palette palette = Palette.LIGHT;
    private boolean titled = true;

    ChartScene(Composite pane) {
        this.pane = pane;
        fonts = new ScreenFonts(pane);
        widgets.add(new PanelWidget(pane, fonts));
        pane.addPaintListener(event -> paint(event.gc));
        pane.addListener(SWT.Resize, event -> lay());
    }

    Overlays overlays() {
        return overlays;
    }

    List<ChartListener> listeners() {
        return listeners;
    }

    Optional<ChartState> state() {
        return state;
    }

    Optional<ChartLayout> layout() {
        return layout;
    }

    List<Control> controls() {
        return widgets.stream().map(PanelWidget::control).toList();
    }

    /** For the controls of the panels, those to come too. */
    void forEachControl(Consumer<Control> action) {
        controls().forEach(action);
        onNewControl = onNewControl.andThen(action);
    }

    void show(Chart chart) {
        state = Optional.of(
                state.map(before -> before.with(chart)).orElse(new ChartState(chart, Map.of(), Optional.empty())));
        lay();
    }

    void setPalette(Palette newPalette) {
        palette = newPalette;
        lay();
    }

    void setTitled(boolean withTitle) {
        if (titled != withTitle) {
            titled = withTitle;
            lay();
        }
    }

    void changeView(UnaryOperator<ChartState> change) {
        state = state.map(change);
        lay();
        listeners.forEach(ChartListener::viewChanged);
    }

    void resetZoom() {
        changeView(before -> before.with(Optional.empty()));
    }

    interface ZoomStep {
        Zoom from(Zoom zoom, int panel, Projection projection);
    }

    void zoom(int panel, ZoomStep step) {
        layout.filter(laid -> panel < laid.plots().size())
                .ifPresent(laid -> changeView(before -> before.with(Optional.of(
                        step.from(Zoom.of(laid), panel, laid.plots().get(panel).projection())))));
    }

    /** Counts from the top. A spot of an earlier layout falls to the first panel. */
    int panelOf(ChartSpot spot) {
        return layout.map(laid -> Math.max(0, laid.plots().indexOf(spot.plot())))
                .orElse(0);
    }

    /** Tells the listeners of a click, or of Enter. */
    void pick(ChartSpot spot, boolean adding) {
        for (ChartListener listener : listeners) {
            spot.subject().ifPresent(subject -> listener.picked(subject, adding));
            spot.marker().ifPresent(listener::markerPicked);
            if (spot.isGround()) {
                listener.groundPicked(spot.x(), spot.y());
            }
        }
    }

    void point(Optional<ChartSpot> spot) {
        if (overlays.point(spot)) {
            redraw();
        }
    }

    void redraw() {
        pane.redraw();
        controls().forEach(Control::redraw);
    }

    private void lay() {
        Point size = pane.getSize();
        pane.setBackground(SwtSurface.colour(palette.ground()));
        layout = state.map(
                now -> ChartLayout.of(now.shown(), new Box(0, 0, size.x, size.y), titled, now.greyed(), fonts));
        layout.ifPresent(this::showPanels);
        overlays.point(overlays.pointed().flatMap(this::again));
        redraw();
    }

    /** The same point in a new layout, so that the keys go on from where they were after an edit. */
    private Optional<ChartSpot> again(ChartSpot spot) {
        return layout.stream()
                .flatMap(laid -> laid.plots().stream())
                .filter(plot ->
                        plot.panel().y().label().equals(spot.plot().panel().y().label()))
                .flatMap(plot -> plot.glyphs().stream()
                        .filter(glyph -> spot.subject()
                                .filter(glyph.dot().subject()::equals)
                                .isPresent())
                        .map(glyph -> ChartSpot.of(plot, glyph)))
                .findFirst();
    }

    private void showPanels(ChartLayout laid) {
        while (widgets.size() > laid.plots().size()) {
            widgets.removeLast().dispose();
        }
        while (widgets.size() < laid.plots().size()) {
            widgets.add(new PanelWidget(pane, fonts));
            onNewControl.accept(widgets.getLast().control());
        }
        for (int k = 0; k < widgets.size(); k++) {
            PlotLayout plot = laid.plots().get(k);
            widgets.get(k).show(laid, plot, palette, overlays);
        }
    }

    private void paint(GC gc) {
        layout.ifPresent(laid -> {
            try (SwtSurface surface = new SwtSurface(gc, fonts, new Point(0, 0))) {
                new FramePainter(surface, palette, laid).paint();
                overlays.paintWords(surface, palette, laid);
            }
        });
    }
}
