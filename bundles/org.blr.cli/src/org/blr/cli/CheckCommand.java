package org.blr.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.blr.base.Problem;
import org.blr.model.StudySnapshot;
import org.blr.model.study.Solution;
import org.blr.model.study.Study;
import org.blr.plugins.crediting.Participants;
import org.blr.report.Report;
import org.blr.results.SessionChecks;
import org.blr.results.SessionOffsets.Standing;
import org.blr.results.series.Repeatabilities;
import org.blr.sections.check.CheckReport;
import org.blr.study.load.Arrivals;
import org.blr.study.load.StudyLoader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        customSynopsis = "blr check [OPTIONS] HISTORY NEW...",
        description = {
            "Whether new sessions are normal. The first INPUT is the history, and the others may hold new sessions.",
            "Exit status 3: a session is unusual. 1: a new file is cut off or cannot be read."
        })
final class CheckCommand extends StudyCommand {
    private static final int UNUSUAL = 3;

    @Mixin
    ReportOptions report = new ReportOptions();

    CheckCommand(Console console) {
        super(console);
    }

    @Override
    public Integer call() throws IOException {
        int first = study.example ? 0 : 1;
        WrongCallException.require(
                study.inputs.size() > first,
                "check takes the history, and then the files or folders with new sessions");
        List<Path> news = study.inputs.subList(first, study.inputs.size());
        WrongCallException.require(
                news.stream().noneMatch(path -> path.toString().isEmpty()), "an input's name is empty");
        study.inputs = study.inputs.subList(0, first);
        StudyLoader loader = study.loader(console, report.writesFiles(), console);
        Study loaded = study.read(loader, false);
        int index = study.solutionIndex(loaded, console);
        if (loaded.getSolutions().get(index).getFiles().isEmpty()) {
            StudyLoader.requireData(loaded.getSolutions().get(index));
        }
        Arrivals arrivals = Arrivals.add(loaded, index, news, loader);
        study.prepare(loaded, console);

        Solution solution = loaded.getSolutions().get(index);
        Repeatabilities table = console.analysis().reduce(StudySnapshot.of(loaded), solution, console);
        SessionChecks checks = console.analysis().check(table, arrivals.sessionsIn(solution), console);
        List<Problem> problems = arrivals.problems(console.analysis().problems(table));
        Report answer = new Participants(console.extensions(), List.of(solution))
                .recordIn(CheckReport.of(table, checks, problems, report.full));
        report.wholeLines = true;
        report.deliver(answer, List.of(solution), loaded, console);
        // Once they are saved the sessions are no longer new, so their verdicts must be out first.
        console.out().flush();
        study.refuseIfStrict(problems, List.of());
        study.save(loaded);
        if (arrivals.hasFailures()) {
            console.say("a new file is cut off or cannot be read, and is left out");
            return 1;
        }
        return checks.with(Standing.STANDS_OUT).isEmpty() ? 0 : UNUSUAL;
    }
}
