package org.blr.xygraph;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import org.blr.report.Subject;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Mark;
import org.blr.report.chart.Panel;
import org.blr.ui.StudyView;
import org.eclipse.draw2d.Label;
import org.eclipse.draw2d.LightweightSystem;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** The active chart, one panel at a time, with XYGraph's own toolbar. */
public final class XYGraphView extends StudyView {
    private static final int MOST_GRAPHS = 50;

    private record PanelName(String chartId, String title, int index) {}

    /** Those that were shown last, so that their axes and annotations are there on the way back. */
    private final SequencedMap<PanelName, PanelGraph> graphs = new LinkedHashMap<>();

    private Optional<Combo> panels = Optional.empty();
    private Canvas canvas;
    private LightweightSystem figures;
    private Optional<PanelGraph> front = Optional.empty();

    @Override
    protected void create(Composite parent) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        canvas.setLayoutData(new GridData(SWT.FILL, SWT.FILL, true, true));
        figures = new LightweightSystem(canvas);
        canvas.addListener(SWT.MouseDown, this::select);
        offerEdits(canvas);
    }

    @Override
    protected void refresh() {
        applyTheme(canvas);
        Optional<Chart> active = service().activeChart();
        Optional<Chart> drawable = active.filter(XYGraphView::hasAxes);
        offer(drawable.map(Chart::panels).orElse(List.of()));
        drawable.ifPresentOrElse(
                this::show,
                () -> say(
                        active.isEmpty()
                                ? "Click a view that has a chart, and it shows here."
                                : "XYGraph has nothing to show for a map or a heat map."));
    }

    private static boolean hasAxes(Chart chart) {
        return !chart.isMap() && chart.series().stream().noneMatch(series -> series.mark() == Mark.CELL);
    }

    /** A single panel needs no choice. */
    private void offer(List<Panel> stacked) {
        String[] names = stacked.stream().map(panel -> panel.y().label()).toArray(String[]::new);
        if (panels.isPresent() && !Arrays.equals(names, panels.get().getItems())) {
            panels.get().dispose();
            panels = Optional.empty();
        }
        if (panels.isEmpty() && names.length > 1) {
            Combo choice = new Combo(canvas.getParent(), SWT.READ_ONLY);
            choice.setItems(names);
            choice.select(0);
            choice.moveAbove(canvas);
            choice.addListener(SWT.Selection, event -> refresh());
            panels = Optional.of(choice);
        }
        canvas.requestLayout();
    }

    private void show(Chart chart) {
        PanelName name = new PanelName(
                chart.id(), chart.title(), panels.map(Combo::getSelectionIndex).orElse(0));
        Panel panel = chart.panels().get(name.index());
        PanelGraph graph = graphs.computeIfAbsent(name, key -> new PanelGraph(chart, panel, canvas.getFont()));
        graphs.putLast(name, graph);
        if (graphs.size() > MOST_GRAPHS) {
            graphs.pollFirstEntry();
        }
        if (!front.equals(Optional.of(graph))) {
            figures.setContents(graph.figure());
            front = Optional.of(graph);
        }
        graph.show(chart, panel, service().selection(Subject.class), canvas.getBackground());
    }

    private void say(String message) {
        front = Optional.empty();
        figures.setContents(new Label(message));
    }

    private void select(Event click) {
        canvas.setFocus();
        front.flatMap(graph -> graph.subjectAt(new Point(click.x, click.y)))
                .ifPresent(subject -> service().select(List.of(subject)));
    }

    @Override
    public void setFocus() {
        canvas.setFocus();
    }
}
