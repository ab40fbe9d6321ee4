package org.blr.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.blr.report.Subject;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Dot;
import org.blr.ui.StudyService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.junit.jupiter.api.Test;

class ActiveChartTest extends InWorkbench {
    private Chart active() {
        return bench.ask(bench.context.get(StudyService.class)::activeChart).orElseThrow();
    }

    private List<Double> heights() {
        return active().series().stream()
                .flatMap(series -> series.dots().stream())
                .map(Dot::y)
                .toList();
    }

    @Test
    void itIsTheChartLastWorkedInAndFollowsAnEditBehindAnotherView() throws Exception {
        openExample();
        bench.chart("map");
        assertTrue(active().isMap());
        String id = shown(bench.chart("repeatability")).id();
        bench.table("stations");
        assertEquals(id, active().id());

        List<Double> before = heights();
        bench.act(() -> services.perspectives().show("org.blr.ui.view.map", EPartService.PartState.VISIBLE));
        bench.act(() -> services.edits().toggle(List.of(Subject.station("TIGOCONC"))));
        assertEquals(id, active().id());
        assertNotEquals(before, heights());
    }
}
