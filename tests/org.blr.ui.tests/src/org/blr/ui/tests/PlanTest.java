package org.blr.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.blr.model.study.Solution;
import org.blr.report.Subject;
import org.blr.report.chart.Dot;
import org.blr.ui.charts.ChartPane;
import org.blr.ui.widgets.TablePane;
import org.blr.ui.window.Perspective;
import org.junit.jupiter.api.Test;

/** A network is planned on the map, and its simulation changes nothing else. */
class PlanTest extends InWorkbench {
    private ChartPane openPlan() throws Exception {
        hands.clickTool(bench.shell(), "Plan");
        bench.await("Plan", () -> services.perspectives().shown() == Perspective.PLAN);
        ChartPane map = bench.front(bench.part("planMap"), ChartPane.class);
        hands.click(bench.shell(), "None");
        bench.await("the empty plan", () -> planned(map).isEmpty());
        return map;
    }

    @Test
    void aNetworkIsPlannedOnTheMapAndSimulated() throws Exception {
        ChartPane map = openPlan();
        for (String station : List.of("FORTLEZA", "SYOWA", "BADARY", "KATH12M", "WARK12M")) {
            Dot dot = dots(map)
                    .filter(one -> one.subject().equals(Subject.station(station)))
                    .findFirst()
                    .orElseThrow();
            int before = planned(map).size();
            hands.click(at(map, dot));
            bench.await(station + " in the plan", () -> planned(map).size() == before + 1);
        }
        hands.click(at(map, Dot.at(5, 20)));
        bench.await("the new station", () -> planned(map).contains("NEW1"));

        TablePane table = bench.front(bench.part("predictions"), TablePane.class);
        List<String> names = column(table, "name");
        assertEquals(15, names.size());
        assertEquals(5, names.stream().filter(name -> name.contains("NEW1")).count());
        int row = names.indexOf("FORTLEZA/NEW1");
        double lengthKm = Double.parseDouble(column(table, "length_m").get(row)) / 1000;
        assertEquals(5300, lengthKm, 150);
        double vertical = Math.pow(lengthKm / 2 / 6371, 2);
        assertEquals(
                Math.sqrt(2 * (2 * 2 * (1 - vertical) + 10 * 10 * vertical)),
                Double.parseDouble(column(table, "repeatability_mm").get(row)),
                0.05);

        hands.click(bench.shell(), "Simulate");
        bench.awaitStatus("Add Simulated plan");
        assertEquals(15, rows(bench.table("baselines")).size());
        assertEquals(10, bench.verticalMm(), 3);
    }

    @Test
    void onlyAPlainClickChangesThePlanAndUndoTakesItBack() throws Exception {
        bench.act(services.studies()::exampleComparison);
        bench.open(simulate("third.csv", ""));
        ChartPane map = openPlan();
        hands.click(at(map, Dot.at(5, 20)));
        bench.await("the new station", () -> planned(map).equals(List.of("NEW1")));
        hands.click(at(map, Dot.at(5, 20)), 3);
        bench.await("the context menu", () -> map.getMenu().isVisible());
        hands.type("Escape");
        hands.press("plus");
        bench.await("the zoom", map::isZoomed);
        hands.doubleClick(at(map, Dot.at(-25, -25)));
        bench.await("the whole map", () -> !map.isZoomed());
        hands.press("plus");
        // This click is held back as long as the double click's first half would have been.
        hands.click(at(map, Dot.at(60, -25)));
        bench.await("the second station", () -> planned(map).size() > 1);
        assertEquals(List.of("NEW1", "NEW2"), planned(map));
        assertEquals(
                60,
                dots(map)
                        .filter(dot -> dot.name().equals("NEW2"))
                        .findFirst()
                        .orElseThrow()
                        .x(),
                2);

        hands.press("ctrl+z");
        bench.await("the undoing", () -> planned(map).equals(List.of("NEW1")));
        assertEquals(3, bench.ask(() -> current.study().getSolutions().size()));
    }

    @Test
    void aSimulationChangesNeitherThePredictionsNorTheComparedPair() throws Exception {
        bench.act(services.studies()::exampleComparison);
        Supplier<List<String>> pair =
                () -> current.comparedPair().stream().map(Solution::getName).toList();
        List<String> compared = bench.ask(pair);
        openPlan();
        hands.click(bench.shell(), "As analysed");
        Callable<List<String>> expected =
                () -> column(bench.front(bench.part("predictions"), TablePane.class), "repeatability_mm");
        List<String> before = expected.call();
        assertEquals(
                List.of(55, 55),
                shown(bench.front(bench.part("expected"), ChartPane.class)).series().stream()
                        .filter(series -> Set.of("Measured", "Planned").contains(series.label()))
                        .map(series -> series.dots().size())
                        .toList());
        hands.click(bench.shell(), "Simulate");
        bench.awaitStatus("Add Simulated plan");
        bench.act(() -> services.edits().rename(current.solution().orElseThrow(), "Next year"));
        bench.act(() -> current.show(current.study().getSolutions().getLast()));
        hands.press("alt+3");
        bench.await(
                "the first solution",
                () -> current.solution().orElseThrow().getName().equals(compared.getFirst()));
        bench.settle();
        assertEquals(before, expected.call());
        assertEquals(compared, bench.ask(pair));
    }

    private Stream<Dot> dots(ChartPane map) {
        return shown(map).series().stream().flatMap(series -> series.dots().stream());
    }

    private List<String> planned(ChartPane map) {
        return dots(map).map(Dot::name).filter(name -> !name.isEmpty()).toList();
    }
}
