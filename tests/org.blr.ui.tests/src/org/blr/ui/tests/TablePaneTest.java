package org.blr.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.blr.findings.Findings;
import org.blr.report.Column;
import org.blr.report.Subject;
import org.blr.ui.charts.Theme;
import org.blr.ui.widgets.TablePane;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.services.IServiceConstants;
import org.eclipse.e4.ui.workbench.modeling.ESelectionService;
import org.eclipse.jface.viewers.StructuredSelection;
import org.junit.jupiter.api.Test;

/** Tables by keyboard, and the selection that they share. */
class TablePaneTest extends InWorkbench {
    @Test
    void aTableSortsFiltersAndCopies() throws Exception {
        openExample();
        TablePane table = bench.table("baselines");
        bench.awaitPainted(table.grid(), () -> Theme.LIGHT.colour(Theme.Role.TEXT), 30);
        int length = bench.ask(table::table).shown().stream()
                .map(Column::key)
                .toList()
                .indexOf("length_m");
        hands.click(bench.ask(() -> table.grid().toDisplay(table.grid().getStartXOfColumnPosition(length) + 30, 10)));
        bench.await(
                "the shortest baseline on top",
                () -> rows(table).getFirst().baseline().equals("ALGOPARK/WESTFORD"));
        hands.press("ctrl+f k o k e e Return ctrl+c");
        bench.awaitStatus("Copied 10 rows");
        hands.press("ctrl+f");
        bench.await("the filter's end", () -> rows(table).size() == 55);
    }

    @Test
    void everyTableCanBeEnteredByKeyboard() throws Exception {
        openExample();
        bench.act(() -> services.edits().toggle(List.of(Subject.station("SVETLOE"))));
        for (String key : List.of("ctrl+2", "ctrl+6", "ctrl+7", "ctrl+8", "ctrl+0")) {
            bench.act(() -> services.selection().set(List.of()));
            hands.press(key);
            bench.front(bench.ask(() -> bench.parts().getActivePart()), TablePane.class);
            hands.type("Down");
            bench.await("a row after " + key, () -> services.selection().get().size() == 1);
        }
    }

    @Test
    void severalRowsAreExcludedTogether() throws Exception {
        openExample();
        List<Subject> three = rows(bench.table("baselines")).subList(0, 3);
        hands.press("Down shift+Down shift+Down");
        bench.await("three rows", () -> bench.selection().equals(three));
        hands.type("ctrl+e");
        bench.awaitStatus("Exclude 3 items");
        assertEquals(Set.copyOf(three), bench.excluded());
    }

    @Test
    void theTableStaysWhereItWasWhileTheWorstSessionsGo() throws Exception {
        bench.open(simulate("many.csv", "--sessions=40"));
        TablePane table = bench.table("sessions");
        List<String> sessions = rows(table).stream().map(Subject::session).toList();
        for (String session : sessions.subList(0, 2)) {
            hands.press("Down ctrl+e");
            bench.awaitStatus("Exclude " + session);
            assertEquals(sessions, rows(table).stream().map(Subject::session).toList());
            assertEquals(0, bench.ask(() -> table.grid().getRowIndexByPosition(1)));
        }
        assertEquals(Set.of(Subject.session(sessions.get(0)), Subject.session(sessions.get(1))), bench.excluded());
    }

    @Test
    void theSelectionIsTheOneOfE4() throws Exception {
        openExample();
        MPart publisher = bench.show("stations");
        bench.act(() -> publisher.getContext().get(ESelectionService.class).setSelection(Subject.station("KOKEE")));
        assertEquals(List.of(Subject.station("KOKEE")), bench.selection());
        MPart other = bench.show("properties");
        assertEquals(
                new StructuredSelection(Subject.station("KOKEE")),
                bench.ask(() -> other.getContext().get(IServiceConstants.ACTIVE_SELECTION)));
        assertTrue(column(bench.table("properties"), "value").contains("KOKEE"));
        assertEquals(
                bench.ask(current::findings).orElseThrow(),
                bench.ask(() -> other.getContext().get(Findings.class)));
    }

    @Test
    void theTableDoesNotFollowASessionThatIsExcludedFromElsewhere() throws Exception {
        bench.open(simulate("many.csv", "--sessions=40"));
        TablePane table = bench.table("sessions");
        Subject worst = Subject.session(rows(table).getFirst().session());
        bench.act(() -> services.selection().set(List.of(worst)));
        for (String view : List.of("repeatability", "problems")) {
            bench.show(view);
            hands.press("ctrl+e");
            bench.awaitStatus(view.equals("problems") ? "Restore" : "Exclude");
            bench.table("sessions");
            assertEquals(0, bench.ask(() -> table.grid().getRowIndexByPosition(1)), view);
        }
    }

    @Test
    void aSecondPressRestoresTheRowThatTheFirstExcluded() throws Exception {
        openExample();
        for (String view : List.of("stations", "baselines", "sessions")) {
            TablePane table = bench.table(view);
            List<Subject> before = rows(table);
            hands.press("Home Down ctrl+e");
            bench.awaitStatus("Exclude");
            assertEquals(before.size(), rows(table).size(), view);
            hands.press("ctrl+e");
            bench.awaitStatus("Restore");
            assertEquals(Set.of(), bench.excluded(), view);
            assertEquals(before, rows(table), view);
        }
    }
}
