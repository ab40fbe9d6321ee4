package org.blr.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blr.report.Column;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Dot;
import org.blr.tests.support.InFolder;
import org.blr.ui.charts.ChartPane;
import org.blr.ui.state.CurrentStudy;
import org.blr.ui.widgets.TablePane;
import org.blr.ui.window.Perspective;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A test that starts in the empty workbench, and that nothing may be logged in. */
abstract class InWorkbench extends InFolder {

    Bench bench;
    Hands hands;
    Services services;
    CurrentStudy current;

    @BeforeEach
    void start() throws Exception {
        bench = Bench.get();
        hands = new Hands(bench);
        services = bench.services;
        current = bench.current;
    }

    @AfterEach
    void theLogIsEmpty() {
        List<String> logged = bench.logged.stream()
                .map(status -> status + " "
                        + Optional.ofNullable(status.getException()).map(e -> Arrays.toString(e.getStackTrace())))
                .toList();
        bench.logged.clear();
        assertEquals(List.of(), logged);
    }

    void openExample() throws Exception {
        bench.act(services.studies()::example);
    }

    /** In the order on the screen. */
    List<Subject> rows(TablePane pane) {
        Table table = bench.ask(pane::table);
        return IntStream.range(0, table.size()).mapToObj(table.subjects()).toList();
    }

    List<String> column(TablePane pane, String key) {
        Table table = bench.ask(pane::table);
        Column column = table.columns().stream()
                .filter(one -> key.equals(one.key()))
                .findFirst()
                .orElseThrow();
        return IntStream.range(0, table.size()).mapToObj(column::display).toList();
    }

    Chart shown(ChartPane pane) {
        return bench.ask(pane::shown).orElseThrow();
    }

    Point at(ChartPane pane, Dot dot) {
        return bench.ask(() -> pane.onDisplay(dot.x(), dot.y()));
    }

    Dot highest(ChartPane pane) {
        return shown(pane).series().stream()
                .filter(series -> series.mark().isSymbol())
                .findFirst()
                .orElseThrow()
                .dots()
                .stream()
                .max(Comparator.comparingDouble(Dot::y))
                .orElseThrow();
    }

    /** Waits until that can be read in the control. */
    void assertReads(Control control, String part) throws Exception {
        try {
            bench.await(part, () -> bench.texts(control).stream().anyMatch(text -> text.contains(part)));
        } catch (AssertionError e) {
            fail(part + " is not in " + bench.texts(control), e);
        }
    }

    Control widget(String view) {
        return (Control) bench.ask(bench.part(view)::getWidget);
    }

    void awaitPage(Perspective page) throws Exception {
        bench.await(page.name(), () -> services.perspectives().shown() == page);
    }

    /** The strip's links for what to do next. */
    List<String> steps() {
        return bench.texts(bench.strip()).stream()
                .dropWhile(text -> !text.equals("Next:"))
                .skip(1)
                .toList();
    }

    void assertStripExplains(String part) throws Exception {
        bench.await(
                part,
                () -> Bench.within(bench.strip())
                        .anyMatch(control -> control.isVisible()
                                && String.valueOf(control.getToolTipText())
                                        .replace('\n', ' ')
                                        .contains(part)));
    }
}
