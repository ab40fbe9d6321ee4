package org.blr.tests.positions;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import org.blr.model.Studies;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;
import org.blr.report.Subject;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Mark;
import org.blr.sections.map.MapSection;
import org.blr.sections.sessions.HeatMapSection;
import org.blr.simulation.Campaign;
import org.junit.jupiter.api.Test;

/** What the map and the heat map hold, and what a click on them selects. */
class NetworkChartsTest {
    private static List<Dot> dots(Chart chart, Mark mark) {
        return chart.series().stream()
                .filter(series -> series.mark() == mark)
                .flatMap(series -> series.dots().stream())
                .toList();
    }

    private static Dot largest(List<Dot> dots) {
        return dots.stream()
                .filter(dot -> dot.value().isPresent())
                .max(Comparator.comparingDouble(dot -> dot.value().orElseThrow()))
                .orElseThrow();
    }

    @Test
    void theMapMarksThePoorStationAndItsBaselinesWhereTheyAre() {
        Campaign campaign = Simulated.campaign(30, 1, 0, 1).with("KOKEE", station -> station.withErrors(8, 30));
        Chart map = new MapSection()
                .charts(Simulated.findings(campaign.toSolution("simulated"), Studies.empty()))
                .getFirst();
        Dot kokee = largest(dots(map, Mark.CIRCLE));
        assertEquals(Subject.station("KOKEE"), kokee.subject());
        assertArrayEquals(new double[] {-159.665, 22.126}, new double[] {kokee.x(), kokee.y()}, 0.01);
        assertEquals(30, dots(map, Mark.ARC).size());
        assertTrue(map.title().contains("30 of 91 baselines"), map.title());
        assertTrue(Subject.station("KOKEE").lights(largest(dots(map, Mark.ARC)).subject()));
    }

    @Test
    void oneBadSessionAmongHundredsKeepsItsCell() {
        Campaign campaign = Simulated.offOnce(Simulated.campaign(450, 1, 0, 2), "MATERA", 301, 0, 0, 90);
        Chart heat = new HeatMapSection()
                .charts(Simulated.findings(campaign.toSolution("simulated"), Studies.empty()))
                .getFirst();
        assertEquals(225, heat.x().categories().size());
        assertEquals(
                new Subject("MATERA", null, campaign.session(301).name()),
                largest(dots(heat, Mark.CELL)).subject());
    }

    @Test
    void anExcludedPositionKeepsACellWithoutAValue() {
        Campaign campaign = Simulated.campaign(15, 1, 0, 3);
        Study study = Studies.empty();
        study.getExclusions()
                .add(Simulated.exclusion("MATERA", campaign.session(2).name()));
        for (Solution solution : List.of(campaign.toSolution("simulated"), Simulated.lengthsAlone(campaign))) {
            List<Dot> cells = dots(
                    new HeatMapSection()
                            .charts(Simulated.findings(solution, study))
                            .getFirst(),
                    Mark.CELL);
            assertEquals(14 * 15, cells.size());
            assertEquals(
                    List.of(new Subject("MATERA", null, campaign.session(2).name())),
                    cells.stream()
                            .filter(cell -> cell.value().isEmpty())
                            .map(Dot::subject)
                            .toList());
        }
    }
}
