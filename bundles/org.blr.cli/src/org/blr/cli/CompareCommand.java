package org.blr.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;
import org.blr.plugins.crediting.Participants;
import org.blr.results.Analysis;
import org.blr.results.compare.Comparison;
import org.blr.sections.compare.ComparisonReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Whether a change helped. Each INPUT is one solution, set against the first.")
final class CompareCommand implements Callable<Integer>, StudyCommand {
    @Mixin
    StudyOptions study = new StudyOptions();

    @Mixin
    ReportOptions report = new ReportOptions();

    private final Console console;

    CompareCommand(Console console) {
        this.console = console;
    }

    @Override
    public StudyOptions studyOptions() {
        return study;
    }

    @Override
    public Integer call() throws IOException {
        WrongCallException.require(study.solutionName == null, "compare takes every solution, and so no --solution");
        Study loaded = study.load(console, true, report.writesFiles(), console);
        List<Solution> solutions = loaded.getSolutions();
        WrongCallException.require(
                solutions.size() > 1, "compare needs two solutions or more: a file, folder, archive or study for each");
        Comparison comparison = console.analysis()
                .compare(
                        solutions.stream()
                                .map(solution -> study.reduce(loaded, solution, console))
                                .toList(),
                        console);
        study.save(loaded);
        Participants plugins = new Participants(console.extensions(), solutions)
                .fitting(comparison.analyses().getFirst());
        report.deliver(plugins.recordIn(ComparisonReport.of(comparison)), solutions, loaded, console);
        return comparison.analyses().stream().anyMatch(Analysis::isSpoiltByCode) ? 1 : 0;
    }
}
