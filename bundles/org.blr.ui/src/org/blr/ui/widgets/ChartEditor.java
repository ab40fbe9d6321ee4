package org.blr.ui.widgets;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.blr.report.Subject;
import org.blr.report.chart.Axis;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Marker;
import org.blr.report.chart.Panel;
import org.blr.ui.Page;
import org.blr.ui.SelectedBreak;
import org.blr.ui.actions.Browsing;
import org.blr.ui.actions.EditActions;
import org.blr.ui.actions.ExportActions;
import org.blr.ui.charts.ChartListener;
import org.blr.ui.charts.ChartPane;
import org.blr.ui.charts.ChartSpot;
import org.blr.ui.charts.Highlight;
import org.blr.ui.state.Appearance;
import org.blr.ui.state.BreakEdits;
import org.blr.ui.state.Reactions;
import org.blr.ui.state.SeriesChoice;
import org.blr.ui.state.SharedSelection;
import org.blr.ui.state.StudyEdits;
import org.blr.ui.state.Subjects;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;

/** Ties a chart to the selection, the edits and the export, so that one can edit where one looks. */
final class ChartEditor implements ChartListener {

    @Inject
    private Browsing browsing;

    @Inject
    private Appearance appearance;

    @Inject
    private SharedSelection selection;

    @Inject
    private StudyEdits edits;

    @Inject
    private BreakEdits breaks;

    @Inject
    private EditActions editing;

    @Inject
    private ExportActions exports;

    @Inject
    private SeriesChoice series;

    @Inject
    private SelectionMenu selectionMenu;

    private ChartPane pane;
    private Runnable changed;
    private Optional<Page.Clicks> clicks = Optional.empty();
    private ChartPane.Drag drag = ChartPane.Drag.ZOOM;
    private final PanelChoice panels = new PanelChoice();
    private Optional<Chart> whole = Optional.empty();

    /** @param onChange hears when the layers or tools do */
    void create(Composite parent, Supplier<List<String>> command, Runnable onChange) {
        changed = onChange;
        pane = new ChartPane(parent);
        pane.addChartListener(this);
        pane.addListener(SWT.Resize, event -> redraw());
        ContextMenus.attach(pane, menu -> fill(menu, command));
        Reactions.whileAlive(pane, () -> pane.setTheme(appearance.theme()));
        Reactions.whileAlive(pane, this::followSelection);
        Listener keys = event -> {
            if (event.keyCode == SWT.DEL && clicks.isEmpty() && Layouts.holdsFocus(pane)) {
                editing.removeSelection();
            }
        };
        Display display = pane.getDisplay();
        display.addFilter(SWT.KeyDown, keys);
        pane.addListener(SWT.Dispose, event -> display.removeFilter(SWT.KeyDown, keys));
    }

    ChartPane pane() {
        return pane;
    }

    void show(Page.OfChart page) {
        clicks = page.clicks();
        pane.setPicksAct(clicks.isPresent());
        whole = Optional.of(page.chart().get());
        draw();
        followSelection();
    }

    private void draw() {
        whole.ifPresent(chart -> {
            int heightPx = pane.getSize().y;
            // The strip names the solution. A series must say whose it is, and a chart of stations how many it draws.
            boolean telling = chart.isMap()
                    || Set.of(Axis.Scale.TIME, Axis.Scale.CATEGORIES)
                            .contains(chart.x().scale());
            pane.setTitleShown(telling && PanelChoice.hasRoomForWords(heightPx, 1));
            Chart fitted = panels.fitted(chart, heightPx);
            if (!pane.chart().equals(Optional.of(fitted))) {
                pane.show(fitted);
            }
        });
    }

    private void redraw() {
        draw();
        changed.run();
    }

    private void followSelection() {
        List<Subject> subjects = selection.all(Subject.class);
        List<SelectedBreak> selected = selection.all(SelectedBreak.class);
        pane.select(
                clicks.isEmpty() && !(subjects.size() == 1 && lightsAll(subjects.getFirst())) ? subjects : List.of());
        pane.selectMarker(pane.chart().stream()
                .flatMap(chart -> chart.markers().stream())
                .filter(marker -> selected.contains(item(marker)))
                .findFirst());
    }

    /** A ring around every point tells nothing. */
    private boolean lightsAll(Subject selected) {
        return selected.station() == null
                && selected.baseline() == null
                && pane.chart().stream()
                        .flatMap(chart -> chart.series().stream())
                        .flatMap(series -> series.dots().stream())
                        .allMatch(dot -> Highlight.lights(selected, dot.subject()));
    }

    private static Object item(Marker marker) {
        return marker.kind() == Marker.Kind.NOTE
                ? marker.subject()
                : new SelectedBreak(marker.subject(), marker.x(), marker.kind() == Marker.Kind.SUGGESTED_BREAK);
    }

