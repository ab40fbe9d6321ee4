package org.blr.ui.tests;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.blr.report.Subject;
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
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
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
                bench.ask(() -> tabs().filter(tab -> !tab.isShowing())
                        .map(CTabItem::getText)
                        .toList()));
    }

    @Test
    void tabsThatHaveNoRoomAreOfferedByAButtonInSight() throws Exception {
        openExample();
        for (String view : List.of("explorer", "offsets", "subtracted", "check", "blunders")) {
            bench.show(view);
        }
        CTabFolder tabs = bench.ask(tab("map")::getParent);
        bench.await(
                "the button for the other tabs",
                () -> Arrays.stream(tabs.getChildren())
                        .anyMatch(child -> child instanceof ToolBar
                                && child.isVisible()
                                && child.getSize().x > 0
                                && child.getLocation().x + child.getSize().x <= tabs.getSize().x));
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
        bench.await(
                "tabs without buttons",
                () -> tabs().noneMatch(tab -> tab.getParent().getMinimizeVisible()));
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

    @Test
    void theTreeOpensWithTheSecondSolutionAndFewTabsShow() throws Exception {
        openExample();
        assertEquals(13, bench.ask(() -> tabs().count()));
        bench.act(services.studies()::exampleComparison);
        hands.press("alt+1");
        bench.await("the tree", () -> tabs().anyMatch(tab -> tab.getText().equals("Study")));
    }

    private Stream<CTabItem> tabs() {
        return Bench.within(bench.shell())
                .filter(control -> control.isVisible() && control instanceof CTabFolder)
                .flatMap(tabs -> Arrays.stream(((CTabFolder) tabs).getItems()));
    }

    @Test
    void aSeriesWithLittleRoomShowsOnePanelThatCanBeRead() throws Exception {
        openExample();
        hands.drag(middle(tab("series")), middle(tab("edits")));
        bench.await(
                "the move",
                () -> bench.part("series").getParent() == bench.part("edits").getParent());
        ChartPane series = bench.chart("series");
        bench.await(
                "the vertical alone",
                () -> shown(series).panels().size() == 1 && series.plot().getSize().y >= 30);
        assertEquals("Up [mm]", shown(series).panels().getFirst().y().label());
    }

    @Test
    void aLayoutOfAnEarlierReleaseGetsThePagesThatItLacks() throws Exception {
        openExample();
        bench.act(() -> assertDoesNotThrow(services.perspectives()::keep));
        bench.act(() -> services.preferences()
                .put(
                        WorkbenchPreferences.Key.LAYOUT,
                        services.preferences()
                                .get(WorkbenchPreferences.Key.LAYOUT)
                                .orElseThrow()
                                .replace("perspective.station", "perspective.gone")));
        bench.act(() -> assertDoesNotThrow(services.perspectives()::restore));
        assertEquals(15, rows(bench.table("points")).size());
    }

    @Test
    void closingTheDisplayAsksAboutEditsAndASecondRequestIsIgnored() throws Exception {
        openExample();
        bench.act(() -> services.edits().toggle(List.of(Subject.station("KOKEE"))));
        bench.display.asyncExec(bench.display::close);
        Shell question = hands.dialog();
        assertReads(question, "Save the changes");
        bench.act(bench.shell()::close);
        hands.click(question, "Cancel");
        hands.press("ctrl+z");
        bench.awaitStatus("Undone");
    }
}
