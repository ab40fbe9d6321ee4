package org.blr.sections.common;

import java.util.List;
import java.util.Map;
import org.blr.findings.Findings;
import org.blr.report.Section;
import org.blr.report.Table;
import org.blr.report.chart.Chart;
import org.blr.results.SolutionFindings;

/** A section of the product's own, which sees every result. Each method asks only for those that it shows. */
public abstract class BuiltInSection implements Section {
    private final String id;
    private final String title;

    protected BuiltInSection(String id, String title) {
        this.id = id;
        this.title = title;
    }

    public List<String> sentences(SolutionFindings findings) {
        return List.of();
    }

    public List<Table> tables(SolutionFindings findings) {
        return List.of();
    }

    public List<Table> brief(SolutionFindings findings) {
        return tables(findings);
    }

    public List<Chart> charts(SolutionFindings findings) {
        return List.of();
    }

    public Map<String, Object> values(SolutionFindings findings) {
        return Map.of();
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final String title() {
        return title;
    }

    @Override
    public final List<String> sentences(Findings findings) {
        return sentences(SolutionFindings.of(findings));
    }

    @Override
    public final List<Table> tables(Findings findings) {
        return tables(SolutionFindings.of(findings));
    }

    @Override
    public final List<Table> brief(Findings findings) {
        return brief(SolutionFindings.of(findings));
    }

    @Override
    public final List<Chart> charts(Findings findings) {
        return charts(SolutionFindings.of(findings));
    }

    @Override
    public final Map<String, Object> values(Findings findings) {
        return values(SolutionFindings.of(findings));
    }
}
