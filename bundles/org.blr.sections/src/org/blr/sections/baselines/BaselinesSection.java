package org.blr.sections.baselines;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blr.findings.BaselineResult;
import org.blr.findings.Findings;
import org.blr.report.Section;
import org.blr.report.Table;
import org.blr.report.chart.Chart;
import org.blr.results.Analysis;
import org.blr.results.BreakFindings;
import org.blr.results.NotableBaselines;
import org.blr.results.OnRequest;
import org.blr.results.StationFindings;
import org.blr.results.offsets.OffsetFindings;
import org.blr.results.series.Repeatabilities;
import org.blr.sections.offsets.OffsetTables;
import org.blr.sections.series.SeriesCharts;
import org.blr.sections.series.StationSeriesReport;
import org.osgi.service.component.annotations.Component;

/** Each baseline's repeatability, and the series that are worth a look, first that of the worst station. */
@Component(property = "service.ranking:Integer=40")
public final class BaselinesSection implements Section {
    @Override
    public String id() {
        return "baselines";
    }

    @Override
    public String title() {
        return "Baselines";
    }

    @Override
    public List<Table> tables(Findings findings) {
        return List.of(table(findings));
    }

    private static Table table(Findings findings) {
        return OffsetTables.withBaselineOffsets(
                BaselineTables.baselines(findings.part(Analysis.class)), findings.part(OffsetFindings.class));
    }

    @Override
    public List<Table> brief(Findings findings) {
        Analysis analysis = findings.part(Analysis.class);
        Table all = table(findings);
        return List.of(all.select(NotableBaselines.farthestOverCurve(analysis))
                .named(all.id(), "Baselines, farthest over the curve first"));
    }

    @Override
    public List<Chart> charts(Findings findings) {
        Optional<Chart> ofStation = findings.worstStation()
                .flatMap(
                        name -> findings.part(StationFindings.class).positions().flatMap(all -> all.motionOf(name)))
                .map(motion -> StationSeriesReport.of(
                                findings.part(Repeatabilities.class),
                                motion,
                                findings.part(BreakFindings.class),
                                findings.part(OffsetFindings.class).frame(),
                                List.of())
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
                                .flatMap(name -> findings.part(OnRequest.class).history(name).stream())
                                .map(history -> new SeriesCharts(history).lengthChart()))
                .toList();
    }

    /** Shows the worst station where it has no positions. */
    private static Optional<String> longestSeriesOf(String station, Findings findings) {
        return findings.baselines().stream()
                .filter(row -> station.equals(row.station1()) || station.equals(row.station2()))
                .max(Comparator.comparingInt(BaselineResult::sessions).thenComparingDouble(BaselineResult::wrmsMm))
                .map(BaselineResult::name);
    }
}
