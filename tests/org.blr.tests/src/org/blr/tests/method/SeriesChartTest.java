package org.blr.tests.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.blr.analysis.AnalysisService;
import org.blr.base.Progress;
import org.blr.base.support.Text;
import org.blr.model.Studies;
import org.blr.model.study.Break;
import org.blr.model.study.Study;
import org.blr.model.study.StudyFactory;
import org.blr.report.Column;
import org.blr.report.Subject;
import org.blr.report.chart.Chart;
import org.blr.report.chart.Dot;
import org.blr.report.chart.Mark;
import org.blr.report.chart.Series;
import org.blr.results.series.Repeatabilities;
import org.blr.sections.breaks.BreakTables;
import org.blr.sections.series.SeriesCharts;
import org.blr.simulation.Campaign;
import org.blr.simulation.Networks;
import org.blr.tests.support.Cli;
import org.junit.jupiter.api.Test;

class SeriesChartTest {
    private static final double START_MJD = 58_000;
    private static final String BASELINE = "KOKEE/WETTZELL";

    private final Study study = Studies.empty();

    private Repeatabilities reduce(String name, long seed) {
        Campaign campaign = Campaign.uniform(
                Networks.named("cont17"),
                2,
                6,
                new Campaign.Schedule(40, START_MJD, 7, 0),
                Campaign.Noise.seeded(seed));
        return Cli.analyzer().reduce(campaign.toSolution(name), study);
    }

    private SeriesCharts content() {
        Repeatabilities table = reduce("first", 1);
        return new SeriesCharts(Cli.service(AnalysisService.class)
                .analyze(table, Progress.NONE)
                .historyAlone(table.find(BASELINE).orElseThrow()));
    }

    private Break addBreak(String station, double days) {
        Break added = StudyFactory.eINSTANCE.createBreak();
        added.setStation(station);
        added.setEpochMjd(START_MJD + days);
        study.getBreaks().add(added);
        return added;
    }

    @Test
    void breaksAreMarksOfTheirStations() {
        addBreak("KOKEE", 50);
        addBreak("WETTZELL", 150).setCatalogued(true);
        addBreak("KOKEE", 200).setIgnored(true);
        addBreak("MATERA", 100);
        Chart chart = content().lengthChart();
        assertEquals(
                List.of("BREAK KOKEE 50", "CATALOGUED_BREAK WETTZELL 150"),
                chart.markers().stream()
                        .map(marker -> marker.kind() + " " + marker.subject().station() + " "
                                + Text.plain(marker.x() - START_MJD))
                        .toList());
        assertEquals(
                3,
                chart.series().stream()
                        .filter(series -> series.mark() == Mark.LINE)
                        .count());
    }

    @Test
    void aLeftOutLengthIsDrawnButSetsNoRange() {
        study.getExclusions().add(Studies.exclusion(null, "SIMULATED-0040", BASELINE));
        List<Series> all = content().lengthChart().series();
        Dot leftOut = all.stream()
                .filter(Series::isLeftOut)
                .findFirst()
                .orElseThrow()
                .dots()
                .getFirst();
        assertEquals(new Subject(null, BASELINE, "SIMULATED-0040"), leftOut.subject());
        assertTrue(all.stream()
                        .filter(series -> !series.isLeftOut())
                        .flatMap(series -> series.dots().stream())
                        .mapToDouble(dot -> dot.x())
                        .max()
                        .orElseThrow()
                < leftOut.x());
    }

    @Test
    void anotherSolutionIsOverlaidAboutTheSameMean() {
        Repeatabilities other = reduce("second", 2);
        SeriesCharts content = content();
        List<Series> all = content.lengthChart(List.of(other)).series();
        assertTrue(all.get(0).label().startsWith("first") && all.get(1).label().startsWith("second"));
        double differenceMm = other.find(BASELINE).orElseThrow().correctedMm(0)
                - reduce("first", 1).find(BASELINE).orElseThrow().correctedMm(0);
        assertEquals(
                differenceMm,
                all.get(1).dots().getFirst().y() - all.get(0).dots().getFirst().y(),
                1e-5);
    }

    @Test
    void everyColumnThatIsShownHasHelp() {
        addBreak("KOKEE", 50);
        SeriesCharts content = content();
        assertEquals(
                List.of(),
                Stream.of(content.pointTable(), content.stepTable(), BreakTables.suggestedBreaks(List.of()))
                        .flatMap(table -> table.shown().stream())
                        .filter(column -> column.help().isEmpty())
                        .map(Column::title)
                        .toList());
    }
}
