package org.blr.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blr.model.study.Grouping;
import org.blr.report.Subject;
import org.blr.report.chart.Series;
import org.blr.study.catalog.CatalogueKind;
import org.blr.tests.support.Places;
import org.blr.ui.SelectedBreak;
import org.blr.ui.widgets.TablePane;
import org.blr.ui.window.Perspective;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Finding the way among stations and sessions. */
class PagesTest extends InWorkbench {
    private String searchField(String view) {
        return bench.ask(() -> Bench.within(widget(view))
                .filter(control -> control instanceof Text && control.isVisible())
                .map(Text.class::cast)
                .findFirst()
                .orElseThrow()
                .getText());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theFirstStepsLowerTheVerticalErrorAsTheySaid(boolean real) throws Exception {
        if (real) {
            bench.open(Places.shared("data/ivs-2017-2018"));
        } else {
            openExample();
        }
        for (int taken = 0; taken < (real ? 2 : 1); taken++) {
            String step = steps().getFirst();
            double before = bench.verticalMm();
            hands.click(bench.strip(), step);
            bench.awaitStatus(step.replaceFirst(" \\(.*", ""));
            assertTrue(bench.verticalMm() < before);
            assertReads(bench.strip(), "▼");
            assertTrue(bench.texts(bench.strip()).contains(step.replaceAll(".*σv |\\)", "")), step);
        }
    }

    @Test
    void aSessionIsFoundByAPartOfItsNameOrByItsDate() throws Exception {
        bench.open(simulate("many.csv", "--network=KOKEE,WETTZELL,HARTRAO --sessions=400"));
        hands.press("alt+5");
        assertReads(widget("sessionStations"), "SIMULATED-");
        hands.press("ctrl+l 0 1 2 3 Return");
        assertReads(widget("sessionStations"), "SIMULATED-0123");
        assertEquals("SIMULATED-0123", searchField("sessionStations"));
        hands.press("ctrl+l 2 0 0 5 minus 0 9 minus 1 4 Return");
        assertReads(widget("sessionStations"), "2005-09-14");
        hands.press("ctrl+l z z Return Escape");
        assertEquals("SIMULATED-0002", searchField("sessionStations"));
    }

    @Test
    void aPageNamesABaselineTooAndItsViewsCannotBeClosed() throws Exception {
        openExample();

        hands.press("alt+4");
        bench.front(bench.part("points"), TablePane.class);
        bench.act(() ->
                services.selection().set(List.of(new SelectedBreak(Subject.baseline("KOKEE/WETTZELL"), 53630, true))));
        assertEquals("KOKEE/WETTZELL", searchField("points"));
        bench.show("series");
        hands.press("ctrl+w");
        assertTrue(bench.ask(bench.part("series")::isToBeRendered));
    }

    @Test
    void aPageThatReturnsShowsNothingOfAClosedStudy() throws Exception {
        openExample();
        TablePane table = bench.table("sessionStations");
        hands.press("alt+1");
        bench.act(services.studies()::exampleComparison);
        assertFalse(bench.ask(() -> {
            services.perspectives().choose(Perspective.SESSION);
            return table.isVisible();
        }));
        bench.front(bench.part("sessionStations"), TablePane.class);
    }

    @Test
    void twoNamedGroupsComeBeforeTheUnlistedSessions() throws Exception {
        bench.open(Places.shared("data/ivs-2017-2018"));
        Path master;
        try (Stream<Path> files = Files.list(Places.shared("data/master"))) {
            master = files.filter(one -> one.getFileName().toString().contains("17"))
                    .findFirst()
                    .orElseThrow();
        }
        bench.act(() -> services.catalogues().load(CatalogueKind.MASTER, List.of(master)));
        bench.act(() -> services.edits().changeSettings("Change", settings -> settings.setGroupBy(Grouping.TYPE)));
        assertEquals(
                Set.of("R1", "R4"),
                shown(bench.chart("groups")).series().stream()
                        .filter(series -> series.mark().isSymbol())
                        .map(series -> series.label().substring(0, 2))
                        .collect(Collectors.toSet()));
    }

    @Test
    void aKeyActsOnWhatThePageShowsAndThePageSaysWhatIsExcluded() throws Exception {
        openExample();
        bench.act(() -> services.selection().set(List.of(Subject.station("KOKEE"))));
        hands.press("alt+5");
        assertReads(widget("sessionStations"), "SIMULATED-0015");
        hands.press("ctrl+e");
        bench.awaitStatus("Exclude SIMULATED-0015");
        assertReads(widget("sessionStations"), "SIMULATED-0015 is excluded.");
        hands.press("alt+4");
        bench.front(bench.part("points"), TablePane.class);
        hands.press("ctrl+t");
        hands.answer("warm receiver");
        assertReads(widget("points"), "KOKEE is excluded: warm receiver.");
        hands.click(widget("points"), "Restore It");
        bench.awaitStatus("Restore KOKEE");
    }

    @Test
    void aDroppedBlunderIsMarkedOnItsStationsPage() throws Exception {
        bench.open(Places.shared("data/ivs-2017-2018"));
        bench.act(() -> services.edits().changeSettings("Change", settings -> settings.setOutlierFactor(4)));
        bench.act(() -> services.selection().set(List.of(Subject.station("SEJONG"))));
        TablePane points = bench.table("points");
        assertFalse(column(points, "left_out")
                .get(column(points, "session").indexOf("18SEP17XA"))
                .isEmpty());
        assertTrue(shown(bench.chart("series")).series().stream()
                .filter(Series::isLeftOut)
                .flatMap(series -> series.dots().stream())
                .anyMatch(dot -> "18SEP17XA".equals(dot.subject().session())));
    }
}
