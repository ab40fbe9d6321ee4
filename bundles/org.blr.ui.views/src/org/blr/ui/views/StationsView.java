package org.blr.ui.views;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blr.findings.Findings;
import org.blr.report.Section;
import org.blr.report.Table;
import org.blr.ui.Page;
import org.blr.ui.SectionView;
import org.blr.ui.StudyService;
import org.blr.ui.ViewContent;

/** Each station's errors, the worst first: from its positions where there are any, and otherwise from its lengths. */
public final class StationsView extends SectionView {
    static final String NO_STATIONS =
            "Stations can be told apart only with their names and enough baselines for a fit.";

    static Optional<Table> table(StudyService service, Findings findings) {
        return Stream.of("positions", "stations")
                .flatMap(id -> service.section(id).stream())
                .flatMap(section -> section.tables(findings).stream())
                .filter(table -> table.size() > 0)
                .findFirst();
    }

    @Override
    protected ViewContent content(Section section, Findings findings) {
        return table(service(), findings)
                .map(table -> ViewContent.of(Page.table("Stations", () -> table)))
                .orElse(ViewContent.message(NO_STATIONS));
    }

    @Override
    protected List<String> command() {
        return findings()
                .flatMap(findings -> table(service(), findings))
                .map(table -> List.of("analyze", "--table=" + table.id()))
                .orElseGet(super::command);
    }
}
