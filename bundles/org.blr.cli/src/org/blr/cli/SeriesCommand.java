package org.blr.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blr.base.UnusableInputException;
import org.blr.base.support.Names;
import org.blr.base.support.Text;
import org.blr.model.study.Solution;
import org.blr.report.Report;
import org.blr.results.SolutionFindings;
import org.blr.results.series.BaselineSeries;
import org.blr.results.series.Repeatabilities;
import org.blr.sections.status.StationPage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "One baseline or one station over time: rates, steps, residuals and noise.")
final class SeriesCommand extends StudyCommand {
    @Option(
            names = "--baseline",
            paramLabel = "A/B",
            description = "The baseline. It may be left out if the input has only one.")
    List<String> baselines = new ArrayList<>();

    @Option(
            names = "--station",
            paramLabel = "NAME",
            description =
                    "A station, for its page: how it did, and its east, north and up. It needs input with positions.")
    List<String> stations = new ArrayList<>();

    @Option(
            names = "--window",
            paramLabel = "DAYS",
            description = "The window of a baseline's moving WRMS. Default: a year, or half of a shorter series.")
    Double windowDays;

    @Mixin
    ReportOptions report = new ReportOptions();

    SeriesCommand(Console console) {
        super(console);
    }

    @Override
    public Integer call() throws IOException {
        WrongCallException.require(
                windowDays == null || windowDays > 0 && Double.isFinite(windowDays),
                "--window must be a positive number of days");
        WrongCallException.require(stations.isEmpty() || baselines.isEmpty(), "give either --station or --baseline");
        WrongCallException.require(
                Stream.concat(stations.stream(), baselines.stream()).distinct().count() <= 1,
                "a series is of one station or one baseline; call it once for each");
        WrongCallException.require(
                stations.isEmpty() || windowDays == null, "--window is for a baseline, and not for --station");
        Repeatabilities table = study.reduceOne(console, report.writesFiles());
        List<Solution> solutions = List.of(table.solution());
        SolutionFindings findings = console.analysis().analyze(table, console);
        if (stations.isEmpty()) {
            Report answer = console.reports()
                    .baselineSeries(findings, chosen(table), windowDays == null ? Double.NaN : windowDays);
            report.deliver(answer, solutions, table.decisions(), console);
        } else {
            String station = new TypedNames(solutions).station(stations.getFirst());
            StationPage page = StationPage.required(findings.status(), station);
            report.deliver(
                    console.reports().stationSeries(page),
                    () -> Optional.of(page.sheet()),
                    solutions,
                    table.decisions(),
                    console);
        }
        return 0;
    }

    private BaselineSeries chosen(Repeatabilities table) {
        List<String> names = table.series().stream().map(BaselineSeries::name).toList();
        if (names.isEmpty()) {
            throw new UnusableInputException("the input has repeatabilities, but no series");
        }
        WrongCallException.require(
                !baselines.isEmpty() || names.size() == 1,
                "name a baseline with --baseline, one of " + Text.some(names, 3) + ", or a station with --station");
        String name = baselines.isEmpty()
                ? names.getFirst()
                : WrongCallException.known(
                        "baseline",
                        new TypedNames(List.of(table.solution()))
                                .findBaseline(baselines.getFirst())
                                .orElse(Names.baseline(baselines.getFirst())),
                        names);
        return table.series().get(names.indexOf(name));
    }
}
