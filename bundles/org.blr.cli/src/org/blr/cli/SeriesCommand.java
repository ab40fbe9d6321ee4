package org.blr.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.blr.analysis.series.BaselineSeries;
import org.blr.analysis.series.Repeatabilities;
import org.blr.base.UnusableInputException;
import org.blr.base.support.Names;
import org.blr.base.support.Text;
import org.blr.sections.SeriesContent;
import org.blr.sections.SeriesReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "One baseline over time: rate, steps, residuals and noise.")
final class SeriesCommand implements Callable<Integer>, StudyCommand {
    @Option(
            names = "--baseline",
            paramLabel = "A/B",
            description = "The baseline. It may be left out if the input has only one.")
    String baseline;

    @Option(
            names = "--window",
            paramLabel = "DAYS",
            description = "Of the moving WRMS. Default: a year, or half of a shorter series.")
    Double windowDays;

    @Mixin
    StudyOptions study = new StudyOptions();

    @Mixin
    ReportOptions report = new ReportOptions();

    private final Console console;

    SeriesCommand(Console console) {
        this.console = console;
    }

    @Override
    public StudyOptions studyOptions() {
        return study;
    }

    @Override
    public Integer call() throws IOException {
        WrongCallException.require(
                windowDays == null || windowDays > 0 && Double.isFinite(windowDays),
                "--window must be a positive number of days");
        Repeatabilities table = study.reduceOne(console, report.writesFiles());
        List<String> names = table.series().stream().map(BaselineSeries::name).toList();
        if (names.isEmpty()) {
            throw new UnusableInputException("the input has repeatabilities, but no series");
        }
        WrongCallException.require(
                baseline != null || names.size() == 1,
                "name a baseline with --baseline, one of " + Text.some(names, 3));
        String name = baseline == null
                ? names.getFirst()
                : WrongCallException.known("baseline", Names.baseline(baseline), names);
        SeriesContent content = new SeriesContent(
                table, table.series().get(names.indexOf(name)), windowDays == null ? Double.NaN : windowDays);
        report.deliver(new SeriesReport(content).report(), List.of(table.solution()), table.decisions(), console);
        return 0;
    }
}
