package org.blr.sections.baselines;

import java.util.List;
import org.blr.findings.Findings;
import org.blr.report.Section;
import org.blr.report.Table;
import org.blr.report.chart.Chart;
import org.blr.results.Analysis;
import org.blr.results.NotableBaselines;
import org.blr.results.OnRequest;
import org.blr.results.offsets.OffsetFindings;
import org.blr.sections.offsets.OffsetTables;
import org.blr.sections.series.SeriesCharts;
import org.osgi.service.component.annotations.Component;

/** Each baseline's repeatability, and the series that are worth a look. */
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

        return findings.notableBaselines().stream()
                .flatMap(name -> findings.part(OnRequest.class).history(name).stream())
                .map(SeriesCharts::new)
                .map(SeriesCharts::lengthChart)
                .toList();
    }
}
