package org.blr.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.blr.analysis.Analysis;
import org.blr.analysis.Analyzer;
import org.blr.analysis.Findings;
import org.blr.analysis.StationErrors;
import org.blr.analysis.series.Repeatabilities;
import org.blr.sections.AnalysisReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Repeatabilities, station errors, and the station and session at fault.")
final class AnalyzeCommand implements Callable<Integer> {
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
    public Integer call() throws IOException {
        Repeatabilities table = study.reduceOne(console, report.writesFiles());
        Analyzer analyzer = console.analyzer();
        Analysis analysis = analyzer.analyze(table);
        Findings findings = Findings.of(
                analysis, report.writesFiles() ? analyzer.stations(analysis) : analysis.headline(StationErrors.MODEL));
        report.deliver(AnalysisReport.of(findings, iterations), List.of(table.solution()), table.decisions(), console);
        return 0;
    }
}
