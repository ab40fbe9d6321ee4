package org.blr.cli;

import java.io.IOException;
import java.util.List;
import org.blr.model.study.Solution;
import org.blr.report.Report;
import org.blr.results.SolutionFindings;
import org.blr.results.series.Repeatabilities;
import org.blr.sections.Answer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Repeatabilities, station errors, and the station and session at fault.")
final class AnalyzeCommand extends StudyCommand {
    @Mixin
    ReportOptions report = new ReportOptions();

    @Option(
            names = "--iterations",
            description = "Add each fit's Gauss-Newton steps to the text output. JSON always has them.")
    boolean iterations;

    AnalyzeCommand(Console console) {
        super(console);
    }

    @Override
    public Integer call() throws IOException {
        Repeatabilities table = study.reduceOne(console, report.writesFiles());
        SolutionFindings findings = console.analysis().analyze(table, console);
        List<Solution> solutions = List.of(table.solution());
        Report answer = console.reports().analysis(findings, iterations);
        report.firstScreen = Answer.firstScreen(findings);
        report.deliver(answer, solutions, table.decisions(), console);
        return findings.analysis().isSpoiltByCode() ? 1 : 0;
    }
}
