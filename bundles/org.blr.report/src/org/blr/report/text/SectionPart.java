package org.blr.report.text;

import java.util.List;
import org.blr.base.support.Problems;
import org.blr.findings.Findings;
import org.blr.report.Report;
import org.blr.report.Section;

/** What one section adds to the report of an analysis. Its tables, charts and values are made when they are asked for. */
public final class SectionPart {
    private SectionPart() {}

    public static Report of(Section section, Findings findings) {
        return new Report(
                section.title(),
                section.sentences(findings),
                () -> section.brief(findings),
                () -> section.tables(findings),
                () -> section.charts(findings),
                List.of(),
                section.warnings(findings).stream().map(Problems::warning).toList(),
                () -> section.values(findings));
    }
}
