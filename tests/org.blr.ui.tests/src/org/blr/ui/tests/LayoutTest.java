package org.blr.ui.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.blr.ui.charts.ChartPane;
import org.blr.ui.charts.Theme;
import org.blr.ui.state.WorkbenchPreferences;
import org.blr.ui.widgets.PagesPane;
import org.blr.ui.widgets.TablePane;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.junit.jupiter.api.Test;

/** The room that views get, and how they close, move and come back. */
class LayoutTest extends InWorkbench {
    @Test
    void theMainPlotIsLargeOnALaptopAndNoTabIsHidden() throws Exception {
        openExample();
        ChartPane curve = bench.chart("repeatability");
        bench.await(
                "a plot of 600 by 320",
                () -> curve.plot().getSize().x >= 600 && curve.plot().getSize().y >= 320);
        assertEquals(
                List.of(),
                bench.ask(() -> Bench.within(bench.shell())
                        .filter(control -> control.isVisible() && control instanceof CTabFolder)
                        .flatMap(tabs -> Arrays.stream(((CTabFolder) tabs).getItems()))
                        .filter(tab -> !tab.isShowing())
                        .map(CTabItem::getText)
                        .toList()));
    }

    @Test
    void theStripKeepsItsHeightWhenAViewIsMaximised() throws Exception {
        openExample();
        ChartPane curve = bench.chart("repeatability");
        Rectangle before = bench.ask(bench.strip()::getBounds);
        hands.press("ctrl+m");
        bench.await("the maximised view", () -> curve.getSize().x > 1100);
        assertEquals(before.height, bench.ask(bench.strip()::getBounds).height);
        hands.press("ctrl+m");
        bench.await("the restored view", () -> curve.getSize().x < 1100);
    }

    private CTabItem tab(String view) {
        MPart part = bench.part(view);
        return bench.ask(() -> Arrays.stream(((CTabFolder) part.getParent().getWidget()).getItems())
                .filter(item -> item.getText().equals(part.getLabel()))
                .findFirst()
                .orElseThrow());
    }

    private Point middle(CTabItem tab) {
        return bench.ask(() -> tab.getParent().toDisplay(tab.getBounds().x + 30, tab.getBounds().y + 10));
    }

    @Test
    void viewsThatWereMovedAndClosedAreKeptSoAndTheLayoutResets() throws Exception {
        openExample();
        bench.chart("map");
        hands.drag(middle(tab("map")), middle(tab("fit")));
        bench.await(
                "the map's move",
                () -> bench.part("map").getParent() == bench.part("fit").getParent());
        bench.show("baselines");
        hands.press("ctrl+w");
        bench.await("the view's closing", () -> !bench.part("baselines").isToBeRendered());
        PagesPane fit = bench.pages(bench.show("fit"));
        bench.act(() -> fit.turnTo("Iterations"));
        hands.press("ctrl+m");
        bench.await("the maximised view", () -> fit.getSize().x > 1000);

        bench.act(() -> assertDoesNotThrow(services.perspectives()::keep));
        bench.act(services.perspectives()::reset);
        assertTrue(bench.ask(() -> bench.part("baselines").isToBeRendered()
                && bench.part("map").getParent() == bench.part("repeatability").getParent()));

        bench.act(() -> assertDoesNotThrow(services.perspectives()::restore));
        assertTrue(bench.ask(() -> !bench.part("baselines").isToBeRendered()
                && bench.part("map").getParent() == bench.part("fit").getParent()));
        assertEquals(
                "iterations",
                bench.ask(bench.front(bench.part("fit"), TablePane.class)::table)
                        .id()
                        .replaceAll("-.*", ""));
        bench.front(bench.part("repeatability"), ChartPane.class);
        hands.press("ctrl+6");
        assertEquals(
                55, rows(bench.front(bench.part("baselines"), TablePane.class)).size());
    }

    @Test
    void aLayoutThatCannotBeReadLeavesTheFirstOne() throws Exception {
        openExample();
        bench.act(() -> services.preferences().put(WorkbenchPreferences.Key.LAYOUT, "<not a layout"));
        bench.act(() -> assertThrows(IOException.class, services.perspectives()::restore));
        assertEquals(55, rows(bench.table("baselines")).size());
    }

    @Test
    void shortcutsWorkAfterANewStudy() throws Exception {
        openExample();
        bench.table("baselines");
        hands.press("Down ctrl+e");
        bench.awaitStatus("Exclude");
        hands.press("ctrl+n");
        hands.click(hands.dialog(), "Don't Save");
        bench.await("the empty study", () -> !current.hasData());
        assertEquals("", bench.ask(services.status()::get));
        hands.press("ctrl+shift+d");
        bench.await("the dark theme", () -> services.appearance().theme() == Theme.DARK);
    }
}
