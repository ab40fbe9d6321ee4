package org.blr.ui.views;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blr.analysis.Analysis;
import org.blr.analysis.SolutionFindings;
import org.blr.analysis.series.BaselineSeries;
import org.blr.analysis.series.Tally;
import org.blr.report.Subject;
import org.blr.report.Table;
import org.blr.sections.DataTables;
import org.blr.sections.SeriesContent;
import org.blr.sections.SessionContent;
import org.blr.sections.StationContent;
import org.blr.ui.state.Edits;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** All that is known of the selection: its row of the table that it belongs to, on end. */
public final class PropertiesView extends View {
    private org.eclipse.swt.widgets.Table list;

    @Override
    protected void create() {
        list = new org.eclipse.swt.widgets.Table(area, SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 50).applyTo(list);
        IntStream.range(0, 2).forEach(column -> new TableColumn(list, SWT.NONE));
        follow(desk.selection);
        follow(desk.results);
    }

    @Override
    protected void refresh() {
        list.removeAll();
        if (desk.results.get() != null) {
            SolutionFindings findings = desk.results.get().findings();
            Subject subject = Edits.narrowest(desk.selection.get());
            if (subject.equals(Subject.NONE)) {
                addSolution(findings.analysis());
            } else {
                addRow(findings, subject);
            }
        }
        Arrays.stream(list.getColumns()).forEach(TableColumn::pack);
    }

    private void addSolution(Analysis analysis) {
        Tally tally = analysis.tally();
        add("Solution", analysis.title());
        add("Files", analysis.table().solution().getFiles().size());
        add("Sessions used", tally.sessionsUsed() + " of " + tally.sessionsRead());
        add("Baselines used", tally.baselinesUsed() + " of " + tally.baselinesRead());
        add("Lengths used", tally.lengthsUsed() + " of " + tally.lengthsRead());
        tally.leftOut().forEach((reason, count) -> add("Left out", count + " " + reason));
        add("Trend", analysis.table().linear() ? "linear" : "mean");
        analysis.table().solution().getInputs().stream().limit(10).forEach(input -> add("Input", input));
    }

    private void addRow(SolutionFindings findings, Subject subject) {
        Optional<BaselineSeries> series = Optional.ofNullable(subject.baseline())
                .filter(name -> subject.session() != null)
                .flatMap(findings.table()::find);
        Table table = series.map(one -> new SeriesContent(findings.table(), one, Double.NaN).pointTable())
                .orElseGet(() -> subject.baseline() != null
                        ? DataTables.baselines(findings.analysis())
                        : subject.session() != null ? SessionContent.table(findings) : StationContent.table(findings));
        Table row = table.select(IntStream.range(0, table.size())
                .filter(index -> Edits.narrowest(table.subjects().apply(index)).equals(subject))
                .limit(1)
                .toArray());
        if (row.size() == 0) {
            add(subject.label(), actions.edits().isExcluded(subject) ? "excluded" : "not in the table");
            return;
        }
        row.shown().forEach(column -> add(column.title(), column.display(0)));
        series.ifPresent(one -> IntStream.range(0, one.size())
                .filter(i -> findings.table().session(one.session(i)).getName().equals(subject.session()))
                .forEach(i -> add(
                        "Source",
                        findings.table().fileOf(one, i) + ":" + one.lengths().line(i))));
    }

    private void add(String name, Object value) {
        new TableItem(list, SWT.NONE).setText(new String[] {name, value.toString()});
    }
}
