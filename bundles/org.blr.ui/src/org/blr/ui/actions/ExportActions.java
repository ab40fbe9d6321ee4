package org.blr.ui.actions;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blr.base.UnusableInputException;
import org.blr.base.support.Failures;
import org.blr.model.Studies;
import org.blr.model.study.Solution;
import org.blr.report.Table;
import org.blr.report.chart.Chart;
import org.blr.report.files.FigureSize;
import org.blr.report.files.Figures;
import org.blr.report.files.Provenance;
import org.blr.report.files.ReportFolder;
import org.blr.study.settings.Reproduction;
import org.blr.ui.state.Desk;
import org.blr.ui.state.OpenStudy;
import org.blr.ui.state.Results;

/** Reports, charts, tables and command lines on their way out. */
public final class ExportActions {
    private final Desk desk;
    private final Dialogs dialogs;

    public ExportActions(Desk desk, Dialogs dialogs) {
        this.desk = desk;
        this.dialogs = dialogs;
    }

    private List<Solution> solutions(Question question) {
        return question.isComparison() ? List.copyOf(desk.study().getSolutions()) : List.of(desk.solution());
    }

    /** From the source files where they can give this view, and otherwise from the saved study. */
    public Optional<String> commandLine(Question question) {
        OpenStudy open = desk.open.get();
        return Reproduction.fromSources(question.command(), solutions(question), desk.study())
                .or(() -> open.file().filter(file -> !open.isDirty()).map(file -> {
                    List<String> words = new ArrayList<>(question.command());
                    words.add(file.toAbsolutePath().toString());
                    words.addAll(
                            question.isComparison()
                                    ? List.of()
                                    : List.of("--solution="
                                            + (desk.study().getSolutions().indexOf(desk.solution()) + 1)));
                    return Reproduction.of(words);
                }));
    }

    public void copyCommandLine(Question question) {
        commandLine(question)
                .ifPresentOrElse(
                        command -> {
                            dialogs.copy(command);
                            desk.status.set("Copied: " + command);
                        },
                        () -> dialogs.ask(
                                "The source files alone cannot give this view. Save the study, and the command will name that.",
                                "OK"));
    }

    public void report(Question question) {
        dialogs.folder("Export the report into a folder").ifPresent(folder -> reportInto(question, folder));
    }

    public void reportInto(Question question, Path folder) {
        Results results = desk.results.get();
        Provenance provenance = Provenance.of(
                commandLine(question)
                        .orElse("Save the study, and run blr "
                                + question.command().getFirst() + " on it."),
                solutions(question),
                results.findings().table().decisions());
        desk.background.run(
                "Exporting",
                progress -> ReportFolder.write(question.report().apply(results), provenance, folder, progress),
                page -> desk.status.set("Wrote " + page));
    }

    public void chart(Chart chart) {
        dialogs.fileToSave("Export the chart", chart.id(), "svg", "pdf", "png")
                .ifPresent(file -> write(file, () -> Figures.save(chart, FigureSize.suiting(chart), file)));
    }

    public void table(Table table) {
        String source = Studies.title(desk.solution());
        dialogs.fileToSave("Export the table", table.id(), "csv", "json", "tex")
                .ifPresent(file -> write(file, () -> ReportFolder.writeTable(table, source, file)));
    }

    private interface Writing {
        void run() throws IOException;
    }

    private void write(Path file, Writing writing) {
        desk.background.write(
                "Exporting",
                () -> {
                    try {
                        writing.run();
                    } catch (IOException e) {
                        throw new UnusableInputException(file + ": " + Failures.describe(e), e);
                    }
                },
                () -> desk.status.set("Wrote " + file));
    }
}
