package org.example.view;

import java.util.List;
import java.util.Objects;
import org.blr.findings.BaselineResult;
import org.blr.findings.Findings;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.ui.Page;
import org.blr.ui.ResultView;
import org.blr.ui.ViewContent;

/** How the selected station does with each of its partners. The workbench asks again when the selection or the findings change. */
public final class PartnersView extends ResultView {
    @Override
    protected ViewContent content() {
        return service()
                .findings()
                .flatMap(findings -> service().selection(Subject.class).stream()
                        .map(Subject::station)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .or(findings::worstStation)
                        .map(station -> ViewContent.of(Page.table("Partners", () -> partners(findings, station)))
                                .withCaption("The partners of " + station)))
                .orElse(ViewContent.message("Select a station."));
    }

    private static Table partners(Findings findings, String station) {
        List<BaselineResult> own = findings.baselines().stream()
                .filter(row -> station.equals(row.station1()) || station.equals(row.station2()))
                .toList();
        return Table.of("partners", "The partners of " + station, own)
                .text("partner", "Partner", row -> station.equals(row.station1()) ? row.station2() : row.station1())
                .help("The station at the other end of the baseline.")
                .number("ratio", "WRMS / curve", 2, row -> row.wrmsMm() / row.expectedMm())
                .help("Above 1, the baseline scatters more than is usual at its length.")
                .build(row -> Subject.baseline(row.name()));
    }
}
