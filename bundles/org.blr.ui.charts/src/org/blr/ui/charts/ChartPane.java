package org.blr.ui.charts;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.blr.report.Subject;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Marker;
import org.blr.report.draw.Palette;
import org.blr.report.draw.Projection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;

/**
 * Draws a chart, and lets the user zoom it and pick from it.
 *
 * <table>
 *   <caption>Mouse and keys</caption>
 *   <tr><th>To<th>Mouse<th>Keys
 *   <tr><td>Read a point<td>Rest on it<td>Arrows, Home, End
 *   <tr><td>Pick a point, or add it<td>Click, or Ctrl+click<td>Enter, or Ctrl+Enter
 *   <tr><td>Select in a box, or add it<td>Shift+drag, or Ctrl+drag<td>
 *   <tr><td>Zoom<td>Drag a box; the wheel, with Shift for x alone<td>+ and −
 *   <tr><td>Pan<td>Drag with the middle button<td>Shift+arrows
 *   <tr><td>See all<td>Double-click<td>0
 *   <tr><td>Pick a marker<td>Click<td>B
 *   <tr><td>Move a break<td>Drag it; Esc gives up<td>Ctrl+Left and Ctrl+Right, by a day
 *   <tr><td>Hide or show a series<td>Click its entry in the legend<td>
 * </table>
 */
public final class ChartPane extends Composite {
    /** What a plain drag with the left button does. */
    public enum Drag {
        /** Draws a box to zoom into. */
        ZOOM,
        /** Draws a box whose points are reported to {@link ChartListener#boxed}. */
        SELECT,
        /** Moves the data. */
        PAN
    }

    private final ChartScene scene;
    private final MouseGestures mouse;
    private Optional<ChartSpot> menuTarget = Optional.empty();

    /**
     * Creates an empty pane in the light theme.
     *
     * @param parent lays it out
     */
    public ChartPane(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED);
        setData(Theme.OWN_COLOURS, true);
        scene = new ChartScene(this);
        mouse = new MouseGestures(this, scene);
        new KeyGestures(scene, mouse).listenTo(this);
        addListener(SWT.MenuDetect, this::aimMenu);
        scene.forEachControl(control -> {
            control.addListener(SWT.MenuDetect, this::aimMenu);
            control.setMenu(getMenu());
        });
        getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(
                        event -> event.result = chart().map(Chart::title).orElse("")));
    }

    /**
     * Shows a chart. If it has the id and the title of the one before, as after a refit, the zoom stays. The user's
     * choice of layers always does.
     *
     * @param chart what to draw
     */
    public void show(Chart chart) {
        scene.show(chart);
    }

    /** {@return the chart as it was given, once there is one} */
    public Optional<Chart> chart() {
        return scene.state().map(ChartState::chart);
    }

    /** {@return the chart as it is seen, with its zoom and its hidden layers, for export} */
    public Optional<Chart> shown() {
        return scene.layout()
                .map(layout -> isZoomed()
                        ? layout.chart()
                                .withRanges(
                                        layout.plots().getFirst().projection().x(),
                                        layout.plots().stream()
                                                .map(plot -> plot.projection().y())
                                                .toList())
                        : layout.chart());
    }

    /**
     * Changes the colours.
     *
     * @param theme that of the workbench
     */
    public void setTheme(Theme theme) {
        scene.setPalette(theme == Theme.DARK ? Palette.DARK : Palette.LIGHT);
    }

    /**
     * Shows or hides the title, which an export always has.
     *
     * @param shown true at first
     */
    public void setTitleShown(boolean shown) {
        scene.setTitled(shown);
    }

    /**
     * Chooses what a plain drag does.
     *
     * @param drag {@link Drag#ZOOM} at first
     */
    public void setDrag(Drag drag) {
        mouse.setDrag(drag);
    }

    /**
     * Says whether a pick changes something, and does not only select. A right click then picks nothing, and nor does the
     * double click that ends a zoom.
     *
     * @param acting false at first
     */
    public void setPicksAct(boolean acting) {
        mouse.setPicksAct(acting);
    }

    /**
     * Rings whatever these subjects {@linkplain Highlight#lights light up}. No listener is told.
     *
     * @param subjects none to clear the rings
     */
    public void select(Collection<Subject> subjects) {
        scene.overlays().select(subjects);
        scene.redraw();
    }

    /**
     * Highlights the marker that has this one's place and subject. No listener is told.
     *
     * @param marker empty for none
     */
    public void selectMarker(Optional<Marker> marker) {
        scene.overlays().select(marker);
        scene.redraw();
    }

    /** {@return the names of the chart's layers, for a toggle each} */
    public List<String> layers() {
        return chart().map(Chart::layers).orElse(List.of());
    }

    /**
     * {@return whether a layer is drawn}
     *
     * @param layer one of {@link #layers}
     */
    public boolean isShown(String layer) {
        return scene.state().filter(state -> !state.hidden().contains(layer)).isPresent();
    }

    /**
     * Shows or hides a layer, in this chart and those that follow it. Before the first chart, this does nothing.
     *
     * @param layer one of {@link #layers}
     * @param shown whether to draw it
     */
    public void setShown(String layer, boolean shown) {
        scene.changeView(state -> state.with(layer, shown));
    }

    /** {@return whether the user has zoomed or panned} */
    public boolean isZoomed() {
        return scene.state().flatMap(ChartState::zoom).isPresent();
    }

    /** Shows all the data. */
    public void resetZoom() {
        scene.resetZoom();
    }

    /**
     * Adds a listener.
     *
     * @param listener hears of the user's clicks and drags until the pane is disposed
     */
    public void addChartListener(ChartListener listener) {
        scene.listeners().add(listener);
    }

    /** Sets the context menu of the whole pane, its panels included. */
    @Override
    public void setMenu(Menu menu) {
        super.setMenu(menu);
        scene.controls().forEach(control -> control.setMenu(menu));
    }

    /** {@return the place in a panel for which the context menu was last opened} What is there has been picked. */
    public Optional<ChartSpot> menuTarget() {
        return menuTarget;
    }

    /** What is selected already is not picked again, so that the menu can act on a selection of several. */
    private void aimMenu(Event event) {
        Point at = toControl(event.x, event.y);
        menuTarget = event.detail == SWT.MENU_KEYBOARD
                ? scene.overlays().pointed()
                : scene.layout().flatMap(layout -> ChartSpot.at(layout, at.x, at.y));
        menuTarget
                .filter(spot -> !mouse.picksAct()
                        && !spot.isGround()
                        && spot.subject().filter(scene.overlays()::isSelected).isEmpty())
                .ifPresent(spot -> scene.pick(spot, false));
    }

    @Override
    public boolean setFocus() {
        return forceFocus();
    }

    /** {@return the control that covers the first panel's plot, without its axes} */
    public Control plot() {
        return scene.controls().getFirst();
    }

    /**
     * {@return where a place of the first panel is on the display}
     *
     * @param x along the x axis
     * @param y along the y axis
     * @throws java.util.NoSuchElementException if no chart is shown
     */
    public Point onDisplay(double x, double y) {
        return onDisplay(0, x, y);
    }

    /**
     * {@return where a place of a panel is on the display}
     *
     * @param panel counts from 0 at the top
     * @param x along the x axis
     * @param y along that panel's y axis
     * @throws java.util.NoSuchElementException if no chart is shown
     */
    public Point onDisplay(int panel, double x, double y) {
        Projection projection = scene.layout().orElseThrow().plots().get(panel).projection();
        return toDisplay((int) projection.pixelX(projection.nearestX(x)), (int) projection.pixelY(y));
    }
}
