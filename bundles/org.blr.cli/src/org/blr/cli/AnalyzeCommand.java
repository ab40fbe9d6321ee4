package org.blr.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.blr.analysis.SolutionFindings;
import org.blr.analysis.series.Repeatabilities;
import org.blr.sections.AnalysisReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Repeatabilities, station errors, and the station and session at fault.")
final class AnalyzeCommand implements Callable<Integer>, StudyCommand {
    @Mixin
    StudyOptions study = new StudyOptions();

    @Mixin
    ReportOptions report = new ReportOptions();

    @Option(
            names = "--iterations",
            description = "Add each fit's Gauss-Newton steps to the text output. JSON always has them.")
    boolean iterations;

    private final Console console;

    AnalyzeCommand(Console console) {
        this.console = console;
    }

    @Override
    public StudyOptions studyOptions() {
        return study;
    }

    @Override
    public Integer call() throws IOException {
        Repeatabilities table = study.reduceOne(console, report.writesFiles());
        SolutionFindings findings = console.analysis().analyze(table, console);
        report.deliver(
                AnalysisReport.of(findings, console.extensions().sectionsInOrder(), iterations),
                List.of(table.solution()),
                table.decisions(),
                console);
        return 0;
    }
}
