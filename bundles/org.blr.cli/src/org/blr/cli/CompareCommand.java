package org.blr.cli;

import java.io.IOException;
import java.util.List;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;
import org.blr.report.Report;
import org.blr.results.Analysis;
import org.blr.results.compare.Comparison;
import org.blr.results.groups.Group;
import org.blr.results.groups.GroupFindings;
import org.blr.results.series.Repeatabilities;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Whether a change helped. Each INPUT is one solution, compared with the first.")
final class CompareCommand extends StudyCommand {
    @Mixin
    ReportOptions report = new ReportOptions();

    @Option(
            names = "--unpaired",
            description =
                    "Compare inputs that share no sessions, such as two networks. The verdict uses the baselines that both have.")
    boolean unpaired;

    CompareCommand(Console console) {
        super(console);
    }

    @Override
    public Integer call() throws IOException {
        WrongCallException.require(study.solutionName == null, "compare takes every solution, and so no --solution");
        if (!study.edits.catalogues.frameFiles.isEmpty()) {
            console.say("--frame changes no comparison; analyze and series give the offsets from a frame");
        }
        Study loaded = study.load(console, true, report.writesFiles(), console);
        List<Solution> solutions = loaded.getSolutions();
        WrongCallException.require(
                solutions.size() > 1, "compare needs two solutions or more: a file, folder, archive or study for each");
        List<Repeatabilities> tables = solutions.stream()
                .map(solution -> study.reduce(loaded, solution, console))
                .toList();
        List<Analysis> analyses;
        Report answer;
        if (unpaired) {
            GroupFindings groups = console.analysis().compareUnpaired(tables, console);
            analyses = groups.groups().stream().map(Group::analysis).toList();
            answer = console.reports().unpairedComparison(groups, console);
        } else {
            Comparison comparison = console.analysis().compare(tables, console);
            analyses = comparison.analyses();
            answer = console.reports().comparison(comparison, console);
        }
        study.save(loaded);

        report.deliver(answer, solutions, loaded, console);
        return analyses.stream().anyMatch(Analysis::isSpoiltByCode) ? 1 : 0;
    }
}
