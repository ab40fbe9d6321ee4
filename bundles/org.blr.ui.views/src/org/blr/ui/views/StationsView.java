package org.blr.ui.views;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blr.findings.Findings;
import org.blr.report.Column;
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
                .map(table -> ViewContent.of(Page.table("Stations", () -> withLastInterval(table))))
                .orElse(ViewContent.message(NO_STATIONS));
    }

    /** Of the intervals from positions, that of the 3-D error is enough here. Details and exports have the others. */
    private static Table withLastInterval(Table table) {
        List<Column> intervals = table.columns().stream()
                .filter(column -> "95 % interval".equals(column.title()))
                .toList();
        List<Column> dropped =
                table.id().equals("station_errors") ? intervals.subList(0, intervals.size() - 1) : List.of();
        return new Table(
                table.id(),
                table.title(),
                table.size(),
                table.columns().stream()
                        .filter(column -> !dropped.contains(column))
                        .toList(),
                table.subjects());
    }

    @Override
    protected List<String> command() {
        return findings()
                .flatMap(findings -> table(service(), findings))
                .map(table -> List.of("analyze", "--table=" + table.id()))
                .orElseGet(super::command);
    }
}
