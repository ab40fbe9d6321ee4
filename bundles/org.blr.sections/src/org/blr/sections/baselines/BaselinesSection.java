package org.blr.sections.baselines;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blr.findings.BaselineResult;
import org.blr.report.Section;
import org.blr.report.Table;
import org.blr.report.chart.Chart;
import org.blr.results.Analysis;
import org.blr.results.NotableBaselines;
import org.blr.results.SolutionFindings;
import org.blr.sections.common.BuiltInSection;
import org.blr.sections.offsets.OffsetTables;
import org.blr.sections.series.SeriesCharts;
import org.blr.sections.series.StationSeriesReport;
import org.osgi.service.component.annotations.Component;

/** Each baseline's repeatability, and the series that are worth a look, first that of the worst station. */
@Component(service = Section.class, property = "service.ranking:Integer=40")
public final class BaselinesSection extends BuiltInSection {
    public BaselinesSection() {
        super("baselines", "Baselines");
    }

    @Override
    public List<Table> tables(SolutionFindings findings) {
        return List.of(table(findings));
    }

    private static Table table(SolutionFindings findings) {
        return OffsetTables.withBaselineOffsets(BaselineTables.baselines(findings.analysis()), findings);
    }

    @Override
    public List<Table> brief(SolutionFindings findings) {
        Analysis analysis = findings.analysis();
        Table all = table(findings);
        return List.of(all.select(NotableBaselines.farthestOverCurve(analysis))
                .named(
                        all.id(),
                        analysis.curve().isPresent() ? "Baselines, farthest over the curve first" : "Baselines"));
    }

    @Override
    public List<Chart> charts(SolutionFindings findings) {
        Optional<Chart> ofStation = findings.worstStation()
                .flatMap(name -> findings.stationFindings().positions().flatMap(all -> all.motionOf(name)))
                .map(motion -> StationSeriesReport.of(findings, motion, List.of())
                        .charts()
                        .get()
                        .getFirst())
                .map(chart -> chart.withCaption("This is the worst station. " + chart.caption()));
        Stream<String> instead = findings.worstStation().filter(name -> ofStation.isEmpty()).stream()
                .flatMap(name -> longestSeriesOf(name, findings).stream());
        return Stream.concat(
                        ofStation.stream(),
                        Stream.concat(instead, findings.notableBaselines().stream())
                                .distinct()
                                .flatMap(name -> findings.history(name).stream())
                                .map(history -> new SeriesCharts(history).lengthChart()))
                .toList();
    }

    /** Shows the worst station where it has no positions. */
    private static Optional<String> longestSeriesOf(String station, SolutionFindings findings) {
        return findings.baselines().stream()
                .filter(row -> station.equals(row.station1()) || station.equals(row.station2()))
                .max(Comparator.comparingInt(BaselineResult::sessions).thenComparingDouble(BaselineResult::wrmsMm))
                .map(BaselineResult::name);
    }
}
