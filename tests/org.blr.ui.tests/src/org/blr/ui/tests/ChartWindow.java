package org.blr.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.blr.report.Subject;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Marker;
import org.blr.ui.charts.ChartListener;
import org.blr.ui.charts.ChartPane;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Shell;

/** A chart pane alone in a window, with a note of all that its listener hears. */
final class ChartWindow implements ChartListener, AutoCloseable {
    final Bench bench = Bench.get();
    final List<List<Object>> heard = new CopyOnWriteArrayList<>();
    final ChartPane pane;

    ChartWindow(Chart chart) throws Exception {
        pane = bench.ask(() -> {
            Shell shell = new Shell(bench.display, SWT.NO_TRIM);
            shell.setText("Chart alone");
            shell.setLayout(new FillLayout());
            ChartPane created = new ChartPane(shell);
            created.setTitleShown(false);
            created.addChartListener(this);
            created.show(chart);
            shell.setBounds(20, 20, 680, 400);
            shell.open();
            return created;
        });
        send("search --sync --onlyvisible --name ^Chart.alone windowfocus --sync");
        bench.await("the pane's size", () -> pane.getSize().x == 680);
    }

    /** Real events, through the X server. */
    void send(String words) throws Exception {
        assertEquals(
                0,
                new ProcessBuilder(("xdotool " + words).split(" "))
                        .inheritIO()
                        .start()
                        .waitFor());
        new Hands(bench).drain();
    }

    /** The words that move the pointer to a place of a panel. */
    String to(int panel, double x, double y) {
        Point place = bench.ask(() -> pane.onDisplay(panel, x, y));
        return "mousemove " + place.x + " " + place.y;
    }

    String to(double x, double y) {
        return to(0, x, y);
    }

    List<Object> next() throws Exception {
        bench.await("the listener", () -> !heard.isEmpty());
        return heard.removeFirst();
    }

    Chart shown() {
        return bench.ask(() -> pane.shown().orElseThrow());
    }

    @Override
    public void picked(Subject subject, boolean adding) {
        heard.add(List.of("picked", subject, adding));
    }

    @Override
    public void boxed(List<Subject> subjects, boolean adding) {
        heard.add(List.of("boxed", subjects, adding));
    }

    @Override
    public void markerPicked(Marker marker) {
        heard.add(List.of("marker", marker));
    }

    @Override
    public void markerMoved(Marker marker, double x) {
        heard.add(List.of("moved", marker, x));
    }

    @Override
    public void groundPicked(double x, double y) {
        heard.add(List.of("ground", x, y));
    }

    @Override
    public void viewChanged() {
        heard.add(List.of("view"));
    }

    @Override
    public void close() {
        bench.display.syncExec(() -> pane.getShell().dispose());
    }
}
