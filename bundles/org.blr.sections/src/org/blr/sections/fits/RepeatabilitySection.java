package org.blr.sections.fits;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.blr.report.Section;
import org.blr.report.Table;
import org.blr.report.chart.Chart;
import org.blr.results.Analysis;
import org.blr.results.SolutionFindings;
import org.blr.sections.common.BuiltInSection;
import org.blr.sections.common.Fields;
import org.osgi.service.component.annotations.Component;

/** The answer itself: the fits of repeatability against length. */
@Component(service = Section.class, property = "service.ranking:Integer=100")
public final class RepeatabilitySection extends BuiltInSection {
    public RepeatabilitySection() {
        super("repeatability", "Repeatability");
    }

    @Override
    public List<String> sentences(SolutionFindings findings) {
        return FitSentences.of(findings);
    }

    @Override
    public List<Table> tables(SolutionFindings findings) {
        Analysis analysis = findings.analysis();
        return List.of(FitTables.values(List.of(analysis)), FitTables.ranking(analysis));
    }

    @Override
    public List<Table> brief(SolutionFindings findings) {
        Analysis analysis = findings.analysis();
        return Stream.concat(FitTables.byModel(analysis).stream(), Stream.of(FitTables.ranking(analysis)))
                .toList();
    }

    @Override
    public List<Chart> charts(SolutionFindings findings) {
        Analysis analysis = findings.analysis();
        return Stream.concat(
                        Stream.concat(Stream.of(FitCharts.of(analysis)), FitCharts.inParts(analysis).stream()),
                        analysis.headlines().stream().limit(1).map(fit -> FitCharts.residuals(analysis, fit)))
                .toList();
    }

    @Override
    public Map<String, Object> values(SolutionFindings findings) {
        Analysis analysis = findings.analysis();
        return Map.of(
                "fits",
                FitJson.of(analysis),
                "unfitted",
                analysis.fits().stream()
                        .filter(result -> !result.isFitted())
                        .map(result -> Fields.of("model", result.model())
                                .and("quantity", result.quantity().id())
                                .and("estimator", result.estimator().id())
                                .and("message", result.failure().getMessage()))
                        .toList());
    }
}
