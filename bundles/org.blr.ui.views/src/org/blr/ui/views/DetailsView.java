package org.blr.ui.views;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blr.findings.Findings;
import org.blr.model.study.Solution;
import org.blr.report.Section;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.ui.Page;
import org.blr.ui.ResultView;
import org.blr.ui.ViewContent;
import org.blr.ui.state.Background;

/** All that is known of the selection: its row in every table that has one, on end. */
public final class DetailsView extends ResultView {
    private record Detail(String name, String value) {}

    @Inject
    private Background<List<Table>> ofSections;

    @Override
    protected ViewContent content() {
        Optional<Subject> selected = service().selection(Subject.class).stream().findFirst();
        return service()
                .findings()
                .map(findings -> selected.map(subject -> of(subject, findings))
                        .orElseGet(() -> show(ofSolution(service().solution().orElseThrow()))))
                .orElse(ViewContent.message("Fitting…"));
    }

    private ViewContent of(Subject subject, Findings findings) {
        boolean point = subject.session() != null && (subject.station() != null || subject.baseline() != null);

        List<Section> sections = service().sections();
        Optional<List<Table>> tables = point
                ? service().series().map(series -> series.tables().get())
                : ofSections.get(
                        service().solution(),
                        findings,
                        "Finding the details",
                        progress -> sections.stream()
                                .flatMap(section -> section.tables(findings).stream())
                                .toList());
        if (tables.isEmpty()) {
            return ViewContent.message("Computing…");
        }
        List<Detail> details = tables.get().stream()
                .flatMap(table -> rowOf(subject, table))
                .distinct()
                .toList();
        String absence = service().excluded().contains(subject) ? " is excluded." : " is in none of the tables.";
        return details.isEmpty() ? ViewContent.message(subject.label() + absence) : show(details);
    }

    private static Stream<Detail> rowOf(Subject subject, Table table) {
        boolean session = subject.equals(Subject.session(subject.session()));
        int[] rows = IntStream.range(0, table.size())
                .filter(index -> subject.equals(
                        session
                                ? Subject.session(table.subjects().apply(index).session())
                                : table.subjects().apply(index)))
                .limit(2)
                .toArray();
        Table row = table.select(rows);
        return rows.length == 1
                ? row.shown().stream().map(column -> new Detail(column.title(), column.display(0)))
                : Stream.empty();
    }

    private static List<Detail> ofSolution(Solution solution) {
        return Stream.concat(
                        Stream.of(
                                new Detail("Solution", solution.getName()),
                                count("Files read", solution.getFiles().size()),
                                count("Stations read", solution.getStations().size()),
                                count("Sessions read", solution.getSessions().size()),
                                count("Baselines read", solution.getBaselines().size()),
                                count("Lengths read", solution.getLengthsRead())),
                        solution.getInputs().stream().map(input -> new Detail("Input", input)))
                .toList();
    }

    private static Detail count(String name, int count) {
        return new Detail(name, Integer.toString(count));
    }

    private static ViewContent show(List<Detail> details) {
        return ViewContent.of(Page.table(
                "Details",
                () -> Table.of("details", "Details", details)
                        .text("name", "What", Detail::name)
                        .help("A column of one of the tables, where its tooltip explains it.")
                        .text("value", "Value", Detail::value)
                        .help("Its value for the selection.")
                        .build()));
    }
}