    /** A tick for each panel of a stacked chart, and for each layer. */
    List<ViewBar.Choice> layers() {
        List<Panel> all =
                whole.map(Chart::panels).filter(some -> some.size() > 1).orElse(List.of());
        Stream<ViewBar.Choice> ofPanels = all.stream().map(panel -> {
            boolean shown = panels.among(all, pane.getSize().y).contains(panel);
            return new ViewBar.Choice(PanelChoice.name(panel), shown, () -> {
                panels.choose(panel, !shown);
                redraw();
            });
        });
        return Stream.concat(
                        ofPanels,
                        pane.layers().stream()
                                .map(layer -> new ViewBar.Choice(layer, pane.isShown(layer), () -> {
                                    pane.setShown(layer, !pane.isShown(layer));
                                    changed.run();
                                })))
                .toList();
    }

    List<ViewBar.Tool> tools() {
        return List.of(
                dragTool(ChartPane.Drag.ZOOM, "zoom", "Drag a box to zoom"),
                dragTool(ChartPane.Drag.PAN, "pan", "Drag to pan"),
                dragTool(
                        ChartPane.Drag.SELECT,
                        "box",
                        clicks.isEmpty()
                                ? "Drag a box to exclude or restore its points"
                                : "Drag a box to take or drop its stations"),
                ViewBar.Tool.push("whole", "Show all (double-click, or 0)", pane::resetZoom),
                ViewBar.Tool.push("export", "Export the chart as it is shown (Ctrl+Shift+E)", this::export));
    }

    private ViewBar.Tool dragTool(ChartPane.Drag kind, String icon, String tip) {
        return new ViewBar.Tool(icon, tip, SWT.RADIO, () -> drag == kind, () -> {
            drag = kind;
            pane.setDrag(kind);
            changed.run();
        });
    }

    void export() {
        pane.shown().ifPresent(chart -> exports.chart(chart, pane.getSize()));
    }

    private void fill(IMenuManager menu, Supplier<List<String>> command) {
        if (clicks.isEmpty()) {
            pane.menuTarget()
                    .ifPresentOrElse(
                            spot -> addEdits(menu, spot), () -> selectionMenu.fill(menu, selection.all(Object.class)));
        }
        if (pane.isZoomed()) {
            ContextMenus.add(menu, "Show All", pane::resetZoom);
        }
        ContextMenus.add(menu, "Export the Chart…", this::export);
        if (clicks.isEmpty()) {
            ContextMenus.add(menu, "Copy as Command Line", () -> exports.copyCommandLine(command.get()));
        }
    }

    private void addEdits(IMenuManager menu, ChartSpot spot) {
        boolean overTime = pane.chart()
                .filter(chart -> chart.x().scale() == Axis.Scale.TIME)
                .isPresent();
        if (overTime && spot.marker().isEmpty()) {
            series.subject()
                    .map(Subjects::stations)
                    .orElse(List.of())
                    .forEach(station -> ContextMenus.add(
                            menu,
                            "Add a Break Here at " + station,
                            () -> breaks.add(station, breaks.rounded(spot.x()))));
            menu.add(new Separator());
        }
        selectionMenu.fill(
                menu, spot.marker().map(marker -> List.of(item(marker))).orElseGet(() -> selection.all(Object.class)));
    }

    @Override
    public void picked(Subject subject, boolean adding) {
        if (clicks.isPresent()) {
            clicks.get().onDots(List.of(subject));
        } else if (adding) {
            selection.toggle(subject);
        } else {
            selection.set(List.of(subject));
        }
    }

    /** The box tool edits at once. A box drawn with Shift only selects. */
    @Override
    public void boxed(List<Subject> subjects, boolean adding) {
        if (clicks.isPresent()) {
            clicks.get().onDots(subjects);
            return;
        }
        List<Object> before = adding ? selection.all(Object.class) : List.of();
        selection.set(Stream.concat(before.stream(), subjects.stream()).toList());
        if (drag == ChartPane.Drag.SELECT) {
            edits.toggle(subjects);
        }
    }

    @Override
    public void markerPicked(Marker marker) {
        selection.set(List.of(item(marker)));
    }

    @Override
    public void markerMoved(Marker marker, double mjd) {
        if (item(marker) instanceof SelectedBreak moved) {
            breaks.move(moved, breaks.rounded(mjd));
        }
    }

    @Override
    public void groundPicked(double x, double y) {
        clicks.ifPresent(handler -> handler.onGround(x, y));
    }

    @Override
    public void viewChanged() {
        changed.run();
    }

    @Override
    public void opened(Subject subject) {
        if (clicks.isEmpty()) {
            browsing.open(subject);
        }
    }
}
