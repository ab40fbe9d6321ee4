package org.blr.ui.state;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.blr.findings.Findings;
import org.blr.report.Section;
import org.blr.report.Table;
import org.blr.report.chart.Chart;

/** A section whose parts have been made already, so that the UI thread can ask for them.  */
public final class ComputedSection implements Section {
    private final Section section;
    private final Findings findings;
    private final Supplier<List<String>> sentences;
    private final Supplier<List<String>> warnings;
    private final Supplier<List<Table>> tables;
    private final Supplier<List<Table>> brief;
    private final Supplier<List<Chart>> charts;

    public ComputedSection(Section section, Findings findings) {
        this.section = section;
        this.findings = findings;
        sentences = Background.attempt(section::sentences, findings);
        warnings = Background.attempt(section::warnings, findings);
        tables = Background.attempt(section::tables, findings);
        brief = Background.attempt(section::brief, findings);
        charts = Background.attempt(section::charts, findings);
    }

    public Findings findings() {
        return findings;
    }

    @Override
    public String id() {
        return section.id();
    }

    @Override
    public String title() {
        return section.title();
    }

    @Override
    public List<String> sentences(Findings asked) {
        return asked == findings ? sentences.get() : section.sentences(asked);
    }

    @Override
    public List<Table> tables(Findings asked) {
        return asked == findings ? tables.get() : section.tables(asked);
    }

    @Override
    public List<Table> brief(Findings asked) {
        return asked == findings ? brief.get() : section.brief(asked);
    }

    @Override
    public List<Chart> charts(Findings asked) {
        return asked == findings ? charts.get() : section.charts(asked);
    }

    @Override
    public Map<String, Object> values(Findings asked) {
        return section.values(asked);
    }

    @Override
    public List<String> warnings(Findings asked) {
        return asked == findings ? warnings.get() : section.warnings(asked);
    }
}
