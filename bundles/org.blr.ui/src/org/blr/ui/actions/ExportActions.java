package org.blr.ui.actions;

import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.blr.base.Progress;
import org.blr.base.UnusableInputException;
import org.blr.base.support.Failures;
import org.blr.library.commands.CommandReports;
import org.blr.model.Studies;
import org.blr.model.study.Solution;
import org.blr.report.Report;
import org.blr.report.Table;
import org.blr.report.chart.Chart;
import org.blr.report.files.Figures;
import org.blr.report.files.Provenance;
import org.blr.report.files.ReportFolder;
import org.blr.results.SolutionFindings;
import org.blr.results.compare.Comparison;
import org.blr.study.settings.Reproduction;
import org.blr.ui.dialogs.Dialogs;
import org.blr.ui.dialogs.FigureDialog;
import org.blr.ui.state.BackgroundJobs;
import org.blr.ui.state.CurrentStudy;
import org.blr.ui.state.OpenStudy;
import org.blr.ui.state.PairComparison;
import org.blr.ui.state.SeriesChoice;
import org.blr.ui.state.StatusMessage;
import org.blr.ui.state.WorkbenchPreferences;
import org.blr.ui.state.WorkbenchPreferences.Key;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.graphics.Point;

/** Reports, charts, tables and command lines on their way out. A command is the words after {@code blr}, without input. */
public final class ExportActions {

    @Inject
    private StatusMessage status;

    @Inject
    private WorkbenchPreferences preferences;

    @Inject
    private Dialogs dialogs;

    @Inject
    private BackgroundJobs jobs;

    @Inject
    private CurrentStudy current;

    @Inject
    private SeriesChoice seriesChoice;

    private static boolean isComparison(List<String> command) {
        return command.getFirst().equals("compare");
    }

    private static boolean choosesSession(String word) {
        return word.startsWith("--session=");
    }

    private List<Solution> solutions(List<String> command) {
        return isComparison(command)
                ? current.comparedPair()
                : current.solution().stream().toList();
    }

    /** From the source files where they can give this view, and otherwise from the saved study. */
    public Optional<String> commandLine(List<String> command) {
        OpenStudy open = current.open();
        List<Solution> all = open.study().getSolutions();
        List<Solution> solutions = solutions(command);
        boolean fileServes = !open.isDirty() && (!isComparison(command) || solutions.equals(all));
        return Reproduction.fromSources(command, solutions, open.study())
                .or(() -> open.file().filter(file -> fileServes).map(file -> {
                    List<String> words = new ArrayList<>(command);
                    words.add(file.toAbsolutePath().toString());
                    if (!isComparison(command)) {
                        words.add("--solution=" + (all.indexOf(solutions.getFirst()) + 1));
                    }
                    return Reproduction.of(words);
                }));
    }

    public void copyCommandLine(List<String> command) {
        commandLine(command)
                .ifPresentOrElse(
                        line -> {
                            dialogs.copy(line);
                            status.set("Copied: " + line);
                        },
                        () -> dialogs.inform("The source files alone cannot give this view. Save the study"
                                + (isComparison(command) ? " with just these two solutions, the reference first" : "")
                                + ", and the command will name that."));
    }

    public void report(List<String> command) {
        String scope = command.stream().anyMatch(ExportActions::choosesSession) ? " of the whole solution" : "";
        dialogs.folder("Export the report" + scope + " into a folder", Key.EXPORT_FOLDER)
                .ifPresent(folder -> report(command, folder));
    }

    public void report(List<String> command, Path folder) {
        confirmed(folder).ifPresent(free -> reportInto(command, free));
    }

    /** A folder holds one report, so another would be lost. */
    private Optional<Path> confirmed(Path folder) {
        if (!ReportFolder.holdsReport(folder)) {
            return Optional.of(folder);
        }
        Path beside = IntStream.iterate(2, number -> number + 1)
                .mapToObj(number -> folder.resolve("report-" + number))
                .filter(candidate -> !Files.exists(candidate))
                .findFirst()
                .orElseThrow();
        int choice = dialogs.ask(
                folder + " holds a report already. Keep it, and write this one into " + beside.getFileName()
                        + " there?",
                "&Keep Both",
                "&Replace It",
                "Cancel");
        return choice == 0 ? Optional.of(beside) : Optional.of(folder).filter(same -> choice == 1);
    }

    /** A session's page has no report of its own, and gives that of the whole solution. */
    public void reportInto(List<String> asked, Path folder) {
        List<String> command =
                asked.stream().filter(word -> !choosesSession(word)).toList();
        Optional<SolutionFindings> findings = current.findings().filter(found -> current.isUpToDate());
        if (findings.isEmpty()) {
            dialogs.inform("The fit has not ended yet. Export the report when it has.");
            return;
        }
        Function<Progress, Report> report = reportFor(command, findings.get());
        Provenance provenance = Provenance.of(
                commandLine(command).orElse("Save the study, and run blr " + command.getFirst() + " on it."),
                solutions(command),
                findings.get().table().decisions());
        jobs.run(
                "Exporting",
                progress -> ReportFolder.write(report.apply(progress), provenance, folder, progress),
                page -> status.set("Wrote " + page));
    }

    private Function<Progress, Report> reportFor(List<String> command, SolutionFindings findings) {
        Optional<Comparison> comparison =
                current.comparison().flatMap(PairComparison::matched).filter(matched -> isComparison(command));
        Supplier<Optional<Report>> series =
                command.getFirst().equals("series") ? seriesChoice.source() : Optional::empty;
        CommandReports reports = current.reports();
        return progress -> comparison
                .map(matched -> reports.comparison(matched, progress))
                .or(series)
                .orElseGet(() -> reports.analysis(findings, false));
    }

    /** @param chart as it is shown */
    public void chart(Chart chart, Point pixels) {
        FigureDialog dialog = new FigureDialog(dialogs.shell(), chart, pixels, preferences);
        if (dialog.open() == Window.OK) {
            dialogs.fileToSave("Export the chart", Key.EXPORT_FOLDER, chart.id(), dialog.endings())
                    .ifPresent(file -> write(file, () -> Figures.save(chart, dialog.size(), file)));
        }
    }

    public void table(Table table) {
        String source = current.solution().map(Studies::title).orElse("");
        dialogs.fileToSave("Export the table", Key.EXPORT_FOLDER, table.id(), "csv", "json", "tex")
                .ifPresent(file -> write(file, () -> ReportFolder.writeTable(table, source, file)));
    }

    private interface Writing {
        void run() throws IOException;
    }

    private void write(Path file, Writing writing) {
        jobs.write(
                "Exporting",
                () -> {
                    try {
                        writing.run();
                    } catch (IOException e) {
                        throw new UnusableInputException(file + ": " + Failures.describe(e), e);
                    }
                },
                () -> status.set("Wrote " + file));
    }
}
